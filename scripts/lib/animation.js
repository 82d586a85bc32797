// Films a run and a what-if in the built site, and writes them as one SVG that loops.
import { chromium } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Lab } from "../../tests/browser/lab.js";
import { launchOptions } from "./launch.js";
import { root, serve } from "./server.js";

const [WIDTH, HEIGHT] = [1280, 720];
const SECONDS_A_FRAME = 2;

/** @param {Lab} lab @returns {Promise<Buffer[]>} */
async function film(lab) {
  const frames = [];
  const shoot = async () => {
    await lab.page.mouse.move(0, 0);
    // Colours and positions ease into place.
    await lab.page.waitForTimeout(900);
    frames.push(await lab.page.screenshot({ type: "jpeg", quality: 70 }));
  };
  await lab.open("#example=news-desk");
  for (const sentence of [/peeled off next/, /peeled off and takes/, /Channel 1 takes/, /Channel 2 takes/, /has room/]) {
    await lab.stepUntil(sentence);
    await shoot();
  }
  await lab.seek(0);
  await lab.stepUntil(/peeled off next/);
  await lab.page.mouse.click(...(await lab.topic(3)));
  await shoot();
  await lab.click("Go to end");
  await shoot();
  return frames;
}

/** @param {Buffer[]} frames @returns {string} */
function looped(frames) {
  const images = frames.map((frame, shown) => {
    const values = frames.map((_, index) => Number(index === shown)).join(";");
    const timing = `dur="${frames.length * SECONDS_A_FRAME}s" calcMode="discrete" repeatCount="indefinite"`;
    const source = `data:image/jpeg;base64,${frame.toString("base64")}`;
    return `<image width="${WIDTH}" height="${HEIGHT}" href="${source}"><animate attributeName="opacity" values="${values}" ${timing}/></image>\n`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}">\n${images.join("")}</svg>\n`;
}

const site = await serve();
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
writeFileSync(join(root, "docs/animation.svg"), looped(await film(new Lab(page, site.url))));
await browser.close();
site.close();
