// Photographs each link at each size of screen, and lays all the pictures out on one contact sheet.
import { chromium } from "@playwright/test";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { launchOptions } from "./launch.js";
import { serve, target } from "./server.js";

const USAGE = `usage: scripts/screenshots [--size WxH]... [--dark] [--list FILE] [--out FOLDER] [--site URL] [LINK]...

  LINK    A link, or its part after #, as in 'lesson=6&slide=2&present=1'
  --size  The default is 1920x1080, 1366x768, 390x844 and 844x390
  --list  A file with one link a line
  --out   The default is target/screenshots
  --site  A page that is being served, as by scripts/dev. Nothing is built then

Paths count from the project's root.`;
const USUAL_SIZES = ["1920x1080", "1366x768", "390x844", "844x390"];
/** A screen with a shorter side than this is a phone's, and is touched. */
const PHONE_SIDE = 500;
/** In milliseconds. Long work that has not ended by then is photographed as it is. */
const PATIENCE = 15_000;

/** @typedef {{width: number, height: number}} Size */
/** @typedef {{file: string, size: Size, errors: string[]}} Shot */

/** @param {string} text @returns {Size} */
function sizeOf(text) {
  const match = /^([1-9]\d{1,3})x([1-9]\d{1,3})$/.exec(text);
  if (!match) throw new Error(`A size is written as 1366x768, not as “${text}”.`);
  return { width: Number(match[1]), height: Number(match[2]) };
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      size: { type: "string", multiple: true },
      dark: { type: "boolean" },
      list: { type: "string" },
      out: { type: "string" },
      site: { type: "string" },
      help: { type: "boolean" },
      // Only reads the arguments, so that a mistake shows before the build.
      check: { type: "boolean" },
    },
  });
  const listed = values.list ? readFileSync(values.list, "utf8").split("\n") : [];
  const links = [...positionals, ...listed.map((line) => line.trim()).filter(Boolean)];
  if (!links.length && !values.help) throw new Error("Name at least one link.");
  const fragments = links.map((link) => link.replace(/^[^#]*#/, ""));
  const folder = resolve(values.out ?? join(target, "screenshots"));
  return { ...values, fragments, folder, sizes: (values.size ?? USUAL_SIZES).map(sizeOf) };
}

/** @param {import("@playwright/test").Page} page @returns {Promise<void>} */
async function waitUntilStill(page) {
  await page.waitForFunction(() => "channelLab" in window && document.documentElement.dataset.parts);
  const isIdle = () =>
    !document.querySelector(".busy, .arriving") && !document.querySelector(".counters")?.textContent?.includes("…");
  await page.waitForFunction(isIdle, null, { timeout: PATIENCE }).catch(() => {});
  // A picture is measured in one frame and drawn in the next.
  await page.evaluate(async () => {
    await document.fonts.ready;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/**
 * Each has a new profile, so that no stored work shows.
 * @param {import("@playwright/test").Browser} browser @param {string} url @param {Size} size @param {string} file
 * @returns {Promise<Shot>}
 */
async function shoot(browser, url, size, file) {
  const isPhone = Math.min(size.width, size.height) < PHONE_SIDE;
  const page = await browser.newPage({
    viewport: size,
    hasTouch: isPhone,
    isMobile: isPhone,
    colorScheme: given.dark ? "dark" : "light",
    reducedMotion: "reduce",
    serviceWorkers: "block",
  });
  /** @type {string[]} */
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  await waitUntilStill(page);
  errors.push(...(await page.getByRole("alert").allInnerTexts()));
  await page.screenshot({ path: join(given.folder, file) });
  await page.close();
  return { file, size, errors };
}

/** @param {string} text @returns {string} */
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param {{fragment: string, shots: Shot[]}[]} rows @returns {string} */
function contactSheet(rows) {
  /** @param {Shot} shot */
  const figure = ({ file, size }) =>
    `<figure><a href="${file}"><img src="${file}" alt=""></a><figcaption>${size.width} × ${size.height}</figcaption></figure>`;
  const sections = rows.map(
    ({ fragment, shots }) => `<h2>#${escaped(fragment.slice(0, 160))}</h2><div>${shots.map(figure).join("")}</div>`,
  );
  return `<!doctype html><meta charset="utf-8"><title>Contact sheet</title><style>
    body { width: max-content; margin: 0; padding: 4px 20px 20px; font: 14px sans-serif; background: #ddd }
    h2 { margin: 16px 0 6px; font: bold 15px monospace }
    div { display: flex; gap: 14px }
    figure { margin: 0 }
    img { display: block; height: 300px; margin-bottom: 4px }
  </style>${sections.join("\n")}`;
}

/** @returns {Promise<void>} */
async function shootAll() {
  mkdirSync(given.folder, { recursive: true });
  const host = given.site ? undefined : await serve();
  const browser = await chromium.launch(launchOptions);
  const rows = [];
  for (const [index, fragment] of given.fragments.entries()) {
    const stem = `${index + 1}-${fragment.replace(/[^a-z0-9.]+/gi, "-").slice(0, 60)}`;
    const shots = [];
    for (const size of given.sizes) {
      const shot = await shoot(browser, `${given.site ?? host?.url}#${fragment}`, size, `${stem}-${size.width}x${size.height}.png`);
      console.log(join(given.folder, shot.file));
      shot.errors.forEach((error) => console.warn(`  The page reports: ${error.replace(/\s+/g, " ")}`));
      shots.push(shot);
    }
    rows.push({ fragment, shots });
  }
  const sheet = join(given.folder, "contact-sheet");
  writeFileSync(`${sheet}.html`, contactSheet(rows));
  const page = await browser.newPage();
  await page.goto(pathToFileURL(`${sheet}.html`).href);
  await page.locator("body").screenshot({ path: `${sheet}.png` });
  console.log(`${sheet}.png`);
  await browser.close();
  host?.close();
}

/** @type {ReturnType<typeof readArguments>} */
let given;
try {
  given = readArguments();
} catch (error) {
  console.error(`error: ${/** @type {Error} */ (error).message}\n\n${USAGE}`);
  process.exit(2);
}
if (given.help) console.log(USAGE);
else if (!given.check) await shootAll();
