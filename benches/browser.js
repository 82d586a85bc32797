// Measures the release build in dist/ with Playwright. Arguments choose measurements by name.
import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Lab, commandLine, program, shared } from "../tests/browser/lab.js";
import { launchOptions } from "../scripts/lib/launch.js";
import { root, serve } from "../scripts/lib/server.js";

const report = (what, value, target) => console.log(`${what.padEnd(62)}${String(value).padStart(14)}   target: ${target}`);
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const ms = (value) => `${value.toFixed(1)} ms`;

function generated(family, parameters) {
  const flags = Object.entries(parameters).flatMap(([name, value]) => ["--param", `${name}=${value}`]);
  return spawnSync(program, ["generate", family, ...flags], { encoding: "utf8", maxBuffer: 1 << 28 }).stdout;
}

const graph = (n, m) => generated("random", { n, m });

/** A public instance, or without the data folder a generated one of about its size. */
function publicInstance(name, standIn) {
  if (shared) return readFileSync(join(shared, `bench/instances/${name}.hgr`), "utf8");
  const input = generated("zipf", standIn);
  return spawnSync(program, ["convert", "-", "--to", "hmetis"], { input, encoding: "utf8", maxBuffer: 1 << 28 }).stdout;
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

const wikiVote = () => publicInstance("wiki-vote", { n: 7115, m: 100762, skew: 70 });
const painted = (lab) => lab.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
/** Leaves the solution in the page, since handing it over is a long task of the benchmark's own. */
const solve = (lab, setup) => lab.page.evaluate((setup) => window.channelLab.run(setup).then(() => null), setup);
const settled = (lab) => lab.page.getByText("Laying out").waitFor({ state: "detached" });

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Returns a function that gives the longest main-thread task since it was last called. */
async function watchTasks({ page }) {
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  });
  return async () => {
    const longest = await page.evaluate(() => Math.max(...window.tasks.splice(0), 0));
    return longest ? ms(longest) : "under 50 ms";
  };
}

/** From each action to the end of the frame that shows it. Acting at a frame's start leaves out the wait for the display. */
async function toPaint({ page }, actions) {
  return page.evaluate(async (actions) => {
    const times = [];
    for (const action of actions) {
      await new Promise((done) => setTimeout(done, 120));
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      if (typeof action === "string") document.body.dispatchEvent(new KeyboardEvent("keydown", { key: action, bubbles: true }));
      else await window.channelLab.seek(action);
      // After slow work Yew leaves the render to a timer, and then it is a later frame that shows it.
      const isShown = () => document.querySelector(".scrubber").value === String(window.channelLab.state().step);
      for (let turn = 0; turn < 5; turn++) await null;
      while (!isShown()) await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done));
      times.push(performance.now() - start);
    }
    return times;
  }, actions);
}

/** Clock ticks so far, in which a core worked and in which it waited for the virtual machine's host. Linux only. */
function coreTicks() {
  if (process.platform !== "linux") return null;
  const [user, nice, system, , , , , stolen] = readFileSync("/proc/stat", "utf8").match(/\d+/g).map(Number);
  return { worked: user + nice + system, stolen };
}

function reportStolen(before, after) {
  const [worked, stolen] = [after.worked - before.worked, after.stolen - before.stolen];
  report("  the share of its time that the host took", `${Math.round((100 * stolen) / (worked + stolen))} %`, "none");
}

async function stepping(lab, what, target) {
  const before = (await lab.state()).step;
  const ticks = coreTicks();
  const times = await toPaint(lab, Array(60).fill("ArrowRight"));
  if ((await lab.state()).step === before) throw new Error("No step was taken");
  report(`${what}, 95th percentile`, ms(percentile(times, 0.95)), target);
  report("  the median; the slowest", [0.5, 1].map((share) => ms(percentile(times, share))).join("; "), "none");
  if (ticks) reportStolen(ticks, coreTicks());
}

/** A lecture hall's network, in bytes a second and milliseconds. */
const HALL = { offline: false, downloadThroughput: 200_000, uploadThroughput: 90_000, latency: 150 };

/** The later parts are held back, which shows that the first step does not need them. */
async function visit() {
  const gzipped = (pattern) => {
    const files = readdirSync(join(root, "dist")).filter((name) => pattern.test(name));
    return `${Math.round(files.reduce((sum, name) => sum + gzipSync(readFileSync(join(root, "dist", name))).length, 0) / 1000)} KB`;
  };
  report("First visit, gzipped", gzipped(/^index.html|web-.*js$|-first.wasm/), "600 KB");
  report("  the tools, which follow", gzipped(/-(common|tools).wasm/), "none");
  report("  the readers, which come last", gzipped(/-readers.wasm/), "none");
  const host = await serve(undefined, { gzip: gzipSync });
  for (const [network, conditions, target] of [["loopback", null, "1000 ms"], ["1.6 Mbit/s", HALL, "none"]]) {
    const page = await (await browser.newContext()).newPage();
    await page.route(/-(common|tools|readers).wasm/, () => {});
    if (conditions) await (await page.context().newCDPSession(page)).send("Network.emulateNetworkConditions", conditions);
    await page.goto(host.url, { waitUntil: "commit" });
    const ready = await page.waitForFunction(() => window.channelLab?.state().steps && performance.now(), null, { polling: 5 });
    const frame = await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime);
    report(`  ${network}: until the frame shows`, ms(frame), "1000 ms");
    report(`  ${network}: until the first step works`, ms(await ready.jsonValue()), target);
    await page.context().close();
  }
  host.close();
}

