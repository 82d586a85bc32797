import { join } from "node:path";
import { commandLine, expect, shared, test } from "./lab.js";

test("opens a file by the button, by drop and by paste", async ({ lab, page }) => {
  await lab.upload("small.hgr", "2 4\n1 2 3\n3 4\n");
  await lab.expectState({ topics: 4, requests: 2 });
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["a, b, c\nb, c\nc\n"], "dropped.txt"));
    return data;
  });
  await lab.stage.dispatchEvent("drop", { dataTransfer });
  await lab.expectState({ topics: 3, requests: 3 });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("v w x y z"));
  await lab.press("ControlOrMeta+v");
  await lab.expectState({ topics: 5, requests: 1 });
});

test("a bad file names its line and leaves the work alone", async ({ lab }) => {
  const before = await lab.seek(7);
  await lab.upload("bad.hgr", "2 3\n1 2\n2 oops\n");
  await expect(lab.notice).toContainText("Line 3: expected a topic number, but found “oops”");
  expect(await lab.state()).toEqual(before);
});

for (const [name, k] of [["karate", 8], ["diseasome", 32]]) {
  test(`${name} steps to the command line's cost and back`, async ({ lab, page }) => {
    test.skip(!shared, "needs CHANNEL_LAB_SHARED");
    const file = join(shared, `bench/instances/${name}.hgr`);
    await page.getByTestId("file-input").setInputFiles(file);
    await expect(lab.notice).toContainText(`Read ${name}.hgr`);
    for (const algorithm of ["ep-peel", "cha-random"]) {
      await lab.run({ algorithm, k, seed: 1 });
      await lab.click("Go to end");
      await expect(lab.cost).toHaveText(String(commandLine(["solve", file, "-a", algorithm, "-k", k]).cost));
      await lab.click("Go to start");
      await lab.expectState({ cost: 0, placed: 0 });
    }
  });
}
