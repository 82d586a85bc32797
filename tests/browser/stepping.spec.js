import { holdWork } from "./held-work.js";
import { commandLine, completeGraph, expect, test } from "./lab.js";

test("opens on an example, paused, without scrolling", async ({ lab, page }) => {
  await lab.expectState({ step: 0, cost: 0, placed: 0, topics: 12, requests: 23 });
  await expect(lab.button("Play")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("buttons and keys step both ways, and the cost is the number of wedges", async ({ lab, page }) => {
  await lab.click("Step forward");
  await lab.press("ArrowRight");
  await expect(lab.narration).toContainText("Polls is in 2 of the 23 requests left");
  await expect(page.locator(".code [aria-current]")).toHaveText("u ← a topic of least degree in H′");
  await lab.click("Step back");
  await lab.expectState({ step: 1 });
  await lab.pace("Step size", "Iteration");
  await lab.click("Step forward");
  await lab.expectState({ placed: 6, cost: 4 });
  await lab.press("End");
  const { cost, placed } = await lab.state();
  expect(placed).toBe(23);
  await expect(lab.cost).toHaveText(String(cost));
  await expect(lab.stage.locator(".wedge")).toHaveCount(cost);
  await lab.press("Home");
  await expect(lab.stage.locator(".wedge")).toHaveCount(0);
});

test("Space plays to the end, and the timeline scrubs", async ({ lab, page }) => {
  await lab.pace("Speed", "30");
  await lab.press("Space");
  await lab.expectState({ placed: 23 });
  await expect(lab.button("Play")).toBeVisible();
  await page.getByLabel("Timeline").click();
  const { step, steps } = await lab.state();
  expect(Math.abs(step - steps / 2)).toBeLessThanOrEqual(1);
});

test("a link sets up the run, and the address follows it", async ({ lab, page }) => {
  await lab.open("#example=two-triangles&algorithm=ep-trivial&k=2&seed=5&step=3");
  await lab.expectState({ step: 3, cost: 6 });
  await lab.click("Increase k");
  await lab.click("Step back");
  await expect(page).toHaveURL(/#example=two-triangles&algorithm=ep-trivial&k=3&seed=5&step=2$/);
  await lab.open("#example=missing");
  await expect(lab.notice).toContainText("There is no example “missing”");
});

test("quick steps change the address once they rest, and a long series does so on the way", async ({ lab, page }) => {
  await page.clock.install();
  await lab.open("#example=news-desk");
  await page.clock.pauseAt(Date.now() + 60_000);
  const addressAfter = async (steps, pause) => {
    for (let step = 0; step < steps; step++) {
      await lab.press("ArrowRight");
      await page.clock.runFor(pause);
    }
    return page.evaluate(() => new URLSearchParams(location.hash).get("step"));
  };
  expect(await addressAfter(1, 50)).toBe("1");
  expect(await addressAfter(4, 250)).toBe("1");
  expect(await addressAfter(1, 350)).toBe("6");
  expect(await addressAfter(15, 250)).toBe("20");
});

test("Forward returns to the last of some quick steps, though Back came before the address had it", async ({ lab, page }) => {
  await page.clock.install();
  await lab.open("#example=news-desk");
  await lab.click("Examples");
  await page.getByRole("button", { name: /^Weather belt/ }).click();
  await lab.seek(1);
  await expect(page).toHaveURL(/weather-belt.*step=1/);
  await page.clock.pauseAt(Date.now() + 60_000);
  for (let step = 0; step < 5; step++) await lab.press("ArrowRight");
  await expect(page).toHaveURL(/step=1/);
  await page.goBack();
  await page.clock.resume();
  await lab.expectState({ requests: 23 });
  await page.goForward();
  await lab.expectState({ requests: 10, step: 6 });
});

test("random placement shows coins, a failed attempt and the retry", async ({ lab, page }) => {
  await lab.open("#example=weather-belt&p=0.4");
  await lab.click("Parameters");
  await expect(page.getByText("expected load np = 3.2")).toBeVisible();
  await lab.stepUntil(/tosses 8 coins/);
  await expect(lab.stage.locator(".coin")).toHaveCount(8);
  await lab.stepUntil(/Attempt 1 fails/);
  await lab.stepUntil(/Attempt 2 of/);
  await lab.expectState({ cost: 0, placed: 0 });
  await page.getByLabel("Seed", { exact: true }).fill("77");
  await expect(page).toHaveURL(/seed=77/);
});

test("the page and the command line give the same runs", async ({ lab, page }) => {
  const text = completeGraph(8);
  expect(await lab.load(text, "k8.txt")).toEqual(commandLine(["inspect", "-"], text));
  for (const problem of ["Channel allocation", "Edge partitioning"]) {
    await lab.click(problem);
    const options = page.getByLabel("Algorithm", { exact: true }).locator("option");
    for (const algorithm of await options.evaluateAll((all) => all.map((option) => option.value))) {
      const solution = await lab.run({ algorithm, k: 6, seed: 3 });
      expect(solution).toEqual(commandLine(["solve", "-", "-a", algorithm, "-k", 6, "--seed", 3], text));
      await lab.expectState({ step: 0 });
      await lab.click("Go to end");
      if (solution.cost !== null) await lab.expectState({ cost: solution.cost, placed: 28 });
    }
  }
  await expect(lab.run({ algorithm: "ep-peel", k: 0 })).rejects.toThrow("must be from 1");
});

test("Cancel stays under the pointer when a run's first steps arrive, and the next run works", async ({ lab, page }) => {
  const work = await holdWork(lab);
  await page.getByLabel("k", { exact: true }).fill("3");
  const status = page.getByRole("status").filter({ hasText: "Solving" });
  await status.getByRole("button", { name: "Cancel" }).hover();
  await page.mouse.down();
  await work.done();
  await work.passNews();
  await expect(status).toContainText("Solving the rest");
  await page.mouse.up();
  await expect(lab.narration).toHaveText("The run was cancelled.");
  await work.ended();
  await work.release();
  await lab.expectState({ steps: 0 });
  expect((await lab.run({ algorithm: "ep-peel", k: 23 })).cost).toBe(12);
});