async function step(lab) {
  await stepping(lab, "A step among 23 requests", "16 ms");
  await lab.load(graph(125, 500), "500.txt");
  await lab.press("Escape");
  await lab.run({ algorithm: "ep-peel", k: 50 });
  await lab.seek(200);
  await stepping(lab, "A step among 500 requests", "16 ms");
}

async function large(lab) {
  const [text, longestTask] = [wikiVote(), await watchTasks(lab)];
  const opening = await timed(async () => {
    await lab.load(text, "wiki-vote.hgr");
    await solve(lab, { algorithm: "ep-peel", k: 3359 });
    await painted(lab);
  });
  report("wiki-vote: open, peel, first picture", ms(opening), "3000 ms");
  await lab.press("Escape");
  await settled(lab);
  report("  longest task while loading, solving and laying out", await longestTask(), "100 ms");
  const { steps } = await lab.state();
  await lab.seek(Math.floor(steps / 2));
  await stepping(lab, "  a step", "16 ms");
  const seeks = await toPaint(lab, Array.from({ length: 30 }, (_, index) => Math.floor(steps * ((index * 0.618) % 1))));
  report("  seeking, the slowest of 30", ms(Math.max(...seeks)), "100 ms");

  await longestTask();
  const solving = lab.run({ algorithm: "ep-peel", k: 10 }).catch(() => "cancelled");
  const answer = await lab.button("Cancel").evaluate(async (button) => {
    const start = performance.now();
    button.click();
    while (button.isConnected) await new Promise((done) => setTimeout(done));
    return performance.now() - start;
  });
  if ((await solving) !== "cancelled") throw new Error("The run was not cancelled");
  report("  k = 10: Cancel answers in", ms(answer), "100 ms");
  const start = performance.now();
  const whole = solve(lab, { algorithm: "ep-peel", k: 10, seed: 2 });
  await lab.page.waitForFunction(() => window.channelLab.state().steps > 0, null, { polling: 10 });
  await lab.press("ArrowRight");
  await lab.page.waitForFunction(() => window.channelLab.state().step === 1, null, { polling: 10 });
  await painted(lab);
  report("  k = 10: until a step has been taken", ms(performance.now() - start), "2000 ms");
  await whole;
  report("  k = 10: the whole run", ms(performance.now() - start), "none");
  report("  k = 10: longest task", await longestTask(), "100 ms");
}

/** Starting, reading and printing are timed with a trivial algorithm and taken off both sides. */
async function wasm(lab) {
  const text = publicInstance("football", { n: 115, m: 613, skew: 0 });
  for (const [name, input, algorithm, k, baseline] of [["football.hgr", text, "cha-dense", 12, "cha-random"], ["football.hgr", text, "ep-search", 52, "ep-trivial"], ["wiki-vote.hgr", wikiVote(), "ep-peel", 300, "ep-trivial"]]) {
    await lab.load(input, name);
    await lab.press("Escape");
    await settled(lab);
    const fastest = async (run, algorithm) => Math.min(await timed(() => run(algorithm, 2)), await timed(() => run(algorithm, 3)));
    const net = async (run) => (await fastest(run, algorithm)) - (await fastest(run, baseline));
    const native = await net((algorithm, seed) => commandLine(["solve", "-", "--format", "hmetis", "-a", algorithm, "-k", k, "--seed", seed], input));
    const inPage = await net((algorithm, seed) => solve(lab, { algorithm, k, seed }));
    report(`wasm over native: ${algorithm} on ${name}, ${ms(native)}`, `${(inPage / native).toFixed(2)} ×`, "1.5 ×");
  }
}

/** The resident memory of the largest tab, workers included, in megabytes. Linux only. */
function tabMemory(field) {
  const tabs = spawnSync("pgrep", ["-f", "type=renderer"], { encoding: "utf8" }).stdout.split("\n").filter(Boolean);
  return Math.max(...tabs.map((id) => readFileSync(`/proc/${id}/status`, "utf8").match(`${field}:\\s*(\\d+)`)[1] / 1024));
}

