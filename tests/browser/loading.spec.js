import { gzipSync } from "node:zlib";
import { isDev } from "../../scripts/lib/server.js";
import { Lab, expect, test } from "./lab.js";

test.use({ serviceWorkers: "block" });

test("the frame and the problem show while the app is on its way", async ({ page, site }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto(site, { waitUntil: "commit" });
  await expect(page.getByRole("progressbar", { name: "Loading" })).toBeVisible();
  await expect(page.locator("#loading")).toContainText("requests");
  release();
  await expect(page.locator("#loading")).toHaveCount(0);
});

const faults = {
  "a download that fails": ["**/*.wasm", (route) => route.abort()],
  "a missing script": ["**/channel-lab-web*.js", (route) => route.fulfill({ status: 404 })],
  "a download that is cut off": ["**/*.wasm", (route) => route.fulfill({ body: "\0asm" })],
};
for (const [name, [files, answer]] of Object.entries(faults)) {
  test(`${name} can be tried again`, async ({ page, site }) => {
    await page.route(files, answer);
    await page.goto(`${site}#example=news-desk`);
    await expect(page.getByRole("alert")).toContainText("could not be downloaded");
    await page.unroute(files);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.locator("#loading")).toHaveCount(0);
  });
}

test("a browser without WebAssembly is told that it is too old", async ({ page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("too old");
});

const LATER_PARTS = /-(common|tools|readers)\.wasm$/;

/** Keeps back all but the first part, until the function that it returns is called. */
async function holdLaterParts(page) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(LATER_PARTS, (route) => held.then(() => route.continue()));
  return release;
}

test("the first step needs at most 600 KB, gzipped", async ({ page, site }) => {
  test.skip(isDev, "the limit is the release's");
  await holdLaterParts(page);
  const fetched = new Set();
  page.on("response", (response) => fetched.add(response.url()));
  const lab = new Lab(page, site, { isEarly: true });
  await lab.open();
  await lab.press("ArrowRight");
  await lab.expectState({ step: 1 });
  const files = [...fetched].filter((url) => url.startsWith(site));
  expect(files.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
  let bytes = 0;
  for (const url of files) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  console.log(`The first download has ${bytes} bytes.`);
  expect(bytes).toBeLessThanOrEqual(600_000);
});

test("a run is stepped, redrawn and shared by link with the first part alone", async ({ page, site }) => {
  await holdLaterParts(page);
  const lab = new Lab(page, site, { isEarly: true });
  await lab.open();
  await lab.press("ArrowRight");
  await expect(lab.narration).toContainText("we peel topics off");
  await lab.click("Increase k");
  for (const key of ["]", "x", "Delete", "End"]) await lab.press(key);
  await lab.expectState({ topics: 11, placed: 20 });
  await expect(page).toHaveURL(/doc=/);
  const elsewhere = new Lab(await (await page.context().browser().newContext()).newPage(), site, { isEarly: true });
  await holdLaterParts(elsewhere.page);
  await elsewhere.open(new URL(page.url()).hash);
  await elsewhere.expectState({ topics: 11, requests: 20 });
  await elsewhere.page.context().close();
  expect([...lab.errors, ...elsewhere.errors]).toEqual([]);
});

const early = {
  "a tab": [(lab) => lab.click("Compare"), (lab) => lab.page.getByRole("table")],
  "a view": [(lab) => lab.press("2"), (lab) => lab.stage.getByText("Stocks")],
  "a dialog": [(lab) => lab.click("Share"), (lab) => lab.button("Copy link")],
  "another algorithm": [(lab) => lab.choose("Algorithm", "ep-weak"), (lab) => lab.page.getByText("Estimating m")],
  "a file": [(lab) => lab.upload("pair.txt", "left right\nright up\n"), (lab) => lab.stage.getByText("left")],
  "the first lesson": [(lab) => lab.click("Start lesson 1"), (lab) => lab.page.getByTestId("slide")],
};
for (const [name, [ask, result]] of Object.entries(early)) {
  test(`${name} that is asked for early shows progress, and then opens`, async ({ page, site }) => {
    const release = await holdLaterParts(page);
    const lab = new Lab(page, site, { isEarly: true });
    await lab.open();
    await ask(lab);
    await expect(page.getByRole("progressbar").first()).toBeVisible();
    release();
    await expect(result(lab)).toBeVisible();
    expect(lab.errors).toEqual([]);
  });
}

test("a lesson's link waits for its part, says when that fails, and goes on by itself", async ({ page, site }) => {
  await page.route(LATER_PARTS, (route) => route.fulfill({ body: "<h1>Sign in to the hall's network</h1>" }));
  await page.goto(`${site}#lesson=6&slide=2`);
  await expect(page.getByTestId("download-trouble")).toContainText("has not arrived");
  await page.unroute(LATER_PARTS);
  await expect(page.getByTestId("slide")).toBeVisible();
  await expect(page.getByTestId("download-trouble")).toHaveCount(0);
  await expect(page).toHaveURL(/lesson=6&slide=core/);
});

test("a lesson's link that waits for its part gives way to a link that is opened after it", async ({ page, site }) => {
  const release = await holdLaterParts(page);
  const lab = new Lab(page, site);
  await Promise.all([page.waitForRequest(LATER_PARTS), page.goto(`${site}#lesson=6`)]);
  for (const fragment of ["example=two-triangles", "lesson=2", "example=four-corners"]) await page.goto(`${site}#${fragment}`);
  await expect(page.locator(".summary .name")).toHaveText("Four corners");
  release();
  await lab.ready();
  await expect(page.locator(".summary .name")).toHaveText("Four corners");
  await expect(page.getByTestId("slide")).toHaveCount(0);
});

test("a part whose download stalls is asked for again", async ({ page, site }) => {
  await page.addInitScript(() => {
    const timeout = AbortSignal.timeout;
    let calls = 0;
    AbortSignal.timeout = (milliseconds) => timeout.call(AbortSignal, calls++ ? milliseconds : 50);
  });
  await page.route(LATER_PARTS, () => {}, { times: 1 });
  await page.goto(`${site}#tab=compare`);
  await expect(page.getByRole("table")).toBeVisible();
});
