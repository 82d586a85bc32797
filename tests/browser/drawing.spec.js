import { expect, test } from "./lab.js";

test("draws, moves and erases, and the run follows", async ({ lab, page }) => {
  await lab.click("Go to end");
  await lab.click("Draw");
  const spot = await lab.spot(0.47, 0.08);
  await page.mouse.click(...spot);
  await expect(lab.stage.locator(".topic")).toHaveCount(13);
  await lab.drag(spot, await lab.topic(0));
  await lab.expectState({ topics: 13, requests: 24, placed: 24 });

  await lab.click("Move");
  const elsewhere = await lab.spot(0.5, 0.93);
  await lab.drag(spot, elsewhere);
  expect((await lab.topic(12))[1]).toBeCloseTo(elsewhere[1], -1);

  await lab.click("Erase");
  await page.mouse.click(...elsewhere);
  await lab.expectState({ topics: 12, requests: 23, placed: 23 });
});
