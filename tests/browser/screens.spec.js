import { expect, test } from "./lab.js";

const TASK = "#example=news-desk&v=2&task=1.1.20.reach";
const SIZES = [[1366, 768], [1024, 768], [390, 664], [844, 390], [683, 384]];
const LINKS = [
  "#example=news-desk",
  "#step=36",
  "#step=47&view=matrix",
  "#step=47&view=by-channel",
  "#example=two-triangles&step=9&view=broadcast",
  "#example=round-table&step=8",
  "#example=languages&step=30",
  "#example=weather-belt&k=20&step=24",
  "#example=stock-ticker&step=4",
  "#example=random-trap&versus=optimum&step=15",
  "#proof=lemma-4.1&step=2",
  "#tab=compare",
  "#tab=experiment",
  "#tab=hardness",
  "#tab=try",
  "#tab=try&predict=1",
  "#lesson=1&slide=2",
  "#lesson=2&slide=3",
  "#lesson=6&slide=2",
  "#lesson=7&slide=3",
  "#lesson=7&slide=6",
  "#lesson=8&slide=2",
  "#step=36&present=1",
  "#lesson=6&slide=2&present=1",
  TASK,
];

/** Runs in the page. Where the page `mayScroll`, what is below the fold counts too. */
function faults(mayScroll) {
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility() && !it.closest(".unseen"));
  const visiblePart = (element) => {
    let { top, bottom } = element.getBoundingClientRect();
    for (let frame = element.parentElement; frame; frame = frame.parentElement) {
      if (mayScroll && frame === document.documentElement) break;
      const { overflowY, display } = getComputedStyle(frame);
      if ((overflowY === "visible" || display === "contents") && frame !== document.documentElement) continue;
      const box = frame === document.documentElement ? { top: 0, bottom: innerHeight } : frame.getBoundingClientRect();
      [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
    }
    return { top, bottom };
  };
  const inView = (element) => visiblePart(element).bottom - visiblePart(element).top;
  const found = [];
  // On an upright slide, two pictures stand one above the other.
  const [upper, lower] = shown(".slide-panes .drawn");
  const areStacked = lower && lower.getBoundingClientRect().top >= upper.getBoundingClientRect().bottom;
  const share = Math.max(areStacked ? inView(upper) + inView(lower) : 0, ...shown(".stage, .drawn, .comparison").map(inView)) / innerHeight;
  if (share < 0.4) found.push(`the picture has ${Math.round(share * 100)}% of the height`);
  if (document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls sideways");
  const blocks = shown(".stage, .narration p, .counters, .code, .details, .words, .slide-words, .slide-title, .transport").filter((it) => inView(it) > 0);
  const boxes = blocks.map((block) => Object.assign(block.getBoundingClientRect().toJSON(), visiblePart(block)));
  for (const [index, a] of boxes.entries()) {
    const other = boxes.slice(0, index).findIndex((b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1);
    if (other >= 0) found.push(`${blocks[index].className || "the sentence"} is over ${blocks[other].className || "the sentence"}`);
  }
  for (const chart of shown(".details .drawn")) if (chart.clientHeight < 140) found.push("the chart has collapsed");
  for (const control of mayScroll ? shown("header :is(button, select), footer :is(button, select)") : []) {
    if (control.getBoundingClientRect().right > innerWidth) found.push(`${control.textContent} is out of reach`);
  }
  return found;
}

/** Runs in the page. */
const isCut = (it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight + 1;

async function checkEverySize(page, link) {
  for (const [width, height] of [...SIZES, [320, 256]]) {
    await page.setViewportSize({ width, height });
    await expect.configure({ soft: true }).poll(() => page.evaluate(faults, height < 300), `${link} at ${width} × ${height}`).toEqual([]);
  }
}

for (const link of LINKS) {
  test(`the picture has 40% of every screen, and nothing is over it: ${link.slice(0, 50)}`, async ({ lab, page }) => {
    await lab.open(link);
    await checkEverySize(page, link);
    if (link !== TASK) return;
    await page.getByLabel("Your name").fill("Ada");
    await lab.click("Start");
    await expect(lab.stage).toBeVisible();
    await checkEverySize(page, "the task at work");
  });
}

test("the first screen has 28 controls at most, and opens with the problem", async ({ lab, page }) => {
  await expect(page.getByTestId("lower-bound")).toHaveText("19");
  const controls = page.locator("button, select, input, a, summary, textarea").filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(28);
  const problem = await page.getByTestId("problem").boundingBox();
  expect(problem.y).toBeLessThan((await lab.stage.boundingBox()).y);
  await expect(lab.button("Start lesson 1")).toBeVisible();
  await lab.click("Examples");
  await expect(page.locator(".gallery button").first()).toContainText("Blank");
  await lab.press("Escape");
  await lab.click("Draw");
  for (const name of ["Move", "Erase", "Pan", "Text", "Undo", "Arrange", "Why?", "Bounds"]) await expect(lab.button(name)).toBeVisible();
  await expect(page.getByLabel("Step size")).toBeVisible();
});

test("the lower bound is shown only once it is final", async ({ lab, page }) => {
  await page.addInitScript(() => {
    window.bounds = new Set();
    const note = () => window.bounds.add(document.querySelector("[data-testid=lower-bound]")?.textContent);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await lab.open();
  await expect(page.getByTestId("lower-bound")).toHaveText("19");
  expect(await page.evaluate(() => [...window.bounds].filter((text) => /\d/.test(text)))).toEqual(["19"]);
});

test("forced colours keep the timeline and the badges", async ({ lab, page }) => {
  await lab.open("#example=weather-belt&step=5");
  const colours = () => Promise.all([".track i", ".narration .badge"].map((selector) =>
    page.locator(selector).first().evaluate((element) => getComputedStyle(element).backgroundColor)));
  await page.emulateMedia({ reducedMotion: "reduce" });
  const usual = await colours();
  await page.emulateMedia({ forcedColors: "active" });
  expect(await colours()).toEqual(usual);
  await expect(page.getByLabel("Algorithm", { exact: true })).toHaveCSS("appearance", "auto");
  expect(await lab.button("Examples").evaluate((it) => getComputedStyle(it, "::after").content)).toContain("▾");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("Present keeps its key whole and its buttons off the sentence", async ({ lab, page }) => {
    await lab.open("#step=38&present=1");
    await expect(page.locator(".key .sign")).toHaveCount(5);
    const [key, sentence, remote] = await Promise.all([".key", ".narration", ".remote"].map((it) => page.locator(it).boundingBox()));
    for (const entry of await page.locator(".key > span:has(.sign)").all()) {
      const box = await entry.boundingBox();
      expect([box.y >= key.y, box.y + box.height <= key.y + key.height]).toEqual([true, true]);
    }
    expect(sentence.y + sentence.height).toBeLessThanOrEqual(remote.y);
    await lab.button("Step forward").tap();
    await lab.expectState({ step: 39 });
  });

  test("Present keeps the tiles' names", async ({ lab }) => {
    await lab.open("#step=47&present=1");
    await expect(lab.stage.locator(".tile-name")).toHaveCount(20);
  });

  test("hints say Tap", async ({ lab, page }) => {
    for (const link of ["#step=2", "#example=weather-belt&step=2", "#tab=try", "#tab=try&predict=1", "#tab=experiment", "#prices=1"]) {
      await lab.open(link);
      await expect(page.locator("main")).toContainText(/\btap\b/i, { useInnerText: true });
      await expect(page.locator("main")).not.toContainText(/\bclick\b/i, { useInnerText: true });
    }
  });
});

test("two runs on a phone have their names, a key to what is drawn, and whole sentences", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#example=random-trap&versus=optimum");
  const pair = page.getByTestId("pair");
  const key = pair.locator(".heading small");
  await expect(pair.locator("text.label")).toHaveCount(12);
  const bar = await page.locator(".transport").boundingBox();
  for (let step = 0; step <= 15; step++) {
    await lab.seek(step);
    await expect(page.getByLabel("Timeline")).toHaveValue(String(step));
    const bottoms = await pair.locator(".narration p").evaluateAll((all) => all.map((it) => it.getBoundingClientRect().top + it.scrollHeight));
    expect(Math.max(...bottoms), `step ${step}`).toBeLessThanOrEqual(bar.y);
  }
  await expect(pair.locator("text.on-many")).toHaveCount(12);
  await expect(key).toHaveText(/on 3 channels.*not needed/);
  await expect(pair.locator("text.tile-name:visible")).toHaveCount(43);

  // Where the tiles have no room for names, a tap lists them.
  await lab.open("#example=weather-belt&versus=optimum&k=20&step=99");
  await pair.locator(".lane").first().click({ force: true });
  await expect(pair.locator(".narration:visible")).toHaveText(/^Channel 1 sends \w+.*\.$/);

  // Present keeps the two side by side.
  await lab.open("#example=news-desk&versus=optimum&step=47&present=1");
  await expect(key).toContainText("Click for names", { useInnerText: true });
  const unnamed = pair.locator("text.label", { hasText: "Weather" });
  await expect(unnamed).toHaveCount(0);
  await pair.locator("circle.topic").nth(8).click({ force: true });
  await expect(unnamed).toHaveCount(2);
  await page.setViewportSize({ width: 1366, height: 768 });
  await lab.open("#example=news-desk&versus=optimum&step=5");
  await expect(key).toHaveText(/3 left.*requests at a topic/);
});

test("beside peeling the discs have their channels' numbers, unless those could be taken for degrees", async ({ lab, page }) => {
  const pair = page.getByTestId("pair");
  await lab.open("#example=news-desk&versus=optimum&step=5");
  await expect(pair.locator("text.unit")).toHaveCount(11);
  await expect(pair.locator("text.number")).toHaveCount(19);
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#example=news-desk&versus=optimum&step=5&present=1");
  await expect(pair.locator("text.figure")).toHaveCount(11);
  await expect(pair.locator("text.unit")).toHaveCount(0);
  await expect(pair.locator("circle.wedge, path.wedge")).toHaveCount(19);
  await expect(pair.locator("text.number")).toHaveCount(0);
});

test("the narrowest phones show the tab's name and the goal whole", async ({ lab, page }) => {
  await lab.open("#step=5");
  for (const width of [320, 360]) {
    await page.setViewportSize({ width, height: 600 });
    expect((await page.getByLabel("Go to tab").boundingBox()).width).toBeGreaterThan(70);
    expect(await page.locator(".in-brief small").evaluate(isCut)).toBe(false);
  }
});

test("on a phone a reduction's two graphs and its sentence are in sight together", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#tab=hardness&step=5");
  const graphs = page.locator(".panes .drawn");
  for (const part of [graphs.nth(0), graphs.nth(1), lab.narration]) await expect(part).toBeInViewport({ ratio: 1 });
});

test("at 320 by 256 a pair's buttons, the goal of Try it and the studies are whole", async ({ lab, page }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  await lab.open("#example=random-trap&versus=optimum&step=15");
  await expect(page.locator(".pair text.label")).toHaveCount(12);
  for (const part of await page.locator(".run-switch :is(.run, b)").all()) expect(await part.evaluate(isCut)).toBe(false);
  await lab.open("#example=news-desk&tab=try");
  expect(await page.locator(".verdict").evaluate(isCut)).toBe(false);
  await lab.open("#example=news-desk&tab=compare");
  await expect(page.locator(".comparison")).toContainText("optimal");
  expect(await page.locator(".comparison").evaluate(isCut)).toBe(false);
  await lab.open("#example=news-desk&tab=experiment");
  await expect(page.getByText("At your k = 6").first()).toBeVisible();
});

test("the list of messages to lose can be closed while the parameters are open", async ({ lab, page }) => {
  await lab.open("#example=round-table&step=7");
  await lab.click("Parameters");
  await lab.click("Lose a message or a server…");
  await page.locator(".offers > .square").click();
  await expect(page.locator(".offers")).toHaveCount(0);
});

test("on a phone the key says that the graph shows one of many channels", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#example=weather-belt&k=20&step=85");
  for (const words of ["the graph shows channel 5", "not on ch. 5"]) {
    await expect(page.getByText(words)).toBeInViewport({ ratio: 1 });
  }
});

test("on a phone each entry of the key is whole", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#example=weather-belt&step=12");
  await expect(page.locator(".key").getByText(/serves (nothing new|no new request)/)).toBeInViewport({ ratio: 0.9 });
  await lab.open("#example=weather-belt&step=5");
  await expect(page.locator(".key .sign")).toHaveCount(6);
  const cut = await page.locator(".key").evaluate((key) => {
    const frame = key.getBoundingClientRect();
    const isCut = (box) => box.top < frame.top || box.bottom > frame.bottom || box.right > frame.right;
    return [...key.querySelectorAll(":scope > span:has(.sign)")].filter((entry) => isCut(entry.getBoundingClientRect())).length;
  });
  expect(cut).toBe(0);
});

test("the key's entries keep clear of a decision and its result", async ({ lab, page }) => {
  await lab.open("#example=round-table&step=7");
  await page.getByRole("button", { name: /^Lose a message/ }).click();
  await page.getByRole("button", { name: /^Art → Music/ }).click();
  await expect(page.getByTestId("decision")).toContainText("Final load 15 instead of 13");
  await lab.seek(8);
  const covered = () => {
    const decision = document.querySelector(".decision").getBoundingClientRect();
    const isUnder = (box) => box.right > decision.left && box.top < decision.top + decision.height / 2;
    const entries = [...document.querySelectorAll(".key > span:has(.sign)")];
    return entries.filter((entry) => isUnder(entry.getBoundingClientRect())).map((entry) => entry.textContent);
  };
  for (const [width, height] of [[1366, 768], [1024, 768], [844, 390], [390, 844]]) {
    await page.setViewportSize({ width, height });
    expect(await page.evaluate(covered), `${width} × ${height}`).toEqual([]);
  }
});

test("on a phone the list of messages leaves the graphs in sight, and a loss leaves the key", async ({ lab, page }) => {
  for (const [width, height] of [[844, 390], [390, 664]]) {
    await page.setViewportSize({ width, height });
    await lab.open("#example=round-table&step=7");
    await page.getByRole("button", { name: /^Lose a message/ }).click();
    const list = await page.locator(".decision .panel").boundingBox();
    const bottoms = await page.locator("text.label").evaluateAll((all) => all.map((it) => it.getBoundingClientRect().bottom));
    expect(bottoms).toHaveLength(14);
    expect(Math.max(...bottoms), `${width} × ${height}`).toBeLessThan(list.y);
    await lab.click("Close the list");
    await expect(page.locator(".decision .panel")).toHaveCount(0);
  }
  await page.getByRole("button", { name: /^Lose a message/ }).click();
  await page.getByRole("button", { name: /^Art → Music/ }).click();
  await expect(page.getByText("Final load 15 instead of 13")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".key").getByText("told its neighbour")).toBeVisible();
  await lab.click("Undo your changes");
  await lab.expectState({ changes: 0 });
  await lab.click("Show A’s messages");
  await expect(lab.button("Show B’s messages")).toBeVisible();
});

