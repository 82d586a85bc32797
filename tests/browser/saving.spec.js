import { readFileSync } from "node:fs";
import { completeGraph, expect, Lab, test } from "./lab.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const frozen = fixture("document-v1.json");
const local = (lab) => lab.page.evaluate(() => Object.values({ ...localStorage }));
const storedSizes = async (lab) => (await lab.entries()).map((entry) => entry.requests).sort();

async function addRequest(lab) {
  for (const key of ["n", "Enter"]) await lab.press(key);
}

async function openSavedWork(lab) {
  await lab.click("More");
  await lab.page.getByRole("button", { name: "Saved work" }).click();
}

/** While `window.isFull` is set, the database refuses every write. */
function mockQuota() {
  const put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = function (...args) {
    if (window.isFull) throw new DOMException("", "QuotaExceededError");
    return put.apply(this, args);
  };
}

test("work is back after an instant reload, and a link does not overwrite it", async ({ lab }) => {
  await addRequest(lab);
  await lab.click("Increase k");
  const before = await lab.seek(9);
  await lab.reload();
  expect(await lab.state()).toEqual(before);
  await lab.open("#example=two-triangles&step=2");
  await lab.click("Step forward");
  await lab.open();
  expect(await lab.state()).toEqual(before);
});

test("Open and Save keep the whole document, of either version", async ({ lab }) => {
  const text = frozen.replace("18446744073709551615", "12");
  await lab.upload("frozen.json", text);
  await lab.expectState({ step: 4, requests: 3 });
  expect(await lab.saved()).toEqual(JSON.parse(text));
  await lab.upload("future.json", frozen.replace('"version": 1', '"version": 99'));
  await expect(lab.notice).toContainText("from a newer Channel Lab");
  await lab.click("Undo");
  await lab.expectState({ requests: 23 });
  await lab.upload("second.json", fixture("document-v2.json"));
  await lab.expectState({ tab: "try", step: 4 });
  expect(JSON.parse(await lab.download(() => lab.press("Control+s")))).toEqual(JSON.parse(fixture("document-v2.json")));
});

test("a move and a pin in large work outlast an instant reload", async ({ lab, page }) => {
  await lab.load(completeGraph(400), "large.txt");
  await expect.poll(() => storedSizes(lab)).toEqual([79_800]);
  await expect(page.locator(".busy")).toHaveCount(0);
  const before = (await lab.saved()).topics[0];
  for (const key of ["]", "x", "Shift+ArrowRight", "p"]) await lab.press(key);
  await lab.reload();
  const after = (await lab.saved()).topics[0];
  expect([after.pinned, after.x > before.x]).toEqual([true, true]);
  expect(await storedSizes(lab)).toEqual([79_800]);
});

test("a stale tab that steps changes nothing, and one that edits is kept beside the other", async ({ lab, context }) => {
  await addRequest(lab);
  await expect.poll(() => storedSizes(lab)).toEqual([24]);
  const [other, third] = [new Lab(await context.newPage(), lab.url), new Lab(await context.newPage(), lab.url)];
  for (const tab of [other, third]) await tab.open();
  await addRequest(other);
  await addRequest(other);
  await expect.poll(() => storedSizes(lab)).toEqual([26]);
  await third.click("Step forward");
  await third.open();
  await third.expectState({ requests: 26 });
  await addRequest(lab);
  await expect(lab.notice).toContainText("Now saved separately, as “News desk (2)”");
  await expect.poll(() => storedSizes(lab)).toEqual([25, 26]);
});

test("an edit is stored while a run plays", async ({ lab }) => {
  await lab.load(completeGraph(40), "k40.txt");
  await lab.run({ algorithm: "ep-peel", k: 4 });
  await expect.poll(() => storedSizes(lab)).toEqual([780]);
  await lab.pace("Speed", "10");
  await lab.click("Play");
  await addRequest(lab);
  await expect.poll(() => storedSizes(lab)).toEqual([781]);
  await expect(lab.button("Pause")).toBeVisible();
});

