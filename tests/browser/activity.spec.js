// What is on screen is what is linked, kept and exported.
import { readFileSync } from "node:fs";
import { holdWork } from "./held-work.js";
import { expect, Lab, test } from "./lab.js";

async function sharedLink(lab) {
  await lab.click("Share");
  const link = await lab.page.getByLabel("Link", { exact: true }).inputValue();
  await lab.click("Close");
  return link.slice(lab.url.length);
}

async function inNewProfile(browser, lab, check) {
  const other = new Lab(await (await browser.newContext()).newPage(), lab.url);
  await other.open(await sharedLink(lab));
  await check(other);
  await other.page.context().close();
}

test("a placement by hand is exported, saved, shared and kept", async ({ lab, page, browser }) => {
  await lab.open("#example=seven-cities&tab=try");
  const place = (request, channel) => page.evaluate((args) => window.channelLab.place(...args), [request, channel]);
  for (let request = 0; request < 21; request++) await place(request, Math.floor(request / 3) + 1);
  await expect(place(21, 1)).rejects.toThrow("There is no request 21");
  const mine = await lab.state();
  expect(mine.cost).toBeGreaterThan(21);
  await lab.click("Export");
  expect(JSON.parse(await lab.download(() => lab.click("Assignment as JSON")))).toMatchObject({ algorithm: "by-hand", cost: mine.cost });
  await inNewProfile(browser, lab, (other) => other.expectState(mine));
  const file = await lab.download(() => lab.click("Save"));
  await lab.reload();
  expect(await lab.state()).toEqual(mine);
  await lab.open("#example=overload");
  await lab.upload("mine.json", file);
  await lab.expectState(mine);
});

test("a tab's settings travel in its link", async ({ lab, page, browser }) => {
  await lab.click("Experiment");
  await lab.choose("Kind of experiment", "n");
  await page.getByLabel("to", { exact: true }).fill("30");
  await inNewProfile(browser, lab, (other) => expect(other.page.getByLabel("to", { exact: true })).toHaveValue("30"));
  await lab.click("Compare");
  // Until all have run, the second picture is of the cheapest so far.
  await expect(page.getByLabel("Show One channel each")).toBeVisible();
  await expect(lab.button("Cancel")).toHaveCount(0);
  await page.getByLabel("Show One channel each").check();
  await inNewProfile(browser, lab, (other) => expect(other.page.getByLabel("Show One channel each")).toBeChecked());
});

test("Back and Forward go through tabs, documents and a lesson", async ({ lab, page }) => {
  await lab.seek(5);
  await lab.click("Compare");
  await lab.load("a, b\n", "pair.txt");
  await lab.click("Lessons");
  await page.getByRole("button", { name: "Lesson 1" }).click();
  await lab.expectState({ requests: 6 });
  const visited = [{ tab: "step", step: 5, requests: 23 }, { tab: "compare", requests: 23 }, { tab: "compare", requests: 1 }, { tab: "lessons" }];
  for (const state of visited.toReversed()) {
    await page.goBack();
    await lab.expectState(state);
  }
  for (const state of [...visited.slice(1), { requests: 6 }]) {
    await page.goForward();
    await lab.expectState(state);
  }
  await expect(page.getByTestId("slide")).toBeVisible();
});

test("a slide, Present and one's own lesson outlast a reload and travel in a link", async ({ lab, page, browser }) => {
  await lab.open("#lesson=1&slide=2");
  await expect(page.getByTestId("slide")).toContainText(/2\sof/);
  await lab.upload("mine.md", readFileSync(new URL("../fixtures/lesson-v1.md", import.meta.url)));
  await expect(page.getByTestId("slide")).toContainText("It costs 6");
  await inNewProfile(browser, lab, (other) => expect(other.page.getByTestId("slide")).toContainText("It costs 6"));
  await lab.click("Present");
  await lab.press("PageDown");
  const before = await lab.state();
  for (const comeBack of [lab.reload, () => lab.open()]) {
    await comeBack();
    await expect(page.locator(".presenting").getByTestId("slide")).toContainText("Frozen");
    expect(await lab.state()).toEqual(before);
  }
});

test("text that is dragged within the page opens nothing, and text from outside does", async ({ lab, page }) => {
  await lab.click("Draw");
  await lab.click("Move");
  await lab.click("Text");
  const pane = await page.getByLabel("Requests, one a line").elementHandle();
  const stage = await lab.stage.elementHandle();
  const isTaken = (from, to) => page.evaluate(([from, to]) => {
    const options = { dataTransfer: new DataTransfer(), bubbles: true, cancelable: true };
    options.dataTransfer.setData("text/plain", "a, b");
    from?.dispatchEvent(new DragEvent("dragstart", options));
    const isTaken = !to.dispatchEvent(new DragEvent("drop", options));
    from?.dispatchEvent(new DragEvent("dragend", options));
    return isTaken;
  }, [from, to]);
  for (const [from, to] of [[pane, pane], [pane, stage], [null, pane]]) expect(await isTaken(from, to)).toBe(false);
  await lab.expectState({ requests: 23 });
  expect(await isTaken(null, stage)).toBe(true);
  await lab.expectState({ requests: 1 });
});

test("an example that is chosen while a file is being read stays", async ({ lab, page }) => {
  const work = await holdWork(lab);
  const loading = expect(lab.load("a b\n", "long.txt")).rejects.toThrow("cancelled");
  await work.done();
  await lab.click("Examples");
  await page.getByRole("button", { name: "Two triangles" }).click();
  await loading;
  await work.release();
  await lab.expectState({ requests: 6 });
});