test("a phone shows one of two runs with all its names, under both their costs", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#example=news-desk&versus=optimum&step=99");
  const shown = page.locator(".pair figure:visible");
  const choices = page.getByRole("group", { name: "Run in the picture" }).getByRole("button");
  await expect(choices).toHaveText(["Greedy peeling20", "The optimum19", "Both graphs"]);
  await expect(shown.locator("text.label")).toHaveCount(12);
  await expect(shown.locator("text.tile-name")).toHaveCount(20);
  await choices.nth(1).click();
  await expect(shown.locator("text.tile-name")).toHaveCount(19);
  await lab.click("Both graphs");
  await expect(page.locator(".pair text.label")).toHaveCount(24);
  await expect(page.locator(".pair .narration:visible")).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(shown.locator("text.tile-name")).toHaveCount(39);
});

test("Compare's button covers no caption, and on a laptop the lanes stand one above the other", async ({ lab, page }) => {
  await lab.open("#tab=compare");
  const marks = page.locator(".panes mark");
  await expect(marks).toHaveCount(2);
  for (const [width, height] of [[1024, 768], [1366, 768]]) {
    await page.setViewportSize({ width, height });
    const [mark, button] = [await marks.last().boundingBox(), await lab.button("Step side by side").boundingBox()];
    expect(button.y).toBeGreaterThan(mark.y + mark.height);
  }
  const [first, second] = await page.locator(".panes .drawn").evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
  expect(second.left).toBe(first.left);
  expect(second.bottom).toBeLessThanOrEqual(768);
});