test("version 1 moves out of a full local storage, and a damaged entry is reported and kept", async ({ lab, page }) => {
  await page.evaluate((frozen) => {
    Object.assign(localStorage, { "channel-lab/work/a": frozen.slice(0, 90), "channel-lab/work/b": frozen });
    for (let size = 1 << 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler${key}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  }, frozen);
  await lab.open();
  await expect(lab.notice).toContainText("The document is damaged");
  await lab.expectState({ requests: 3, step: 4 });
  expect(await local(lab)).not.toContain(frozen);
  await addRequest(lab);
  await lab.reload();
  await lab.expectState({ requests: 4 });
  expect(await local(lab)).toContain(frozen.slice(0, 90));
});

test("full storage is reported for as long as it lasts, even of work that was left", async ({ lab, page }) => {
  await page.evaluate(mockQuota);
  await page.evaluate(() => (window.isFull = true));
  await addRequest(lab);
  await lab.click("Examples");
  await page.getByRole("button", { name: "Two triangles" }).click();
  await lab.press("Escape");
  await expect(lab.notice).toContainText("storage is full");
  await page.evaluate(() => (window.isFull = false));
  await expect(lab.notice).toHaveCount(0);
  expect(await storedSizes(lab)).toEqual([24]);
});

test("in Present, the warning's buttons and the remote's can all be clicked", async ({ lab, page }) => {
  await page.evaluate(mockQuota);
  await page.evaluate(() => (window.isFull = true));
  await addRequest(lab);
  await expect(lab.notice).toContainText("storage is full");
  await lab.click("Present");
  await expect(lab.button("Leave (Esc)")).toBeAttached();
  expect(JSON.parse(await lab.download(() => lab.click("Save as a file")))).toMatchObject({ title: "News desk" });
  await lab.click("Make room…");
  await lab.click("Close");
  await lab.click("Leave (Esc)");
  await expect(lab.button("Present")).toBeVisible();
});

test("with the database blocked, the page says so and version 1 stays where it is", async ({ lab, page }) => {
  await page.evaluate((frozen) => localStorage.setItem("channel-lab/work/b", frozen), frozen);
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { get: () => { throw new DOMException("", "SecurityError"); } }));
  await lab.open();
  await lab.expectState({ requests: 3 });
  await expect(lab.notice).toContainText("blocks storage");
  await addRequest(lab);
  await lab.reload();
  await lab.expectState({ requests: 4 });
  expect(await local(lab)).toContain(frozen);
});

test("a drawing is named, its files take the name, and Saved work renames and deletes", async ({ lab, page }) => {
  await lab.beginNaming();
  await lab.typeName("Week 3 <b>");
  await expect(lab.button("✓ Autosaved in this browser")).toBeInViewport();
  const [download] = await Promise.all([page.waitForEvent("download"), lab.click("Save")]);
  expect(download.suggestedFilename()).toBe("week-3-b.channel-lab.json");
  await lab.load(completeGraph(30), "k30.txt");
  await openSavedWork(lab);
  const rows = page.getByRole("dialog").getByRole("listitem");
  await expect(rows).toContainText([/k30.txt.*435 requests.* \d+ KB/, "Week 3 <b>"]);
  await rows.last().getByRole("button", { name: "Rename" }).click();
  await lab.typeName("Week 4");
  await expect(rows.last().getByRole("img", { name: "Its drawing" }).locator(".topic")).toHaveCount(12);
  const file = await lab.download(() => rows.last().getByRole("button", { name: "Save as a file" }).click());
  expect(JSON.parse(file).title).toBe("Week 4");
  const all = String(await lab.download(() => lab.click("Save all as files")));
  expect(all).toMatch(/^PK/);
  expect(all).toContain(String(file));
  for (const name of ["k30", "week-4"]) expect(all).toContain(`${name}.channel-lab.json`);
  await rows.first().getByRole("button", { name: "Delete" }).dblclick();
  await rows.first().getByRole("button", { name: "Delete" }).click();
  await expect(rows.first()).toContainText("Delete this drawing for good?");
  await expect(lab.button("Cancel")).toBeFocused();
  await rows.first().getByRole("button", { name: "Delete" }).click();
  await expect(rows).toHaveText([/Week 4/]);
  await rows.getByRole("button", { name: "Open" }).click();
  await expect(lab.button("Name: Week 4")).toBeVisible();
});

test("a panic offers the work as a file, and a reload", async ({ lab, page }) => {
  await addRequest(lab);
  await lab.expectState({ requests: 24 });
  await page.evaluate(() => (window.ResizeObserver = undefined));
  await lab.click("Compare");
  await expect(page.getByRole("alert")).toContainText("Channel Lab has stopped");
  await expect(page.locator("pre")).toContainText("browsers can observe sizes");
  const file = await lab.download(() => page.getByRole("link", { name: "Save my work as a file" }).click());
  expect(JSON.parse(file).requests).toHaveLength(24);
  await Promise.all([page.waitForEvent("load"), lab.click("Reload")]);
  await lab.ready();
  await lab.expectState({ requests: 24 });
  lab.errors.length = 0;
});
