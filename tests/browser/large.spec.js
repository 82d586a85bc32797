import { completeGraph, expect, test } from "./lab.js";

test("a large matrix opens whole, zooms in to its names, and fits again", async ({ lab, page }) => {
  await lab.load(completeGraph(50), "k50.txt");
  await lab.press("Escape");
  await lab.run({ algorithm: "ep-peel", k: 200 });
  await lab.click("Go to end");
  await lab.click("Matrix");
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
