import { readFileSync } from "node:fs";
import { completeGraph, expect, test } from "./lab.js";

// The workspace's own tests count the wedges of every algorithm.
test("in every view the cost can be counted", async ({ lab }) => {
  await lab.click("Go to end");
  const { cost } = await lab.state();
  expect(cost).toBeGreaterThan(0);
  for (const view of ["graph", "matrix", "by-channel", "broadcast"]) {
    await lab.choose("View", view);
    await expect(lab.stage.locator(".wedge")).toHaveCount(view === "broadcast" ? 0 : cost);
    await expect(lab.stage.getByTestId("tile")).toHaveCount(cost);
  }
});

test("a selection carries across views, and pointing at a channel isolates it", async ({ lab, page }) => {
  await lab.click("Go to end");
  await lab.choose("View", "matrix");
  await page.mouse.click(...(await lab.topic(3)));
  await lab.choose("View", "graph");
  await expect(lab.stage.locator("circle.mark")).toHaveCount(1);
  await page.locator('button[data-channel="2"]').hover();
  await expect(lab.stage.locator('.request:not([stroke="#5a657a"])')).toHaveCount(6);
  await page.locator('button[data-channel="2"]').click();
  await lab.choose("View", "by-channel");
  await expect(lab.stage).toContainText("wants Stocks and Bonds");
  await expect(lab.stage).toContainText("50% unwanted");
});

test("labels do not collide, and the matrix scrolls", async ({ lab, page }) => {
  await lab.load(completeGraph(60).split("\n").filter((_, index) => index % 13 === 0).join("\n"), "sparse.txt");
  // The page draws a frame after the file has loaded.
  await expect(lab.stage.locator(".topic")).toHaveCount((await lab.state()).topics);
  const boxes = await lab.stage.locator(".label").evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
  const collide = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  expect(boxes.length).toBeGreaterThan(40);
  expect(boxes.filter((a, index) => boxes.slice(0, index).some((b) => collide(a, b)))).toEqual([]);
  await lab.choose("View", "matrix");
  await page.mouse.move(...(await lab.spot(0.5, 0.5)));
  await page.mouse.wheel(0, 5000);
  await expect(lab.stage.locator(`.topic[data-topic="${(await lab.state()).topics - 1}"]`)).toBeVisible();
});

test("the stored theme opens, and a new choice outlasts a reload", async ({ lab, page }) => {
  const frozen = readFileSync(new URL("../fixtures/preferences-v1.json", import.meta.url), "utf8");
  await page.evaluate((text) => localStorage.setItem("channel-lab/preferences", text), frozen);
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await lab.click("More");
  await lab.click("High contrast");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "contrast");
});

test("a degree stands in the middle of its frame", async ({ lab }) => {
  await lab.open("#example=seven-cities&algorithm=ep-peel&k=3&step=1");
  const middle = async (selector) => {
    const box = await lab.stage.locator(selector).first().boundingBox();
    return box.x + box.width / 2;
  };
  await expect.poll(async () => Math.abs((await middle(".tag")) - (await middle(".figure")))).toBeLessThan(0.6);
});
