import { expect, test } from "./lab.js";

test("a round: a topic splits, messages travel, and actors can be inspected", async ({ lab, page }) => {
  await lab.open("#example=relay-network");
  await lab.stepUntil(/Hub.* split/);
  await expect(lab.stage.locator(".label").filter({ hasText: "Hub ×2" }).first()).toBeVisible();
  await lab.stepUntil(/tells its neighbours/);
  const token = lab.stage.locator("rect.passing").first();
  expect(await token.evaluate((token) => getComputedStyle(token).animationName)).toBe("pass");
  await token.evaluate((token) => Promise.all(token.getAnimations().map((travel) => travel.finished)));
  await expect(token).toHaveCSS("opacity", "0");
  await lab.stage.locator('.joined[data-topic="0"], .split[data-topic="0"]').first().click({ force: true });
  await expect(lab.stage.locator("rect.message").first()).toBeVisible();
  await expect(page.getByTestId("inspector")).toContainText("n = 13, k = 10, m = 42");
  await expect(page.getByTestId("inspector")).toContainText("I joined");
  // The last server is a meter, whose middle is a seat.
  await lab.stage.locator(".server").last().click({ force: true, position: { x: 4, y: 14 } });
  await expect(page.getByTestId("inspector")).toContainText("Tried by");
  await lab.pace("Step size", "Round");
  await lab.click("Step forward");
  await expect(page.getByTestId("readings")).toContainText("Rounds2");
});

test("a hypergraph is offered peeling", async ({ lab }) => {
  await lab.open("#example=study-groups&algorithm=ep-weak");
  await expect(lab.narration).toContainText("leaves wider requests open");
  await lab.click("Use greedy peeling");
  await expect(lab.narration).toContainText("Peeling strips");
});
