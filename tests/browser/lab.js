// The page as the tests drive it. Any console error, or request to another origin, fails the test.
import { test as base, expect } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDev, serve, target } from "../../scripts/lib/server.js";

export { expect };
export const shared = process.env.CHANNEL_LAB_SHARED;
export const program = join(target, isDev ? "debug" : "release", "channel-lab");

export function commandLine(args, input) {
  return JSON.parse(spawnSync(program, [...args.map(String), "--json"], { input, maxBuffer: 1 << 28 }).stdout);
}

export class Lab {
  errors = [];

  /** Unless `isEarly`, the page counts as ready only with all its parts, so that no test races their download. */
  constructor(page, url, { isEarly = false } = {}) {
    Object.assign(this, { page, url, isEarly });
    for (const id of ["stage", "cost", "narration", "notice"]) this[id] = page.getByTestId(id);
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    page.on("pageerror", (error) => this.errors.push(error.message));
    page.on("request", (request) => {
      const isForeign = request.url().startsWith("http") && !request.url().startsWith(url);
      if (isForeign) this.errors.push(`requested ${request.url()}`);
    });
  }

  async open(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(this.url + fragment);
    await this.ready();
  }

  /** The field takes the focus a moment after the click that shows it. */
  async typeName(name) {
    await expect(this.page.getByRole("textbox", { name: "Name", exact: true })).toBeFocused();
    await this.page.keyboard.type(`${name}\n`);
  }

  reload = async () => {
    await this.page.reload();
    await this.ready();
  };

  /** The entries that the browser's database holds. */
  entries = () => this.page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    if (!(await indexedDB.databases()).length) return [];
    const database = await answer(indexedDB.open("channel-lab"));
    const texts = await answer(database.transaction("entries").objectStore("entries").getAll());
    database.close();
    return texts.map((text) => JSON.parse(text));
  });

  ready = () => this.page.waitForFunction((isEarly) => window.channelLab && (isEarly || document.documentElement.dataset.parts), this.isEarly);
  button = (name) => this.page.getByRole("button", { name, exact: true });
  click = (name) => this.button(name).click();
  choose = (name, value) => this.page.getByLabel(name, { exact: true }).selectOption(value);
  /** The first screen shows the step size and the speed only to the pointer. */
  async pace(name, value) {
    await this.page.getByLabel("Timeline").hover();
    await this.choose(name, value);
  }

  async beginNaming() {
    await this.click("More");
    await this.page.getByRole("button", { name: "Name this drawing…" }).click();
  }

  press = (key) => this.page.keyboard.press(key);
  state = () => this.page.evaluate(() => window.channelLab.state());
  seek = (step) => this.page.evaluate((step) => window.channelLab.seek(step), step);
  run = (setup) => this.page.evaluate((setup) => window.channelLab.run(setup), setup);
  load = (text, name) => this.page.evaluate(([text, name]) => window.channelLab.load(text, name), [text, name]);
  expectState = (expected) => expect.poll(this.state).toMatchObject(expected);

  upload(name, content) {
    return this.page.getByTestId("file-input").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  /** The bytes of the file that an action downloads. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return readFileSync(await download.path());
  }

  saved = async () => JSON.parse(await this.download(() => this.click("Save")));

  /** Steps forward until the sentence matches. */
  async stepUntil(pattern) {
    for (let { step, steps } = await this.state(); step < steps; { step, steps } = await this.state()) {
      await this.press("ArrowRight");
      // After a slow render Yew leaves the next to a timer, so the page can be a step behind its state.
      await expect(this.page.getByLabel("Timeline")).toHaveValue(String((await this.state()).step));
      if (pattern.test(await this.narration.textContent())) return;
    }
    throw new Error(`No step says ${pattern}`);
  }

  async spot(x, y) {
    const box = await this.stage.boundingBox();
    return [box.x + box.width * x, box.y + box.height * y];
  }

  async topic(index) {
    const box = await this.stage.locator(`.topic[data-topic="${index}"]`).boundingBox();
    return [box.x + box.width / 2, box.y + box.height / 2].map((pixels) => Math.round(pixels * 10) / 10);
  }

  async drag(from, ...path) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    for (const point of path) await this.page.mouse.move(...point, { steps: 4 });
    await this.page.mouse.up();
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find what a fixture needs
    async ({}, use) => {
      const site = await serve();
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  lab: async ({ page, site }, use) => {
    const lab = new Lab(page, site);
    await lab.open();
    await use(lab);
    expect(lab.errors).toEqual([]);
  },
});

export function completeGraph(size) {
  const topics = [...Array(size).keys()];
  return topics.flatMap((a) => topics.slice(0, a).map((b) => `t${b},t${a}\n`)).join("");
}
