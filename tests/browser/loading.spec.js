import { expect, test } from "./lab.js";

test.use({ serviceWorkers: "block" });

test("the frame and the problem show while the app is on its way", async ({ page, site }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto(site, { waitUntil: "commit" });
  await expect(page.getByRole("progressbar", { name: "Loading" })).toBeVisible();
  await expect(page.locator("#loading")).toContainText("requests");
  release();
  await expect(page.locator("#loading")).toHaveCount(0);
});

const faults = {
  "a download that fails": ["**/*.wasm", (route) => route.abort()],
  "a missing script": ["**/channel-lab-web*.js", (route) => route.fulfill({ status: 404 })],
  "a download that is cut off": ["**/*.wasm", (route) => route.fulfill({ body: "\0asm" })],
};
for (const [name, [files, answer]] of Object.entries(faults)) {
  test(`${name} can be tried again`, async ({ page, site }) => {
    await page.route(files, answer);
    await page.goto(`${site}#example=news-desk`);
    await expect(page.getByRole("alert")).toContainText("could not be downloaded");
    await page.unroute(files);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.locator("#loading")).toHaveCount(0);
  });
}

test("a browser without WebAssembly is told that it is too old", async ({ page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("too old");
});
