import { readFileSync } from "node:fs";
import { expect, test } from "./lab.js";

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

for (let number = 1; number <= 8; number++) {
  test(`lesson ${number} plays to its end, and each slide fits`, async ({ lab, page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await lab.choose("Go to tab", "Lessons");
    await page.getByRole("button", { name: `Lesson ${number}` }).click();
    await lab.click("Present");
    const slide = page.getByTestId("slide");
    for (let clicks = 0; !(await slide.textContent()).endsWith("Finish"); clicks++) {
      expect(clicks).toBeLessThan(300);
      await expect(slide).not.toContainText("…");
      expect(await slide.locator(".words").evaluate((words) => words.scrollHeight - words.clientHeight)).toBeLessThan(3);
      await lab.press("PageDown");
    }
    await expect(slide).toContainText(/(\d)\sof\s\1/);
    await expect(lab.notice).toHaveCount(0);
  });
}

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
  await expect(lab.narration).toContainText("Channel 1 has more than k = 3");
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
