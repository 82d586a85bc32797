import { expect, test } from "./lab.js";

const text = (lab) => lab.page.getByLabel("Requests, one a line");

async function blank(lab) {
  await lab.click("Examples");
  await lab.page.getByRole("button", { name: "Blank" }).click();
}

test("draws, moves and erases, the run follows, and each step undoes", async ({ lab, page }) => {
  await lab.click("Go to end");
  await lab.click("Draw");
  const spot = await lab.spot(0.47, 0.08);
  await page.mouse.click(...spot);
  await expect(lab.stage.locator(".topic")).toHaveCount(13);
  await lab.drag(spot, await lab.topic(0));
  await lab.expectState({ topics: 13, requests: 24, placed: 24 });

  await lab.click("Move");
  const elsewhere = await lab.spot(0.5, 0.93);
  await lab.drag(spot, await lab.spot(0.9, 0.5), elsewhere);
  expect((await lab.topic(12))[1]).toBeCloseTo(elsewhere[1], -1);
  await lab.click("Erase");
  await page.mouse.click(...elsewhere);
  await lab.expectState({ topics: 12, requests: 23, placed: 23 });

  await lab.click("Undo");
  await lab.click("Undo");
  expect((await lab.topic(12))[1]).toBeCloseTo(spot[1], -1);
  await lab.press("Control+z");
  await lab.press("Control+z");
  await expect(lab.button("Undo")).toBeDisabled();
  await expect(page).toHaveURL(/example=news-desk/);
});

test("a lasso and Enter make a hyperedge, which can lose a topic and be repeated", async ({ lab, page }) => {
  await blank(lab);
  for (const spot of [[0.15, 0.3], [0.3, 0.3], [0.22, 0.6], [0.48, 0.5]]) await page.mouse.click(...(await lab.spot(...spot)));
  await lab.drag(...(await Promise.all([[0.08, 0.15], [0.38, 0.15], [0.38, 0.8], [0.08, 0.8]].map((spot) => lab.spot(...spot)))));
  await lab.press("Enter");
  await lab.expectState({ topics: 3, requests: 1 });
  const [x, y] = await lab.spot(0.22, 0.3);
  await page.mouse.click(x, y - 28);
  await page.mouse.click(...(await lab.topic(3)));
  await lab.click("Add to request");
  await lab.expectState({ topics: 4 });
  await lab.click("Take out");
  await page.mouse.click(...(await lab.topic(3)));
  await lab.click("Repeat");
  await expect(lab.stage.locator(".copies")).toHaveText("×2");
});

test("a box selects, the selection moves as one, and a pin outlasts a new layout", async ({ lab, page }) => {
  const before = [await lab.topic(0), await lab.topic(1)];
  await lab.drag(await lab.spot(0.01, 0.02), await lab.spot(0.22, 0.35));
  await lab.drag(before[0], [before[0][0] + 30, before[0][1] + 10]);
  expect(Math.abs((await lab.topic(1))[0] - before[1][0] - 30)).toBeLessThan(1);
  await lab.click("Pin");
  await expect(lab.stage.locator(".pin")).toHaveCount(2);
  const saved = async () => (await lab.saved()).topics;
  const placed = await saved();
  await lab.click("Arrange");
  await page.getByRole("button", { name: "Ring" }).click();
  await expect.poll(async () => (await saved())[5]).not.toEqual(placed[5]);
  expect((await saved())[0]).toEqual(placed[0]);
});

test("everything can be drawn by keyboard", async ({ lab, page }) => {
  await blank(lab);
  for (const key of ["n", "n", "n", "Enter", "]", "F2"]) await lab.press(key);
  // After a slow render the field comes a moment later, and until then T is a shortcut.
  await expect(page.getByLabel("Topic name")).toBeFocused();
  await page.keyboard.type("Tides\n");
  for (const key of ["]", "x", "]", "x", "Enter", "}", "x", "r", "Escape", "[", "x", "Delete", "t"]) await lab.press(key);
  await expect(text(lab)).toHaveValue("Tides, B\nTides, B\nTides, B\n");
  await lab.press("?");
  await expect(page.getByRole("dialog")).toContainText("Repeat the request");
});

test("the text and the picture follow each other, and a mistake keeps the last picture", async ({ lab, page }) => {
  await lab.click("Draw");
  await lab.click("Move");
  await lab.click("Text");
  await page.waitForTimeout(200);
  const before = await lab.topic(0);
  await text(lab).press("Control+End");
  await text(lab).pressSequentially('Stocks, "Rain, 雨');
  await expect(page.locator("#text-note")).toContainText("Line 24");
  await expect(page.locator(".lines mark")).toHaveAttribute("data-line", "24");
  await text(lab).pressSequentially('"');
  await lab.expectState({ topics: 13, requests: 24 });
  expect(await lab.topic(0)).toEqual(before);
  await page.mouse.dblclick(...before);
  await page.getByLabel("Topic name").fill('<img src=x onerror="alert(1)">');
  await lab.press("Enter");
  await expect(text(lab)).toHaveValue(/^"<img src=x onerror=""alert\(1\)"">", Bonds\n/);
  await lab.click("Go to end");
  await expect(page.getByTestId("tile").filter({ hasText: "<img src=x" }).first()).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});

test("the wheel zooms, and Fit undoes it", async ({ lab, page }) => {
  const before = await lab.topic(4);
  await page.mouse.move(...(await lab.topic(2)));
  await page.mouse.wheel(0, -200);
  const shift = async () => Math.hypot(...(await lab.topic(4)).map((place, axis) => place - before[axis]));
  await expect.poll(shift).toBeGreaterThan(30);
  await lab.click("Fit to view");
  expect(await lab.topic(4)).toEqual(before);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("fingers draw and pinch, with the picture, sentence and transport in view", async ({ lab, page }) => {
    for (const part of [lab.stage, lab.narration, lab.button("Play")]) await expect(part).toBeInViewport({ ratio: 1 });
    const session = await page.context().newCDPSession(page);
    const swipe = async (...frames) => {
      for (const [index, points] of [...frames, []].entries()) {
        const type = index === 0 ? "touchStart" : points.length ? "touchMove" : "touchEnd";
        await session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
      }
    };
    await lab.button("Draw").tap();
    await swipe([await lab.topic(0)], [await lab.spot(0.5, 0.5)], [await lab.topic(11)]);
    await lab.expectState({ requests: 24 });
    const gap = async () => (await lab.topic(8))[0] - (await lab.topic(2))[0];
    const before = await gap();
    await swipe([await lab.spot(0.4, 0.5), await lab.spot(0.6, 0.5)], [await lab.spot(0.35, 0.5), await lab.spot(0.65, 0.5)]);
    await expect.poll(gap).toBeCloseTo(before * 1.5, -1);
  });
});
