import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "./lab.js";

const VERSION_3 = readFileSync(new URL("../fixtures/lesson-v3.md", import.meta.url), "utf8");

test("a built-in lesson is copied, typed in, rearranged and undone, and the draft outlasts a reload", async ({ lab, page }) => {
  await lab.open("#lesson=1&slide=triangles");
  await lab.click("Edit lesson");
  const [field, preview] = [page.getByLabel("Slide text"), page.getByTestId("preview")];
  const slides = page.getByRole("list", { name: "Slides" }).getByRole("button");
  await expect(preview).toContainText("touch only three");
  await field.press("Control+End");
  await page.keyboard.type("\nMine: $m = {m}$");
  await expect(preview).toContainText(/Mine: m\s?=\s?6/);

  await page.keyboard.insertText("\n$\\frac{a}{b$");
  const line = await page.locator(".numbered-lines > .faulty").getAttribute("data-line");
  await expect(page.getByRole("alert")).toHaveText(`Line ${line}: the formula cannot be typeset: it has a { that is never closed.`);
  await expect(preview).toContainText("Mine:");
  await lab.press("Control+z");
  await expect(page.getByRole("alert")).toHaveCount(0);

  for (const button of ["Copy the slide", "Move the slide down"]) await lab.click(button);
  await slides.nth(4).dragTo(slides.nth(2));
  await expect(slides.nth(2)).toHaveAccessibleName(/Drawn as a graph/);
  await expect(slides.nth(3)).toHaveAccessibleName(/Drawn as a graph/);
  for (const button of ["Delete the slide", "Delete the slide", "Undo the last edit"]) await lab.click(button);
  await expect(slides).toHaveCount(9);

  await lab.reload();
  await lab.click("Edit lesson");
  await expect(field).toHaveValue(/Mine: \$m = \{m\}\$$/);
  await lab.click("Keep and show it");
  await expect(page.getByTestId("slide")).toContainText("Why overlap saves bandwidth (my copy)");
  await expect(page.getByTestId("slide-title")).toContainText("Drawn as a graph");
});

test("a line of signs says what it does, until the caret is in it", async ({ lab, page }) => {
  await lab.open("#lesson=1");
  await lab.click("Edit lesson");
  const meaning = page.locator('.meaning > [data-text^="Two triangles · Greedy peeling"]');
  const { x, y } = await meaning.boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await expect(meaning).toHaveCount(0);
  await page.keyboard.press("Control+End");
  await expect(meaning).toBeVisible();
});

test("a list offers the sliders that the slide's algorithm has, and words can follow one", async ({ lab, page }) => {
  await lab.open("#lesson=3&slide=misses");
  await lab.click("Edit lesson");
  const [field, sliders] = [page.getByLabel("Slide text"), page.getByRole("combobox", { name: "Slider" })];
  for (const label of ["Slider for k", "Slider for p"]) await sliders.selectOption({ label });
  expect((await field.inputValue()).match(/% slider.*/g)).toEqual(["% slider p"]);
  await field.press("Control+End");
  await page.keyboard.insertText("\n\nHere p is {p}.");
  await expect(page.getByTestId("preview")).toContainText(/Here p is 0\.\d/);
});

test("the field scrolls to a faulty line", async ({ lab, page }) => {
  await lab.open("#lesson=1");
  await lab.click("Edit lesson");
  await page.getByLabel("Slide text").fill(`## T\n% layuot two\n${"% notes A line.\n".repeat(60)}`);
  await expect(page.locator(".numbered-lines > .faulty")).toBeInViewport();
});

test("a slide takes what is on screen, with its change in words", async ({ lab, page }) => {
  for (const button of ["Lessons", "Write a new lesson…"]) await lab.click(button);
  await expect(page.getByLabel("Slide text")).toBeFocused();
  await page.keyboard.type("We take [Flights]().");
  await expect(page.getByRole("alert")).toContainText("needs a picture");
  await lab.click("Choose the picture…");
  await lab.seek(4);
  await page.evaluate(() => window.channelLab.choose("Flights"));
  await lab.click("Use what is on screen");
  await expect(page.getByLabel("Slide text")).toHaveValue(/@ example=news-desk.*from=pick\.2\n% change take Flights at pick\.2\n/);
  await expect(page.getByTestId("preview").locator("mark")).toHaveText("Flights");
});

async function exported(lab, paging, form) {
  await lab.click(paging);
  return String(await lab.download(() => lab.page.getByRole("button", { name: form }).click()));
}

async function openExport(lab) {
  await expect(lab.page.getByTestId("slide")).toBeVisible();
  for (const button of ["Export", "Whole lesson…"]) await lab.click(button);
}

test("a lesson prints with its words, formulas, charts and pictures, a page a slide or a click", async ({ lab, context }) => {
  await lab.upload("three.md", VERSION_3);
  await openExport(lab);
  const file = await context.newPage();
  const pagesInPdf = async () => String(await file.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g).length;
  await file.setContent(await exported(lab, "One page a slide", "Pages to print"));
  const pages = file.locator(".slide-page");
  await expect(pages).toHaveCount(6);
  expect(await pagesInPdf()).toBe(6);
  await expect(pages.nth(0)).toContainText("We take Flights, and <b>this</b> stays text.");
  await expect(pages.nth(1)).toContainText(/One request.*Which topic goes twice.*News does/);
  await expect(pages.nth(3).locator("svg")).toContainText("really left");
  await expect(pages.nth(5)).toContainText(/Lemma 4\.1.*Most factors cancel.*Solve for N/);
  await expect(pages.nth(5).locator("math mfrac").first()).toBeVisible();

  const overflow = (side) => side.scrollHeight - side.clientHeight;
  await expect.poll(() => pages.nth(5).locator(".slide-side").evaluate(overflow)).toBeLessThanOrEqual(1);

  await file.setContent(await exported(lab, "One page a click", "Pages to print"));
  await expect(pages.filter({ hasText: /^FrozenSlide 2Lights/ })).toHaveCount(3);
  expect(await pagesInPdf()).toBe(await pages.count());
  expect((await exported(lab, "One page a slide", "Beamer")).match(/\\begin\{frame\}/g)).toHaveLength(6);
});

test("a whole lesson's Beamer file compiles, and no frame overflows", async ({ lab }, info) => {
  test.skip(!process.env.CHANNEL_LAB_LATEX, "scripts/test-latex runs this");
  test.setTimeout(600_000);
  const compile = async (name, paging) => {
    await openExport(lab);
    const text = await exported(lab, paging, "Beamer");
    writeFileSync(info.outputPath(`${name}.tex`), text);
    const log = String(execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", name], { cwd: info.outputDir }));
    expect(log.replaceAll("\n", "")).toContain(`(${text.match(/\\begin\{frame\}/g).length} pages`);
    expect(log.match(/Overfull \\vbox.*/g)).toBeNull();
  };
  await lab.upload("three.md", VERSION_3);
  await compile("three", "One page a click");
  for (let number = 1; number <= 9; number++) {
    await lab.open(`#lesson=${number}`);
    await compile(`lesson-${number}`, "One page a slide");
  }
});
