// Playwright cannot drive a stock Firefox, so this speaks WebDriver BiDi to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import WebSocket from "ws";
import { expect, test } from "./lab.js";
import { onPath } from "./launch.js";
import { root } from "./server.js";

const program = onPath("firefox-esr", "firefox");
const ARROW_RIGHT = "\uE014";

async function connect(firefox) {
  let log = "";
  while (!/ws:\/\/\S+/.test(log)) log += await once(firefox.stderr, "data");
  const socket = new WebSocket(`${log.match(/ws:\/\/\S+/)[0]}/session`);
  await once(socket, "open");
  const [waiting, errors] = [[], []];
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.params?.level === "error") errors.push(message.params.text);
    waiting[message.id]?.(message.result ?? Promise.reject(new Error(message.message)));
  };
  const send = (method, params) => new Promise((done) => socket.send(JSON.stringify({ id: waiting.push(done) - 1, method, params })));
  await send("session.new", { capabilities: {} });
  await send("session.subscribe", { events: ["log.entryAdded"] });
  return { send, errors };
}

test("Firefox steps, solves and typesets, hosted and from the one file", async ({ site }, info) => {
  test.skip(!program, "Firefox is not installed");
  const profile = info.outputPath("profile");
  mkdirSync(profile, { recursive: true });
  const firefox = spawn(program, ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"]);
  try {
    const { send, errors } = await connect(firefox);
    for (const url of [site, pathToFileURL(join(root, "dist/channel-lab.html")).href]) {
      // A tab each, since leaving a page while a worker starts logs an error.
      const { context } = await send("browsingContext.create", { type: "tab" });
      await send("browsingContext.setViewport", { context, viewport: { width: 1366, height: 768 } });
      const value = async (expression) => (await send("script.evaluate", { expression, target: { context }, awaitPromise: true })).result?.value;
      await send("browsingContext.navigate", { context, url: `${url}#example=two-triangles`, wait: "complete" });
      await expect.poll(() => value("window.channelLab?.state().steps")).toBeGreaterThan(0);
      await send("browsingContext.activate", { context });
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: ARROW_RIGHT }));
      // The key is sent until the page has heard it once.
      await value("addEventListener('keydown', () => (window.heard = true), true)");
      await expect.poll(async () => {
        if (await value("window.heard")) return true;
        await send("input.performActions", { context, actions: [{ type: "key", id: "keys", actions }] });
      }, { intervals: [1000] }).toBe(true);
      await expect.poll(() => value("channelLab.state().step")).toBe(1);
      expect(await value("channelLab.run({ algorithm: 'ep-peel', k: 3 }).then((solution) => solution.cost)")).toBe(6);
      await value("channelLab.seek(99).then(() => [...document.querySelectorAll('button')].find((b) => b.textContent === 'Bounds').click())");
      await expect.poll(() => value("document.querySelector('math')?.getBoundingClientRect().width")).toBeGreaterThan(20);
      writeFileSync(info.outputPath("firefox.png"), (await send("browsingContext.captureScreenshot", { context })).data, "base64");
    }
    expect(errors).toEqual([]);
  } finally {
    firefox.kill();
  }
});