test("on a short phone the choice of view stays in sight, and the first step moves no button", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open();
  const before = await lab.button("Step forward").boundingBox();
  await lab.click("Step forward");
  await expect(page.getByLabel("Timeline")).toHaveValue("1");
  expect(await lab.button("Step forward").boundingBox()).toEqual(before);
  await lab.seek(47);
  await expect(page.getByLabel("Kind of picture")).toBeInViewport({ ratio: 1 });
  await page.getByLabel("Kind of picture").selectOption("by-channel");
  await expect(page.locator("text.caption")).toHaveCount(20);
});

test("on a short phone the settings fold into a row with the goal, and unfold on a tap", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#example=round-table&step=7");
  await expect(page.locator("header").getByText("A server is a channel in the making")).toBeVisible();
  await lab.seek(15);
  await expect(page.locator("header").getByText("up to 7 requests a channel")).toBeInViewport({ ratio: 1 });
  await expect(lab.button("Increase k")).toBeHidden();
  await page.getByRole("button", { name: /Settings/ }).click();
  await expect(page.getByText("Seed", { exact: true })).toBeVisible();
  await lab.click("Increase k");
  await expect(page.getByLabel("k", { exact: true })).toHaveValue("8");
});

test("a tab opens at its top, wherever the one before was scrolled to", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#tab=compare");
  await lab.button("Step side by side").scrollIntoViewIfNeeded();
  expect(await page.locator(".study").evaluate((it) => it.scrollTop)).toBeGreaterThan(200);
  await page.locator("nav select").selectOption({ label: "Try it" });
  await expect(lab.stage).toBeInViewport({ ratio: 1 });
});
