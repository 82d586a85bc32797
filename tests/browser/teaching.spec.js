import { readFileSync } from "node:fs";
import { expect, Lab, test } from "./lab.js";
import { faults, shown } from "./legibility.js";

for (const [width, height] of [[1920, 1080], [1024, 768]]) {
  test(`a clicker drives the presentation at ${width} by ${height}`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height });
    await lab.click("Present");
    for (const key of ["PageDown", "ArrowRight", "PageDown", "PageUp", "c"]) await lab.press(key);
    await lab.expectState({ step: 2 });
    await expect(lab.button("Draw")).toHaveCount(0);
    for (const part of [lab.narration, lab.cost, page.locator(".code li").last()]) {
      await expect(part).toBeInViewport({ ratio: 1 });
      expect(await part.evaluate((element) => parseFloat(getComputedStyle(element).fontSize))).toBeGreaterThanOrEqual(width / 80);
    }
    await lab.press(".");
    await expect(page.getByTestId("blank")).toBeVisible();
    for (const key of ["b", "s"]) await lab.press(key);
    await page.mouse.move(300, 200);
    await expect(page.locator(".spotlight")).toHaveAttribute("style", "--x: 300px; --y: 200px");
    await lab.press("Escape");
    await expect(lab.button("Draw")).toBeVisible();
  });
}

test("a proof opens from its bound, steps a line at a time, and explains its symbols", async ({ lab, page }) => {
  await page.getByTestId("lower-bound").hover();
  await lab.click("Bounds");
  await expect(page.getByTestId("bounds")).toContainText("It says nothing here");
  await lab.button("Show the proof").nth(1).click();
  const lines = page.getByTestId("proof").getByRole("listitem");
  await expect(lines).toHaveCount(1);
  await lab.press("PageDown");
  await lab.seek(3);
  await expect(lines).toHaveCount(4);
  const heightOf = async (part) => (await part.boundingBox()).height;
  const [bracket, fraction] = [lines.last().locator(".display mo", { hasText: "(" }), lines.last().locator("mfrac")];
  await expect.poll(async () => (await heightOf(bracket)) / (await heightOf(fraction))).toBeGreaterThanOrEqual(1);
  await lines.last().locator("mfrac mi").last().hover();
  await expect(page.getByRole("tooltip")).toHaveText("n: the number of topics");
  await lab.open("#example=morning-rush&proof=lemma-4.3&step=99");
  await expect(lines.last()).toContainText("Not met here");
});

test("a formula that is too wide for its pane breaks, and is whole", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await lab.open("#example=relay-network&algorithm=ep-peel&k=6&proof=lemma-4.2&step=4&present=1");
  // This stands for a wider typeface than the machine has.
  await page.addStyleTag({ content: "[aria-current] math { font-size: 1.5em; }" });
  await shown(lab);
  const parts = page.locator("[aria-current] .display math");
  await expect(parts.last()).toContainText("∫");
  const [left, right] = [await parts.first().boundingBox(), await parts.last().boundingBox()];
  expect(right.y).toBeGreaterThanOrEqual(left.y + left.height - 1);
  expect(await page.evaluate(faults)).toEqual([]);
});

test("the first screen states the problem, and leads to lesson 1", async ({ lab, page }) => {
  await expect(page.getByTestId("problem")).toContainText("at most 6 requests on a channel");
  await expect(page.getByTestId("optimum")).not.toContainText("over optimum");
  await lab.click("Hardness");
  await expect(lab.narration).toContainText("split into triangles?");
  await lab.click("Step");
  await lab.click("Start lesson 1");
  await expect(page.getByTestId("slide")).toContainText("Listeners who share a channel");
});

test("what is on screen becomes a slide", async ({ lab, page }) => {
  await lab.seek(6);
  await lab.click("More");
  await page.getByRole("button", { name: "Add this as a slide" }).click();
  const field = page.getByLabel("Slide text");
  await field.fill(`${await field.inputValue()}\n1. First $$m_{i+1}$$\n`);
  await lab.click("Keep and show it");
  await expect(page.getByTestId("slide").locator("msub")).toBeVisible();
  await lab.expectState({ step: 6 });
});

test("a lecturer's own lesson opens, and its text stays text", async ({ lab, page }) => {
  const text = readFileSync(new URL("../fixtures/lesson-v1.md", import.meta.url), "utf8");
  await lab.upload("bad.md", text.replace("{final}", "{oops}"));
  await expect(lab.notice).toContainText("Line 8");
  await lab.upload("mine.md", text);
  await expect(page.getByTestId("slide")).toContainText("It costs 6, for $1 and <img src=x");
  await expect(page.getByTestId("slide").locator("math")).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});

test("by hand: warnings, undo, a hint, and the three costs", async ({ lab, page }) => {
  await lab.open("#example=two-triangles");
  await lab.click("Try it");
  const place = async (index) => lab.stage.locator(`.request[data-request="${index}"]`).click({ force: true });
  for (const index of [0, 1, 2, 3]) await place(index);
  await expect(lab.narration).toContainText("Channel 1 has more than the 3 requests");
  await lab.click("Undo");
  await expect(lab.cost).toHaveText("3");
  await lab.click("Hint");
  await expect(page.getByTestId("verdict")).toContainText("on channel 2");
  for (const index of [3, 4, 5]) await place(index);
  await expect(page.getByTestId("result").locator("dd")).toHaveText(["6", "6", "6"]);
});

test("predicting: the run waits, explains a wrong answer and accepts a tie", async ({ lab, page }) => {
  await lab.open("#example=two-triangles");
  await lab.click("Try it");
  await lab.click("Predict");
  await lab.expectState({ step: 1 });
  await lab.press("ArrowRight");
  await lab.expectState({ step: 1 });
  await expect(lab.narration).toContainText("Which topic goes next?");
  await page.mouse.click(...(await lab.topic(2)));
  await expect(page.getByTestId("verdict")).toContainText("News is in 4 requests of H′, but some topic is in only 2");
  await page.mouse.click(...(await lab.topic(4)));
  await expect(page.getByTestId("verdict")).toContainText("ties with Jazz");
  await lab.expectState({ step: 2, changes: 1 });
});

test("a draft outlasts a reload and shows in another tab, and the browser asks only if it cannot be stored", async ({ lab, page, context }) => {
  const asks = () => page.evaluate(() => !window.dispatchEvent(new Event("beforeunload", { cancelable: true })));
  const second = new Lab(await context.newPage(), lab.url);
  await second.open("#tab=lessons");
  await lab.click("More");
  await page.getByRole("button", { name: "Add this as a slide" }).click();
  await lab.click("Whole file");
  await page.getByLabel("Lesson text").fill("# Half written");
  await expect(second.page.getByRole("button", { name: "Your draft" })).toContainText("Half written");
  expect(await asks()).toBe(false);
  await lab.reload();
  await lab.click("Lessons");
  await page.getByRole("button", { name: "Your draft" }).click();
  await expect(page.getByLabel("Lesson text")).toHaveValue("# Half written");

  await page.evaluate(() => (Storage.prototype.setItem = () => {
    throw new DOMException("", "QuotaExceededError");
  }));
  await page.getByLabel("Lesson text").fill("# Refused");
  await expect(page.getByRole("dialog")).toContainText("cannot save this draft");
  expect(await asks()).toBe(true);
});
