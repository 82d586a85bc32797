import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";

async function seriousViolations(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)}`));
}

for (const theme of ["Light", "Dark", "High contrast"]) {
  test(`axe finds nothing serious on any tab in the ${theme} theme`, async ({ lab, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await lab.open("#example=seven-cities&step=25");
    await lab.click("More");
    await lab.click(theme);
    await lab.press("Escape");
    for (const name of ["Step", "Bounds", "Table", "Compare", "Experiment", "Hardness", "Try it", "Lessons", "Share"]) {
      await lab.click(name);
      await expect(page.locator(".busy")).toHaveCount(0);
      expect(await seriousViolations(page), name).toEqual([]);
    }
  });
}

test("the sentence is live, and the allocation is a table that the keyboard reaches", async ({ lab, page }) => {
  await expect(lab.narration).toHaveAttribute("aria-live", "polite");
  await lab.press("End");
  for (let tabs = 0; (await page.evaluate(() => document.activeElement.textContent)) !== "Table"; tabs++) {
    expect(tabs).toBeLessThan(60);
    await lab.press("Tab");
  }
  await expect(page.locator(":focus")).toHaveCSS("outline-style", "solid");
  await lab.press("Space");
  await expect(page.getByRole("row").nth(1)).toContainText("Weather, Golf, Football, Tennis");
});
