import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { completeGraph, expect, Lab, test } from "./lab.js";
import { serve, siteFolder } from "../../scripts/lib/server.js";

test("a link shows the same step and cost in a new profile, and a cut one says so", async ({ lab, page, browser }) => {
  await lab.load("Zoé, b, c\nb, d\nd, Zoé\nc, d\n", "mine.txt");
  await lab.run({ algorithm: "cha-random", k: 5, seed: 8, params: { p: 0.8 } });
  await lab.choose("View", "matrix");
  const before = await lab.seek(5);
  await lab.click("Share");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await expect(page).toHaveURL(link);
  const other = new Lab(await (await browser.newContext()).newPage(), lab.url);
  await other.open(link.slice(lab.url.length));
  expect(await other.state()).toEqual(before);
  await expect(other.page.getByLabel("View", { exact: true })).toHaveValue("matrix");
  await other.open(link.slice(lab.url.length, -9));
  await expect(other.notice).toContainText("cut off");
  await other.page.context().close();
});

test("an instance too large for a link is offered as a file, and Back and Forward still find it", async ({ lab, page }) => {
  await lab.seek(4);
  await expect(page).toHaveURL(/step=4/);
  await lab.load(completeGraph(360), "large.txt");
  await lab.click("Share");
  await expect(lab.button("Save as a file")).toBeVisible();
  await page.goBack();
  await lab.expectState({ requests: 23, step: 4 });
  await page.goForward();
  await lab.expectState({ topics: 360 });
});

test("an embedded page loops its steps", async ({ lab, page }) => {
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,"><iframe src="./#example=two-triangles&embed=1&loop=2-3" width="640" height="420"></iframe>` }));
  await page.goto(`${lab.url}course.html`);
  const frame = page.frameLocator("iframe");
  for (const step of [2, 3, 2]) await expect(frame.getByLabel("Timeline")).toHaveValue(String(step));
  await expect(frame.getByRole("button", { name: "Pause" })).toBeInViewport();
  await expect(frame.getByRole("button", { name: "Share" })).toHaveCount(0);
});

test("the downloaded app runs from the disk with the network off", async ({ lab: hosted, browser }, info) => {
  await hosted.click("More");
  const file = info.outputPath("channel-lab.html");
  writeFileSync(file, await hosted.download(() => hosted.page.getByText("Download the app").click()));
  const context = await browser.newContext({ offline: true });
  const lab = new Lab(await context.newPage(), pathToFileURL(file).href);
  await lab.open();
  await lab.load(completeGraph(7), "k7.txt");
  expect((await lab.run({ algorithm: "ep-exact", k: 3 })).cost).toBe(21);
  await lab.click("Lessons");
  await lab.page.getByRole("button", { name: "Lesson 1" }).click();
  await lab.expectState({ requests: 6 });
  expect(lab.errors).toEqual([]);
  await context.close();
});

test("the site works offline after one visit, and takes a new build whole", async ({ page }, info) => {
  const folder = info.outputPath("site");
  cpSync(siteFolder, folder, { recursive: true });
  const site = await serve(folder);
  const lab = new Lab(page, site.url);
  const codeInUse = () => page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name).filter((name) => /lab-web/.test(name))
    .map((name) => (name.includes("web-new") ? "new" : "old")));
  await lab.open();
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  const renamed = (text) => text.replaceAll("channel-lab-web-", "channel-lab-web-new").replace('BUILD = "', 'BUILD = "new');
  for (const name of ["index.html", "offline.js"]) writeFileSync(join(folder, name), renamed(readFileSync(join(folder, name), "utf8")));
  for (const name of readdirSync(folder)) renameSync(join(folder, name), join(folder, renamed(name)));
  // The open page starts a worker after its own files have left the server.
  await lab.load(completeGraph(4), "k4.txt");
  await lab.open();
  await expect.poll(codeInUse).toEqual(Array(7).fill("new"));
  // A cache has its name before it has its files, and a worker waits only once it has stored them all.
  const newBuildWaits = () => page.evaluate(async () => Boolean((await navigator.serviceWorker.getRegistration()).waiting));
  await expect.poll(newBuildWaits).toBe(true);

  // The new build takes over when the last tab of the old one has gone.
  await page.goto("about:blank");
  await expect.poll(() => page.context().serviceWorkers().length).toBe(1);

  site.close();
  await lab.open("#example=two-triangles");
  expect((await lab.run({ algorithm: "ep-peel", k: 3 })).cost).toBe(6);
  await expect.poll(codeInUse).toEqual(Array(7).fill("new"));
});

test("a returning visitor follows the site when it moves", async ({ page }) => {
  const [old, moved] = [await serve(), await serve()];
  await page.goto(old.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  old.moveTo(moved.url);
  await page.goto("about:blank");
  await page.goto(`${old.url}#example=two-triangles`);
  await expect.poll(() => page.url()).toContain(`${moved.url}#example=two-triangles`);
  old.close();
  moved.close();
});
