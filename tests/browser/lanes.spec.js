import { expect, test } from "./lab.js";

const centreOf = async (locator) => {
  const box = await locator.boundingBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
};

test("a tile comes from its topic, and the tiles are the cost, in Present and in an export too", async ({ lab, page }) => {
  const tiles = page.getByTestId("lanes").getByTestId("tile");
  await lab.stepUntil(/Channel 1 /);
  await expect(tiles).toHaveText(["Weather", "Golf", "Football", "Tennis"]);
  const start = await tiles.first().evaluate((tile) => {
    tile.style.animation = "none";
    tile.getBoundingClientRect();
    tile.style.animation = "";
    const [arrival] = tile.getAnimations();
    arrival.pause();
    arrival.currentTime = 0;
    const box = tile.getBoundingClientRect();
    return [box.x + box.width / 2, box.y + box.height / 2];
  });
  const [x, y] = await centreOf(lab.stage.locator(".label", { hasText: "Weather" }));
  expect(Math.hypot(start[0] - x, start[1] - y)).toBeLessThan(70);
  await lab.press("End");
  await expect(tiles).toHaveCount(20);
  await lab.click("Export");
  const exported = String(await lab.download(() => page.getByRole("button", { name: /^SVG/ }).click()));
  expect(exported).toMatch(/>20<[^]*>Total load<[^]*>Channel 4</);
  await lab.click("Present");
  await expect(tiles).toHaveCount(20);
});

test("two runs have their lanes to one scale", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.open("#example=random-trap&versus=optimum&step=15");
  const lanes = page.getByTestId("lanes");
  await expect(lanes).toHaveText([/^11Largest load.*lower bound 2/, /^2Largest load.*largest = lower bound 2/]);
  const width = (index) => lanes.nth(index).getByTestId("tile").first().getAttribute("width");
  expect(Math.abs((await width(0)) - (await width(1)))).toBeLessThan(1);
});

test("a request is dragged onto a lane, from the picture or from the list", async ({ lab, page }) => {
  await lab.open("#example=two-triangles&tab=try");
  const lane = (number) => centreOf(lab.stage.locator(`.lane[data-channel="${number}"]`));
  const request = (index) => centreOf(lab.stage.locator(`.request[data-request="${index}"]`));
  await lab.drag(await request(0), await lane(2));
  await expect(page).toHaveURL(/placed=2(\.0)*(&|$)/);
  await lab.drag(await centreOf(page.locator(".requests button").nth(1)), await lane(1));
  await lab.drag(await request(0), await lane(1));
  await lab.expectState({ placed: 2, cost: 3 });
  await lab.drag(await request(2), await lab.spot(0.02, 0.02));
  await lab.expectState({ placed: 2, cost: 3 });
});

test("a dragged request has a label at the pointer, in place of the remark on the last move", async ({ lab, page }) => {
  await lab.open("#example=news-desk&tab=try");
  const [x, y] = await centreOf(lab.stage.locator('.lane[data-channel="2"]'));
  await lab.drag(await centreOf(page.locator(".requests button").first()), [x, y]);
  await expect(page.getByTestId("verdict")).toContainText("adds 2 topics");
  await page.mouse.move(...(await centreOf(lab.stage.locator('.request[data-request="1"]'))));
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  const label = lab.stage.locator("text.lane-carried");
  await expect(label).toHaveText("+1 topic");
  const [left, top] = await centreOf(label);
  expect(Math.hypot(left - x, top - y)).toBeLessThan(50);
  await expect(page.getByTestId("verdict")).not.toContainText("adds");
});

test("a drag that just misses a request takes it up, and one that is far from any leaves the graph in place", async ({ lab }) => {
  await lab.open("#example=news-desk&tab=try");
  const lane = await centreOf(lab.stage.locator('.lane[data-channel="1"]'));
  const [x, y] = await centreOf(lab.stage.locator('.request[data-request="0"]'));
  const before = await lab.topic(0);
  await lab.drag([x - 10, y - 14], lane);
  await lab.expectState({ placed: 1, cost: 2 });
  await lab.drag(await lab.spot(0.01, 0.98), lane);
  await lab.expectState({ placed: 1, cost: 2 });
  expect(await lab.topic(0)).toEqual(before);
});
