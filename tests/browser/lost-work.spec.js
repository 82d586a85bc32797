// What only a real browser can show of keeping work: its history, its database and its downloads.
import { completeGraph, expect, Lab, test } from "./lab.js";

const TASK = "#example=seven-cities&algorithm=ep-peel&k=3&task=1.0.0.run";

async function guess(lab, topic, score) {
  await expect(lab.narration).toContainText("Which topic goes next?");
  await lab.page.mouse.click(...(await lab.topic(topic)));
  await expect(lab.page.getByTestId("verdict")).toContainText(score);
}

const storedGuesses = async (lab) => (await lab.entries()).map((entry) => entry.description.activity.guesses);

async function startTask(lab) {
  await lab.open(TASK);
  await lab.page.getByLabel("Your name").fill("Ann");
  await lab.click("Start");
  await guess(lab, 0, "1 of 1");
  await expect.poll(() => storedGuesses(lab)).toEqual(["0"]);
}

async function more(lab, name) {
  await lab.click("More");
  await lab.page.getByRole("button", { name }).click();
}

test("choices that were made in a second tab outlast a reload of the first", async ({ lab, page, context }) => {
  await startTask(lab);
  const second = new Lab(await context.newPage(), lab.url);
  await second.open(TASK);
  await second.click("Go on as Ann");
  await guess(second, 1, "2 of 2");
  await expect.poll(() => storedGuesses(lab)).toEqual(["0-1"]);
  await lab.reload();
  await expect(page.getByTestId("verdict")).toContainText("2 of 2");
  await guess(lab, 2, "3 of 3");
  await expect.poll(() => storedGuesses(lab)).toEqual(["0-1-2"]);
  await expect(page.getByTestId("later-version")).toHaveCount(0);

  await expect(second.page.getByTestId("later-version")).toContainText("this answer in another tab");
  await second.click("Hand in");
  await expect(second.page.getByRole("dialog")).toContainText("3 choices made");
  await second.page.getByRole("dialog").getByRole("button", { name: "Open the later version" }).click();
  await expect(second.page.getByTestId("verdict")).toContainText("3 of 3");
  await expect(second.page.getByTestId("later-version")).toHaveCount(0);
});

test("a pasted address is the same drawing, and the news of its edit does not move the picture", async ({ lab, page, context }) => {
  await lab.beginNaming();
  await lab.typeName("Week 3");
  await expect(page).toHaveURL(/doc=/);
  await expect.poll(lab.entries).toHaveLength(1);
  const place = await lab.topic(0);
  const second = new Lab(await context.newPage(), lab.url);
  await second.open(new URL(page.url()).hash);
  await expect(second.button("✓ Autosaved in this browser")).toBeVisible();
  await second.press("n");
  await expect(page.getByTestId("later-version")).toContainText("this drawing in another tab");
  expect(await lab.entries()).toHaveLength(1);
  expect(await lab.topic(0)).toEqual(place);
});

test("Undo returns to a task that was left, and Back to its latest choices", async ({ lab, page }) => {
  await startTask(lab);
  await lab.click("Leave the task");
  await lab.click("Undo");
  await guess(lab, 1, "2 of 2");
  await page.goBack();
  await expect(lab.button("Hand in")).toHaveCount(0);
  await page.goBack();
  await expect(page.getByTestId("verdict")).toContainText("2 of 2");
  await expect.poll(() => storedGuesses(lab)).toEqual(["0-1"]);
});

test("copying a task's link keeps the task, whose page has that link again", async ({ lab, page }) => {
  await more(lab, "Set as a task");
  await expect.poll(() => page.getByLabel("Cost", { exact: true }).evaluate((field) => field.scrollWidth - field.clientWidth)).toBe(0);
  await lab.click("Carry it out");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await lab.click("Copy link");
  await lab.click("Close");
  await more(lab, "Saved work");
  await page.getByRole("listitem").getByRole("button", { name: "Open" }).click();
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(link);
});

test("a lesson is kept beside its named drawing, and a draft outlasts a lesson file", async ({ lab, page }) => {
  await lab.beginNaming();
  await lab.typeName("Week 3");
  await more(lab, "Add this as a slide");
  await lab.click("Keep and show it");
  await lab.reload();
  await more(lab, "Saved work");
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText(["Week 3", "My lesson"]);
  await lab.click("Close");

  await more(lab, "Add this as a slide");
  const draft = await page.getByLabel("Slide text").inputValue();
  await expect(page.getByRole("list", { name: "Slides" }).getByRole("listitem")).toHaveCount(2);
  await lab.reload();
  await expect(lab.notice).toContainText("Your draft “My lesson” is saved");
  await lab.upload("other.md", "% channel-lab lesson 2\n# Other\n## One\nWords.\n");
  await expect(lab.notice).toContainText("Your draft “My lesson” is still there");
  await lab.click("Lessons");
  await page.getByRole("button", { name: "Your draft" }).click();
  await page.getByRole("button", { name: "Slide 2" }).click();
  await expect(page.getByLabel("Slide text")).toHaveValue(draft);
});

