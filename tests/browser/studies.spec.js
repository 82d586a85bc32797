import { holdWork } from "./held-work.js";
import { expect, test } from "./lab.js";

test("the optimum and the true ratio appear beside the cost", async ({ lab, page }) => {
  await lab.open("#example=seven-cities");
  await lab.run({ algorithm: "ep-peel", k: 3 });
  await lab.seek(0);
  await expect(page.getByTestId("optimum")).toHaveText("Optimum 21");
  await lab.click("Go to end");
  await expect(page.getByTestId("optimum")).toHaveText("Optimum 21 · this run is optimal");
  await lab.run({ algorithm: "ep-trivial", k: 3 });
  await lab.click("Go to end");
  await expect(page.getByTestId("optimum")).toHaveText("Optimum 21 · this run costs 2.00 times that");
});

test("Compare lists every algorithm, pictures two, and leads to one", async ({ lab, page }) => {
  const { cost } = await lab.run({ algorithm: "ep-weak", k: 6 });
  await lab.click("Compare");
  const row = (id) => page.locator(`[data-algorithm=${id}]`);
  await expect(row("ep-exact")).toContainText("optimal");
  await expect(row("ep-weak").locator(".cost")).toHaveText(String(cost));
  await page.getByLabel("Show One channel each").check();
  await expect(page.locator("figure").last()).toContainText("total load 46");
  await expect(page.locator("figure").last().locator("text.on-many")).toHaveCount(12);
  const bar = (id) => page.locator(`[data-algorithm=${id}] .cost-bar`).evaluate((bar) => parseFloat(getComputedStyle(bar, "::before").width));
  expect((await bar("ep-trivial")) / (await bar("ep-peel"))).toBeCloseTo(46 / 20, 1);
  await expect(page.getByText("says nothing here")).toHaveCount(0);
  await lab.click("Guarantees and times");
  await expect(page.locator("[data-algorithm=ep-peel]")).toContainText(/says nothing here.* ms/);
  await lab.click("One channel each");
  await expect(lab.narration).toContainText("The baseline");
});

test("a histogram fills, exports, and opens a run", async ({ lab, page }) => {
  await lab.open("#example=weather-belt");
  await lab.click("Experiment");
  await expect(page.getByTestId("tally")).toContainText("300 of 300 runs");
  await expect(page.locator(".charts")).toContainText("np = 5.02");
  await expect(page.locator(".charts")).toContainText("Chernoff");
  const rows = String(await lab.download(() => lab.button("CSV").first().click())).trim().split("\n").slice(1).map((row) => row.split(","));
  expect(rows.reduce((sum, row) => sum + Number(row[2]), 0)).toBe(300);
  expect(String(await lab.download(() => lab.button("SVG").first().click()))).toContain("largest load</text>");
  await page.locator(".sample").first().click();
  await lab.click("Go to end");
  await lab.expectState({ cost: Number(rows[0][1]) });
});

test("a sweep of n opens a generated instance", async ({ lab, page }) => {
  await lab.click("Experiment");
  await lab.choose("Kind of experiment", "n");
  await expect(page.getByTestId("tally")).toContainText("42 of 42 runs");
  await page.locator('.sample[data-sample="20"]').first().click();
  await lab.expectState({ requests: 184 });
});

test("an experiment can be cancelled", async ({ lab }) => {
  const work = await holdWork(lab);
  await lab.click("Experiment");
  await work.done();
  await lab.click("Cancel");
  await expect(lab.button("Run again")).toBeVisible();
  await work.ended();
});

test("a bad case is found, and opens beside its optimum", async ({ lab, page }) => {
  await lab.open("#tab=experiment&algorithm=ep-trivial&k=3");
  await lab.choose("Kind of experiment", "bad-case");
  await expect(page.getByTestId("tally")).toContainText("a ratio of 2.00");
  await lab.click("Step it beside its optimum");
  await expect(page.getByTestId("pair")).toContainText("The optimum");
  await lab.click("Go to end");
  const costs = await page.getByTestId("pair").locator("figcaption span:first-of-type strong").allTextContents();
  await expect.poll(async () => (await lab.state()).cost).toBe(2 * Number(costs[1]));
});

test("Why? draws prices that no selection of topics can beat", async ({ lab, page }) => {
  await expect(page.getByTestId("lower-bound")).toHaveText("19");
  await page.getByTestId("lower-bound").hover();
  await lab.click("Why?");
  await lab.press("Escape");
  await expect(lab.stage.locator("text.price")).toHaveCount(23);
  for (const topic of [0, 1, 2, 3]) await page.mouse.click(...(await lab.topic(topic)));
  await expect(lab.narration).toContainText("has a load of 4. It holds 6 requests");
  expect(Number((await lab.narration.textContent()).match(/worth ([\d.]+\d)/)[1])).toBeLessThanOrEqual(4);
});
