import { holdWork } from "./held-work.js";
import { completeGraph, expect, test } from "./lab.js";

test("a large matrix opens whole, zooms in to its names, and fits again", async ({ lab, page }) => {
  await lab.load(completeGraph(50), "k50.txt");
  await lab.press("Escape");
  await lab.run({ algorithm: "ep-peel", k: 200 });
  await lab.click("Go to end");
  await lab.choose("View", "matrix");
  const picture = async () => String(await lab.download(async () => {
    await lab.click("Export");
    await lab.click("SVG");
  }));
  expect(await picture()).toContain("A row for each of 50 topics");
  await page.mouse.move(...(await lab.spot(0.01, 0.01)));
  await page.mouse.wheel(0, -100);
  await expect.poll(picture).toContain(">t1<");
  await lab.click("Fit to view");
  expect(await picture()).toContain("A row for each of 50 topics");
});

test("a notice drops the k that no longer holds and then goes, but an error stays", async ({ lab, page }) => {
  await page.clock.install();
  await lab.open();
  await lab.upload("k40.txt", completeGraph(40));
  await expect(lab.notice).toContainText("Set k to");
  await lab.run({ algorithm: "ep-peel", k: 77 });
  await expect(lab.notice).not.toContainText("Set k to");
  await page.clock.fastForward(60_000);
  await expect(lab.notice).toHaveCount(0);

  await lab.upload("broken.hgr", "3 2\n1 9\n");
  await expect(page.getByRole("alert")).toBeVisible();
  await page.clock.fastForward(60_000);
  await expect(page.getByRole("alert")).toBeVisible();
});

test("a large graph gets a raster of all its requests, which takes the channels' colours", async ({ lab }) => {
  await lab.load(completeGraph(160), "k160.txt");
  await lab.press("Escape");
  await lab.run({ algorithm: "ep-peel", k: 3000 });
  const underlay = lab.stage.locator(".underlay");
  await expect(underlay).toBeVisible();
  const hasColour = () => underlay.evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 120);
  });
  await lab.seek(0);
  await expect.poll(hasColour).toBe(false);
  await lab.click("Go to end");
  await expect.poll(hasColour).toBe(true);
});

test("a long run is stepped while its rest is computed", async ({ lab, page }) => {
  const work = await holdWork(lab);
  await page.evaluate(() => void window.channelLab.run({ algorithm: "ep-peel", k: 1 }));
  await work.done();
  await work.passNews();
  await expect(page.getByRole("status").filter({ hasText: "Solving the rest" })).toBeVisible();
  await lab.press("ArrowRight");
  await expect(lab.narration).toContainText("23 requests are unplaced and a channel holds only 1");
  await expect(page.getByLabel("Timeline")).toHaveAttribute("aria-valuetext", /^Step 1 of \d+\+$/);
  await work.release();
  await expect(page.getByLabel("Timeline")).toHaveAttribute("aria-valuetext", /^Step 1 of \d+$/);
});

test("a drag in a crowded drawing keeps every shape once, and ends on one sheet", async ({ lab, page }) => {
  await lab.load(completeGraph(30), "k30.txt");
  await lab.press("Escape");
  const [x, y] = await lab.topic(0);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 25, { steps: 5 });
  await expect(lab.stage.locator(".sheet").nth(1).locator(".request")).toHaveCount(29);
  await expect(lab.stage.locator(".request")).toHaveCount(435);
  await page.mouse.up();
  await expect(lab.stage.locator(".sheet:not(.lanes)")).toHaveCount(1);
  await expect(lab.stage.locator(".request")).toHaveCount(435);
});

test("a step on a large graph recolours its dots as a fresh painting would", async ({ lab, page }) => {
  await lab.load(Array.from({ length: 14000 }, (_, index) => `t${index % 900} u${(index * index) % 401}`).join("\n"), "many.txt");
  await lab.press("Escape");
  await lab.run({ algorithm: "ep-peel", k: 3000 });
  await expect(page.getByText("Laying out")).toHaveCount(0);
  await expect(lab.stage.locator(".underlay")).toBeVisible();
  // The unplaced topics are dark, and the deleted ones faint.
  const darkness = () => lab.stage.locator("canvas.sheet").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, at) => at % 4 === 0 && data[at + 3] === 255 && red < 110).length;
  });
  const before = await darkness();
  await lab.seek(121);
  await expect.poll(darkness).toBeLessThan(before * 0.98);
  await lab.seek(0);
  await expect.poll(darkness).toBeGreaterThan(before * 0.99);
});

test("zooming into an empty part of a matrix lands on entries, and a pinch returns", async ({ lab, page }) => {
  await lab.load(Array.from({ length: 1500 }, (_, index) => `t${index} t${index + 1}`).join("\n"), "path.txt");
  await lab.press("Escape");
  await lab.seek(1);
  await lab.choose("View", "matrix");
  await page.mouse.move(...(await lab.spot(0.05, 0.9)));
  await page.mouse.wheel(0, -100);
  // An entry is a dot, which is drawn with arcs.
  await expect(lab.stage.locator('path.column[d*="A"]').first()).toBeAttached();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 100);
  await expect(lab.stage).toContainText("A row for each of 1,501 topics");
});

test("the lanes spell out their sum only when every load is in it", async ({ lab, page }) => {
  for (const [k, text] of [[3, /=\d\+\d\+\d\+\d(?!\+)/], [1, /of 10 channels/]]) {
    await lab.load(completeGraph(5), "k5.txt");
    await lab.run({ algorithm: "ep-peel", k });
    await lab.click("Go to end");
    await expect(page.getByTestId("lanes")).toContainText(text);
  }
});