test("finishing a lesson returns from a slide's older copy to the drawing itself", async ({ lab }) => {
  await lab.load(completeGraph(4), "k4.txt");
  await expect.poll(lab.entries).toHaveLength(1);
  await more(lab, "Add this as a slide");
  await lab.click("Close");
  for (const key of ["]", "x", "Delete"]) await lab.press(key);
  await lab.expectState({ requests: 3 });
  await more(lab, "Saved work");
  await lab.page.getByRole("listitem").filter({ hasText: "Draft" }).getByRole("button", { name: "Open" }).click();
  await lab.click("Keep and show it");
  await lab.expectState({ requests: 6 });
  await lab.click("Finish");
  await lab.expectState({ requests: 3, tab: "step" });
});

/** The next `sessionStorage.failures` transactions fail, and `window.connection` is the page's. */
function mockDatabase() {
  const transaction = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (names, ...rest) {
    if (Array.isArray(names)) {
      window.connection = this;
      if (sessionStorage.failures-- > 0) throw new DOMException("", "UnknownError");
    }
    return transaction.call(this, names, ...rest);
  };
}

const failTransactions = (page, count) => page.evaluate((count) => (sessionStorage.failures = count), count);

test("a closed connection or one failed read goes unnoticed", async ({ lab, page }) => {
  await page.addInitScript(mockDatabase);
  await lab.load(completeGraph(4), "k4.txt");
  await expect.poll(lab.entries).toHaveLength(1);
  await failTransactions(page, 1);
  await lab.open();
  await lab.expectState({ requests: 6 });
  await page.evaluate(() => window.connection.close());
  await more(lab, "Saved work");
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText("k4.txt");
});

test("while reads fail the page says so and keeps the address, and then it opens the work", async ({ lab, page }) => {
  await page.addInitScript(mockDatabase);
  await lab.load(completeGraph(190), "large.txt");
  await expect(page.locator(".busy")).toHaveCount(0);
  await expect.poll(lab.entries).toHaveLength(1);
  const address = new URL(page.url()).hash;
  expect(address).toContain("work=");
  await lab.open("#tab=step");
  await failTransactions(page, 1e9);
  await lab.open(address);
  await expect(page.getByTestId("read-trouble")).toContainText("could not be read");
  await more(lab, "Saved work");
  await expect(page.getByRole("dialog")).toContainText("could not be read");
  await expect(page.getByRole("dialog")).not.toContainText("Nothing yet");
  expect(new URL(page.url()).hash).toBe(address);
  await failTransactions(page, 0);
  await lab.expectState({ topics: 190 });
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("Back leads to work that could not be read, after the user has gone on without it", async ({ lab, page }) => {
  await page.addInitScript(mockDatabase);
  await lab.load(completeGraph(4), "k4.txt");
  await expect.poll(lab.entries).toHaveLength(1);
  const [key] = await page.evaluate(() => [history.state]);
  await lab.open("#tab=step");
  await failTransactions(page, 1e9);
  await lab.open(`#v=2&work=${key}`);
  await lab.click("Go on without it");
  await expect(page).toHaveURL(/example=news-desk/);
  await failTransactions(page, 0);
  await page.goBack();
  await lab.expectState({ requests: 6 });
});

test("the file that is offered while saving fails is the unsaved work, not what is on screen", async ({ lab, page }) => {
  await page.evaluate(mockDatabase);
  await failTransactions(page, 1e9);
  await more(lab, "Add this as a slide");
  await lab.click("Keep and show it");
  await lab.click("Finish");
  await expect(lab.notice).toContainText("Your changes to the lesson “My lesson” are not saved.");
  expect(String(await lab.download(() => lab.click("Save as a file")))).toMatch(/^% channel-lab lesson 3\n# My lesson/);
  await expect(page.getByRole("button", { name: "Your lesson" })).toContainText("not saved");
  await expect(page.getByTestId("read-trouble")).toBeVisible();
});

test("the browser is asked to keep the storage once there is work in it", async ({ lab, page }) => {
  await page.evaluate(() => (navigator.storage.persist = async () => (window.asked = true)));
  await lab.press("ArrowRight");
  expect(await page.evaluate(() => window.asked)).toBeUndefined();
  await lab.press("n");
  await page.waitForFunction(() => window.asked);
});

for (const [refusal, throws] of [["refuses", true], ["ignores", false]]) {
  test(`an address that the browser ${refusal} is written later, as an entry of its own`, async ({ lab, page }) => {
    await page.evaluate((throws) => {
      history.pushState = history.replaceState = () => {
        window.wasRefused = true;
        if (throws) throw new DOMException("", "SecurityError");
      };
    }, throws);
    await lab.click("Compare");
    await page.waitForFunction(() => window.wasRefused);
    await page.evaluate(() => delete history.pushState && delete history.replaceState);
    await expect(page).toHaveURL(/tab=compare/);
    await page.goBack();
    await lab.expectState({ tab: "step" });
  });
}
