import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, Lab, test } from "./lab.js";
import { faults, shown } from "./legibility.js";

const VERSION_3 = readFileSync(new URL("../fixtures/lesson-v3.md", import.meta.url), "utf8");
const title = (page) => page.getByTestId("slide-title");

for (let number = 1; number <= 9; number++) {
  test(`every click of lesson ${number} shows something new, in text that is large, whole and clear`, async ({ lab, page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await lab.open(`#lesson=${number}&present=1`);
    const [slide, found] = [page.getByTestId("slide"), []];
    const last = number === 9 ? "your-turn" : undefined;
    for (let clicks = 0, before = ""; ; clicks++) {
      expect(clicks).toBeLessThan(200);
      await shown(lab);
      const [id, markup] = await slide.evaluate((it) => [it.dataset.slide, it.innerHTML]);
      if (!markup.includes(`>${number} · `)) break;
      found.push(...(await page.evaluate(faults)).map((fault) => `${id}, click ${clicks}: ${fault}`));
      expect(markup, id).not.toBe(before);
      await expect(lab.notice).toHaveCount(0);
      if (id === last) break;
      before = markup;
      await lab.press("PageDown");
    }
    expect(found).toEqual([]);
  });
}

test("each layout holds at 16:9 and at 4:3, with the title as its largest words", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce", colorScheme: "dark" });
  await lab.upload("three.md", VERSION_3);
  await expect(title(page)).toContainText("Peeling pays");
  await lab.open(`${new URL(await link(lab)).hash}&present=1`);
  for (const number of ["1", "2", "3", "4", "5", "6"]) {
    for (const key of ["o", number, "Enter"]) await lab.press(key);
    await expect(page.getByTestId("slide")).toContainText(`Slide ${number} of 6`);
    for (const [width, height] of [[1920, 1080], [1024, 768]]) {
      await page.setViewportSize({ width, height });
      await shown(lab);
      expect(await page.evaluate(faults), `slide ${number} at ${width}`).toEqual([]);
      const sizes = await page.locator(".slide-title, .slide-words p").evaluateAll((all) => all.map((it) => parseFloat(getComputedStyle(it).fontSize)));
      expect(sizes[0]).toBeGreaterThan(1.3 * Math.max(0, ...sizes.slice(1)));
    }
  }
});

async function link(lab) {
  await lab.click("Share");
  return lab.page.getByLabel("Link", { exact: true }).inputValue();
}

test("a slider reruns the slide, and the clicker goes on from it", async ({ lab, page }) => {
  await lab.open("#lesson=1&slide=one-channel&present=1");
  const slider = await page.getByRole("slider", { name: "k" }).boundingBox();
  await page.mouse.click(slider.x + 2, slider.y + slider.height / 2);
  await expect(page.getByTestId("slide")).toContainText("total load is 12");
  await lab.press("ArrowRight");
  await expect(page.getByRole("slider", { name: "k" })).toHaveValue("3");
  await expect(page.getByTestId("slide")).toContainText("total load is 6");
});

test("O shows every slide with its picture, to jump by click or by number", async ({ lab, page }) => {
  await lab.open("#lesson=tour&present=1");
  await lab.press("o");
  const overview = page.getByTestId("overview");
  await expect(overview.locator(".slide-title")).toHaveCount(await overview.locator(".still").count(), { timeout: 60_000 });
  await expect(overview.locator(".still").first().locator("svg")).toContainText("wants Jazz and Blues");
  await expect(overview).not.toContainText("touch only three");
  await overview.getByRole("button", { name: /Peeling leaves a dense core/ }).click();
  await expect(page).toHaveURL(/lesson=tour&slide=core/);
  for (const key of ["o", "1", "1", "Enter"]) await lab.press(key);
  await expect(page.getByTestId("slide")).toContainText("Slide 11 of");
  for (const key of ["o", "Escape"]) await lab.press(key);
  await expect(overview).toHaveCount(0);
  await expect(page.locator(".presenting")).toBeVisible();
});

test("the Lessons tab has a thumbnail for each lesson", async ({ lab, page }) => {
  await lab.click("Lessons");
  await expect(page.locator(".lesson-card .slide-title")).toHaveCount(10, { timeout: 60_000 });
});

