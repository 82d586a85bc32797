import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./lab.js";
import { root } from "../../scripts/lib/server.js";

const choice = ({ page }) => page.evaluate(() => window.channelLab.choice());
const choose = ({ page }, option) => page.evaluate((option) => window.channelLab.choose(option), option);

async function clickShape({ page, stage }, selector) {
  const shape = stage.locator(selector).first();
  await shape.evaluate((element) => Promise.all(element.getAnimations().map((animation) => animation.finished)));
  const box = await shape.boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
}

test("a click takes another topic, and the change is marked, compared, linked and undone", async ({ lab, page }) => {
  await lab.open("#example=news-desk&step=2");
  await expect(page.getByTestId("decision")).toHaveText("Click a topic to peel it instead");
  await page.mouse.click(...(await lab.topic(2)));
  await expect(lab.narration).toContainText("You take");
  await expect(page.getByTestId("changes")).toContainText(/\d+, against 20.*Past step 2 the proofs do not apply/);
  await expect(page.getByTestId("change-mark")).toHaveCount(1);
  await expect(page).toHaveURL(/changes=/);
  await lab.reload();
  await lab.expectState({ step: 2, changes: 1 });
  await lab.click("Side by side");
  await expect(page.getByTestId("pair")).toContainText("They first differ here");
  await lab.click("Back to one run");
  await lab.click("1 change");
  await lab.click("Undo this change");
  await lab.expectState({ step: 2, changes: 0 });
});

test("clicks take a set and turn a coin", async ({ lab, page }) => {
  await lab.open("#example=stock-ticker&step=2");
  await clickShape(lab, 'rect.set[data-set="3"]');
  await expect(lab.narration).toContainText("You take the set");
  await lab.open("#example=weather-belt&step=2");
  await page.mouse.click(...(await lab.topic(1)));
  await expect(lab.narration).toContainText("You turn over the coin");
  await page.mouse.click(...(await lab.topic(1)));
  await lab.expectState({ changes: 0 });
});

test("clicks turn a topic's coin, lose a message and take a server down", async ({ lab, page }) => {
  await lab.open("#example=round-table");
  await lab.stepUntil(/joins each server/);
  await clickShape(lab, '[data-topic="0"]');
  await page.getByRole("button", { name: /^(Join|Leave) A$/ }).click();
  await expect(lab.narration).toContainText("All other coins fall as before");
  await lab.press("Escape");
  await lab.stepUntil(/requests claim seats/);
  await page.mouse.move(...(await lab.spot(0.03, 0.9)));
  await clickShape(lab, "rect.message");
  await expect(lab.narration).toContainText("never read");
  await page.mouse.click(...(await lab.spot(0.97, 0.9)));
  await lab.click("Take B down");
  await lab.expectState({ changes: 3 });
  await lab.stepUntil(/Server B is down/);
});

test("the keyboard steers a presentation", async ({ lab, page }) => {
  await lab.open("#example=news-desk&step=2&present=1");
  await lab.press("w");
  await expect(page.locator(".offers")).toBeFocused();
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await lab.press(key);
  await lab.expectState({ step: 2, changes: 1 });
  await lab.press("Control+z");
  await lab.expectState({ changes: 0 });
});

test("scripts see a step's options and choose among them", async ({ lab }) => {
  expect(await choice(lab)).toBeNull();
  for (const [link, kind] of [["news-desk&step=2", "pick"], ["weather-belt&step=2", "flip"], ["relay-network&step=7", "drop"]]) {
    await lab.open(`#example=${link}`);
    const { step } = await lab.state();
    const { options, ...rest } = await choice(lab);
    expect(rest).toEqual({ kind });
    expect(await choose(lab, options[2])).toHaveProperty("status");
    expect(await lab.state()).toMatchObject({ step, changes: 1 });
  }
  await expect(choose(lab, "nothing of the kind")).rejects.toThrow("not one of this step’s options");
});

test("changed runs end as they do natively", async ({ lab }) => {
  for (const line of readFileSync(join(root, "tests/fixtures/changed-runs.txt"), "utf8").trim().split("\n")) {
    const [link, changes, steps, cost] = line.split(" ");
    await lab.open(`#${link}`);
    expect(await lab.seek(1e9)).toMatchObject({ changes: Number(changes), steps: Number(steps) });
    if (cost === "failed") await expect(lab.narration).toContainText("Failed");
    else await lab.expectState({ cost: Number(cost) });
  }
});

test("a crowded batch shows one server's messages, and no token rests on a name", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.open("#example=relay-network&step=7");
  await lab.click("Show C’s messages");
  await lab.click("Show D’s messages");
  await expect(page.getByTestId("inspector")).toContainText("Server D");
  const overlaps = await lab.stage.evaluate((stage) => {
    const boxes = (selector) => [...stage.querySelectorAll(selector)].map((element) => element.getBoundingClientRect());
    const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    return boxes("rect.message").map((token) => boxes(".label").some((label) => meet(token, label)));
  });
  expect(overlaps.length).toBeGreaterThan(5);
  expect(overlaps).not.toContain(true);
});

test("Compare steps its two runs side by side", async ({ lab, page }) => {
  await lab.open("#tab=compare&pictured=ep-peel.ep-trivial");
  await lab.click("Step side by side");
  await expect(page.getByTestId("pair")).toBeVisible();
  await lab.click("Go to end");
  await expect(page.getByTestId("pair").locator("figcaption")).toHaveText([/Total load20/, /Total load46/]);
});
