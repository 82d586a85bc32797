// Measures the release build in dist/ with Playwright. Arguments choose measurements by name.
import { chromium } from "@playwright/test";
import { Lab } from "../tests/browser/lab.js";
import { launchOptions } from "../tests/browser/launch.js";
import { serve } from "../tests/browser/server.js";

const report = (what, value, target) => console.log(`${what.padEnd(62)}${String(value).padStart(14)}   target: ${target}`);
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const ms = (value) => `${value.toFixed(1)} ms`;

/** Different pairs, with a mean degree of 2m/n. */
function graph(topics, requests) {
  const reach = Math.ceil(requests / topics);
  const farEnd = (edge) => Math.floor(edge / reach) + 1 + (Math.imul(edge, 0x9e3779b1) >>> 8) % Math.floor(topics / 2 / reach - 1) * reach + (edge % reach);
  return Array.from({ length: requests }, (_, edge) => `${Math.floor(edge / reach)} ${farEnd(edge) % topics}\n`).join("");
}

async function drag(lab) {
  await lab.load(graph(125, 500), "500.txt");
  await lab.press("Escape");
  await lab.click("Go to end");
  const [x, y] = await lab.topic(0);
  await lab.page.mouse.move(x, y);
  await lab.page.mouse.down();
  // One move for each frame, as a mouse gives them.
  const gaps = await lab.stage.evaluate(async (stage, [x, y]) => {
    const times = [];
    for (let frame = 0; frame < 240; frame++) {
      times.push(await new Promise(requestAnimationFrame));
      const at = { clientX: x + 60 * Math.sin(frame / 12), clientY: y + 40 * Math.cos(frame / 12) };
      stage.dispatchEvent(new PointerEvent("pointermove", { ...at, bubbles: true, pointerId: 1, pointerType: "mouse" }));
    }
    return times.slice(1).map((time, index) => time - times[index]);
  }, [x, y]);
  await lab.page.mouse.up();
  if ((await lab.topic(0))[0] === x) throw new Error("Nothing was dragged");
  report("Dragging among 500 requests, frames a second", (1000 * gaps.length / gaps.reduce((a, b) => a + b)).toFixed(1), 60);
  report("  a frame, 95th percentile", ms(percentile(gaps, 0.95)), "16.7 ms");
}

const measurements = { drag };
const chosen = process.argv.slice(2);
const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
for (const [name, measure] of Object.entries(measurements)) {
  if (chosen.length && !chosen.includes(name)) continue;
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  context.setDefaultTimeout(180_000);
  const lab = new Lab(await context.newPage(), site.url);
  await lab.open();
  await measure(lab);
  if (lab.errors.length) console.log(name, "logged errors:", lab.errors);
  await context.close();
}
await browser.close();
site.close();