async function million(lab) {
  const [idle, longestTask, sizes] = [tabMemory("VmRSS"), await watchTasks(lab), []];
  for (const requests of [100_000, 1_000_000]) {
    const file = join(root, `target/edges-${requests}.txt`);
    writeFileSync(file, graph(requests / 10, requests));
    const time = await timed(async () => {
      await lab.page.getByTestId("file-input").setInputFiles(file);
      await lab.page.waitForFunction((least) => window.channelLab.state().requests > least, requests * 0.9);
      await lab.page.getByLabel("k", { exact: true }).fill(String(requests / 32));
      await lab.press("Enter");
      await lab.seek(1);
    });
    await settled(lab);
    const longest = await longestTask();
    await lab.pace("Step size", "Iteration");
    await lab.seek(0);
    const steps = await toPaint(lab, Array(8).fill("ArrowRight"));
    sizes.push([time, tabMemory("VmHWM") - idle]);
    report(`${requests} requests: load and peel`, ms(time), "none");
    report("  longest task", longest, "100 ms");
    report("  a step by channel, the slowest of 8", ms(Math.max(...steps)), "none");
    report("  the tab's peak memory", `${Math.round(tabMemory("VmHWM"))} MB`, "1024 MB");
  }
  report("Ten times the requests: time, and memory above idle", sizes[1].map((value, index) => `${(value / sizes[0][index]).toFixed(1)} ×`).join(" "), "10 ×");
}

async function memory(lab) {
  const session = await lab.page.context().newCDPSession(lab.page);
  for (let round = 1; round <= 200; round++) {
    await lab.load(graph(60, 150 + (round % 7)), "edit.txt");
    await lab.run({ algorithm: round % 2 ? "ep-peel" : "ep-weak", k: 10 + (round % 5), seed: round });
    await lab.seek(round);
    if (![50, 100, 200].includes(round)) continue;
    await session.send("HeapProfiler.collectGarbage");
    report(`The tab's memory after ${round} edits and reruns`, `${Math.round(tabMemory("VmRSS"))} MB`, "flat");
  }
}

/** The page's own wasm memory holds the undo history. It never shrinks, so its growth is the peak. */
async function undo(lab) {
  await lab.page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...args) => {
      const result = await instantiate(...args);
      window.wasmMemory ??= result.instance.exports.memory;
      return result;
    };
  });
  await lab.open();
  await lab.load(wikiVote(), "wiki-vote.hgr");
  await solve(lab, { algorithm: "ep-trivial", k: 3359 });
  await settled(lab);
  const megabytes = () => lab.page.evaluate(() => window.wasmMemory.buffer.byteLength / 1e6);
  const before = await megabytes();
  for (let edit = 0; edit < 100; edit++) {
    for (const key of ["]", "x", "Delete"]) await lab.press(key);
  }
  await lab.seek(0);
  report("100 deletions of a topic in wiki-vote add", `${Math.round((await megabytes()) - before)} MB`, "50 MB");
}

async function storing(lab) {
  await lab.run({ algorithm: "ep-trivial", k: 3 });
  const file = join(root, "target/edges-2000000.txt");
  writeFileSync(file, graph(200_000, 2_000_000));
  await lab.page.getByTestId("file-input").setInputFiles(file);
  await lab.page.getByRole("status").filter({ hasText: "Laying out" }).getByRole("button", { name: "Cancel" }).click();
  for (const key of ["Escape", "]", "x"]) await lab.press(key);
  await lab.page.waitForTimeout(5000);
  for (const [what, key] of [["a pin", "p"], ["a deletion", "Delete"]]) {
    const before = JSON.stringify(await lab.entries());
    await lab.press(key);
    const time = await timed(async () => {
      while (JSON.stringify(await lab.entries()) === before) await lab.page.waitForTimeout(20);
    });
    report(`Two million requests: ${what} is stored after`, ms(time), "1000 ms");
  }
}

async function change(lab) {
  await lab.load(graph(125, 500), "500.txt");
  await solve(lab, { algorithm: "ep-peel", k: 20 });
  await lab.seek(2);
  const times = await lab.page.evaluate(async () => {
    const times = [];
    for (const option of window.channelLab.choice().options.slice(-30)) {
      await new Promise((done) => setTimeout(done, 120));
      const start = performance.now();
      await window.channelLab.choose(option);
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      times.push(performance.now() - start);
    }
    return times;
  });
  report("A changed decision among 500 requests, 95th percentile", ms(percentile(times, 0.95)), "100 ms");
}

const measurements = { visit, step, change, drag, large, wasm, undo, storing, memory, million };
if (!shared) console.log("CHANNEL_LAB_SHARED is not set, so generated instances stand in for wiki-vote and football");
const chosen = process.argv.slice(2);
const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
for (const [name, measure] of Object.entries(measurements)) {
  if (chosen.length && !chosen.includes(name)) continue;
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  context.setDefaultTimeout(90_000);
  const lab = new Lab(await context.newPage(), site.url);
  await lab.open();
  await measure(lab);
  if (lab.errors.length) console.log(name, "logged errors:", lab.errors);
  await context.close();
}
await browser.close();
site.close();
