import { readFileSync } from "node:fs";
import { expect, Lab, test } from "./lab.js";

const frozen = readFileSync(new URL("../fixtures/document-v1.json", import.meta.url), "utf8");
const stored = (lab) => lab.page.evaluate(() => Object.values({ ...localStorage }));
const storedSizes = async (lab) => (await stored(lab)).map((text) => JSON.parse(text).requests.length).sort();

async function addRequest(lab) {
  for (const key of ["n", "Enter"]) await lab.press(key);
}

test("work is back after a reload, and a link does not overwrite it", async ({ lab, page }) => {
  await addRequest(lab);
  await lab.click("Increase k");
  const before = await lab.seek(9);
  await page.reload();
  await lab.ready();
  expect(await lab.state()).toEqual(before);
  await lab.open("#example=two-triangles&step=2");
  await lab.click("Step forward");
  await lab.open();
  expect(await lab.state()).toEqual(before);
});

test("Open and Save keep the whole document", async ({ lab }) => {
  const text = frozen.replace("18446744073709551615", "12");
  await lab.upload("frozen.json", text);
  await lab.expectState({ step: 4, requests: 3 });
  expect(await lab.saved()).toEqual(JSON.parse(text));
  await lab.upload("future.json", frozen.replace('"version": 1', '"version": 99'));
  await expect(lab.notice).toContainText("from a newer Channel Lab");
  await lab.click("Undo");
  await lab.expectState({ requests: 23 });
});

test("two tabs keep both of their versions", async ({ lab, context }) => {
  await addRequest(lab);
  await expect.poll(() => storedSizes(lab)).toEqual([24]);
  const other = new Lab(await context.newPage(), lab.url);
  await other.open();
  await addRequest(other);
  await addRequest(other);
  await expect.poll(() => storedSizes(lab)).toEqual([26]);
  await addRequest(lab);
  await expect(lab.notice).toContainText("Another tab has changed this work");
  expect(await storedSizes(lab)).toEqual([25, 26]);
});

test("a damaged entry is reported and kept, and a stored one of version 1 opens", async ({ lab, page }) => {
  await page.evaluate((frozen) => Object.assign(localStorage, { "channel-lab/work/a": frozen.slice(0, 90), "channel-lab/work/b": frozen }), frozen);
  await lab.open();
  await expect(lab.notice).toContainText("The document is damaged");
  await lab.expectState({ requests: 3, step: 4 });
  await addRequest(lab);
  await page.reload();
  expect(await stored(lab)).toContain(frozen.slice(0, 90));
});

test("full or blocked storage is reported", async ({ lab, page }) => {
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler${key}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await addRequest(lab);
  await expect(lab.notice).toContainText("storage is full");
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } }));
  await lab.open();
  await addRequest(lab);
  await expect(lab.notice).toContainText("blocks storage");
  await lab.expectState({ requests: 24 });
});