test("an offline file opens on its lesson, with its typefaces and a presenter's window that drives it", async ({ lab: hosted, browser }, info) => {
  const offlineFile = async (lab, name) => {
    for (const button of ["Export", "Whole lesson…"]) await lab.click(button);
    writeFileSync(info.outputPath(name), await lab.download(() => lab.page.getByRole("button", { name: "Offline file" }).click()));
    return pathToFileURL(info.outputPath(name)).href;
  };
  await hosted.upload("three.md", VERSION_3);
  const context = await browser.newContext({ offline: true });
  const lab = new Lab(await context.newPage(), await offlineFile(hosted, "three.html"));
  const { page } = lab;
  await lab.open();
  await expect(title(page)).toHaveText("Peeling pays 20");
  const loadedFaces = () => page.evaluate(() => [...document.fonts].filter((face) => face.status === "loaded").map((face) => face.family));
  await expect.poll(loadedFaces).toEqual(expect.arrayContaining(["Slide Text", "Slide Maths"]));

  const [presenter] = await Promise.all([page.waitForEvent("popup"), lab.press("p")]);
  await expect(presenter.getByTestId("speaker-notes")).toHaveText("One. Two.");
  await expect(page.locator("body")).not.toContainText("One.");
  await expect(presenter.locator(".slide-title")).toHaveText(["Peeling pays 20", "Peeling pays 20", "Lights"]);
  await expect(presenter.getByRole("timer")).toHaveText(/^0:(0[1-9]|[1-5]\d)$/);
  await presenter.keyboard.press("PageDown");
  await lab.press("PageDown");
  await expect(title(page)).toHaveText("Lights");
  await expect(presenter.locator(".slide-title")).toHaveText(["Lights", "Lights", "A board"]);
  await presenter.keyboard.press("o");
  await expect(presenter.locator("#thumbnails .slide-title")).toHaveCount(6);
  await expect(page.getByTestId("overview")).toHaveCount(0);
  await presenter.getByRole("button", { name: "4. A chart" }).click();
  await expect(title(page)).toHaveText("A chart");
  await presenter.getByRole("button", { name: "Blank" }).click();
  await expect(page.getByTestId("blank")).toBeVisible();
  await Promise.all([presenter.waitForEvent("close"), lab.press("Escape")]);

  await lab.open("#lesson=2");
  const second = new Lab(await context.newPage(), await offlineFile(lab, "two.html"));
  await second.open();
  await expect(title(second.page)).toContainText("Channel allocation");
  expect([...lab.errors, ...second.errors]).toEqual([]);
  await context.close();
});

test("the presenter sees the next click before the room does, on a slide of the room's shape", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await lab.open("#lesson=6&slide=lemma-4-2&present=1");
  await expect(page.getByTestId("proof")).toContainText("Lemma 4.2");
  const [presenter] = await Promise.all([page.waitForEvent("popup"), lab.press("p")]);
  const toCome = presenter.locator("#after-click");
  await expect(toCome).toContainText("has the same number of topics");
  await expect(page.getByTestId("proof")).not.toContainText("has the same number of topics");
  await lab.press("PageDown");
  await expect(page.getByTestId("proof")).toContainText("has the same number of topics");
  await expect(toCome).toContainText("No two requests are the same");
  const { width, height } = await presenter.locator("#now").boundingBox();
  expect(width / height).toBeCloseTo(4 / 3, 1);
});

test("the presenter can drag the room's slider", async ({ lab, page }) => {
  await lab.open("#lesson=1&slide=one-channel&present=1");
  await expect(page.getByTestId("slide")).toContainText("total load is 9");
  const [presenter] = await Promise.all([page.waitForEvent("popup"), lab.press("p")]);
  const track = presenter.locator("#now .slide-knob > i");
  await expect(presenter.locator("#after-click")).toContainText("total load is 6");
  const { x, y, height } = await track.boundingBox();
  await presenter.mouse.click(x + 1, y + height / 2);
  await expect(page.getByTestId("slide")).toContainText("total load is 12");
});

test("a number and Enter go to that slide", async ({ lab, page }) => {
  await lab.open("#lesson=6&present=1");
  await expect(title(page)).toBeVisible();
  await lab.press("4");
  await lab.press("Enter");
  await expect(title(page)).toHaveText("A tie can go either way");
});

test("an open page follows the system's theme", async ({ lab, page }) => {
  await lab.open("#lesson=1");
  await expect(title(page)).toBeVisible();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a picture gives way to a displayed formula below it", async ({ lab, page }) => {
  await lab.upload("tall.md", "% channel-lab lesson 3\n# T\n## S\n@ example=two-triangles&from=end\n% replace\nSo $$\\sum_{i=1}^k \\frac{m_i}{k}$$\n");
  const formula = page.locator(".slide-sentence .display");
  await expect(formula).toBeInViewport({ ratio: 1 });
  const [picture, words] = await Promise.all([page.locator(".slide-picture"), page.locator(".slide-sentence")].map((it) => it.boundingBox()));
  expect(picture.y + picture.height).toBeLessThanOrEqual(words.y);
});
