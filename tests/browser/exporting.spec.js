import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "./lab.js";

const AWKWARD = 'a_b & 5%, \\input{x}#1, <b>$^~\n\\input{x}#1, Zoé 雨\nZoé 雨, a_b & 5%\n<b>$^~\n';

async function exported(lab, ...buttons) {
  await lab.click("Export");
  for (const name of buttons.slice(0, -1)) await lab.click(name);
  return lab.download(() => lab.click(buttons.at(-1)));
}

test.beforeEach(async ({ lab }) => {
  await lab.load(AWKWARD, "awkward.txt");
  await lab.run({ algorithm: "ep-peel", k: 2 });
  await lab.click("Go to end");
});

test("the picture exports as SVG, PNG and TikZ, with its labels as text", async ({ lab, page }) => {
  const labels = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, "image/svg+xml");
    return [...drawing.querySelectorAll("text, parsererror")].map((label) => label.textContent);
  }, String(await exported(lab, "SVG")));
  const names = labels.filter((label) => label.length > 1 && !/^Channel|^load |^Total|requests$|sent again/.test(label));
  expect([...new Set(names)].sort()).toEqual(["<b>$^~", "Zoé 雨", "\\input{x}#1", "a_b & 5%"]);
  expect((await exported(lab, "PNG")).readUInt32BE(16)).toBe(2 * Math.round((await lab.stage.boundingBox()).width));
  expect(String(await exported(lab, "TikZ"))).toContain("{a\\_b \\& 5\\%}");
});

test("a range of steps prints one step a page", async ({ lab, context }) => {
  const { steps } = await lab.state();
  const handout = await context.newPage();
  await handout.setContent(String(await exported(lab, "Steps as pages…", "Handout to print")));
  await expect(handout.locator("section p").last()).toHaveText(await lab.narration.textContent());
  await expect(handout.locator("b")).toHaveCount(0);
  expect(String(await handout.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g)).toHaveLength(steps + 1);
});

/** Of an exported picture, where each is drawn just before its name. */
async function costs(picture, name) {
  const texts = await picture.locator("text").allTextContents();
  return texts.filter((_, index) => texts[index + 1]?.startsWith(name));
}

test("two runs export together, each under its name", async ({ lab, context }) => {
  await lab.open("#example=random-trap&versus=optimum&step=15");
  await expect(lab.page.getByTestId("pair")).toBeVisible();
  const file = await context.newPage();
  await file.setContent(String(await exported(lab, "SVG")));
  await expect(file.locator("text", { hasText: /^(Random placement|The optimum)$/ })).toHaveCount(2);
  expect(await costs(file, "Largest load")).toEqual(["11", "2"]);
  await expect(file.locator("text", { hasText: /^A faded tile|^The figure after ×/ })).toHaveCount(2);

  await lab.open("#example=news-desk&versus=ep-trivial");
  await expect(lab.page.getByTestId("pair")).toBeVisible();
  await file.setContent(String(await exported(lab, "Steps as pages…", "Handout to print")));
  const steps = Number(await lab.page.getByLabel("Timeline").getAttribute("max"));
  await expect(file.locator("section")).toHaveCount(steps + 1);
  await expect(file.locator("h2").last()).toHaveText(`Step ${steps} of ${steps} · total load 20 against 46`);
  expect(await costs(file.locator("section").last(), "Total load")).toEqual(["20", "46"]);
});

test("TikZ and Beamer compile", async ({ lab }, info) => {
  test.skip(!process.env.CHANNEL_LAB_LATEX, "scripts/test-latex runs this");
  const compile = (name, text) => {
    writeFileSync(info.outputPath(name), text);
    return String(execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", name], { cwd: info.outputDir })).replaceAll("\n", "");
  };
  expect(compile("awkward.tex", await exported(lab, "TikZ"))).toContain("(1 page");
  for (const fragment of ["overload", "random-trap&versus=optimum", "study-groups&view=matrix", "stock-ticker&view=by-channel"]) {
    await lab.open(`#example=${fragment}`);
    const log = compile(`${fragment.split("&")[0]}.tex`, await exported(lab, "Steps as pages…", "Beamer frames"));
    expect(log).toContain(`(${(await lab.state()).steps + 1} pages`);
  }
});
