import { Lab, expect, test } from "./lab.js";

async function setTask(lab, fragment, kind) {
  await lab.open(fragment);
  await expect(lab.page.getByTestId("optimum")).toHaveText(/Optimum \d+(?! to)/);
  await lab.click("Share");
  await lab.click("Set as a task…");
  await lab.click(kind);
  await expect(lab.page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  return new URL(await lab.page.getByLabel("Link", { exact: true }).inputValue()).hash;
}

async function startOnPhone(browser, url, task, name) {
  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const phone = new Lab(await context.newPage(), url);
  await phone.open(task);
  await expect(phone.page.getByTestId("optimum")).toHaveCount(0);
  await phone.page.getByLabel("Your name").fill(name);
  await phone.button("Start").tap();
  await expect(phone.stage.locator(".topic").first()).toBeVisible();
  return phone;
}

async function handIn(phone) {
  await expect(phone.page.getByTestId("goal")).toContainText("Goal met");
  await phone.button("Hand in").tap();
  const link = await phone.page.getByLabel("Link", { exact: true }).inputValue();
  expect(phone.errors).toEqual([]);
  await phone.page.context().close();
  return link;
}

async function mark(lab, text) {
  await lab.click("Open it, to print or mark");
  await lab.click("Mark hand-ins");
  await lab.page.getByLabel("Paste hand-ins").fill(text);
  return lab.page.getByTestId("marks").locator("tbody tr");
}

const tapTopic = async (phone, index) => phone.page.touchscreen.tap(...(await phone.topic(index)));

test("a cost is reached by touch, kept over a reload, handed in and marked", async ({ lab, browser }) => {
  const phone = await startOnPhone(browser, lab.url, await setTask(lab, "#example=two-triangles", "Reach a cost"), "<i>Ann</i>");
  for (let request = 0; request < 6; request++) {
    if (request === 3) {
      await phone.reload();
      await expect(phone.button("Channel 2")).toBeInViewport({ ratio: 1 });
      await phone.button("Channel 2").tap();
    }
    const box = await phone.stage.locator(`.request[data-request="${request}"]`).boundingBox();
    await phone.page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
    await phone.expectState({ placed: request + 1 });
  }
  const link = await handIn(phone);
  const rows = await mark(lab, [link, link, link.slice(0, -7)].join("\n"));
  await expect(rows).toHaveText([/<i>Ann<\/i>SolvedCost 6/, /repeats row 1/, /cut off or damaged/]);
  expect(String(await lab.download(() => lab.click("Export CSV")))).toContain('"<i>Ann</i>","Solved"');
  await lab.click("<i>Ann</i>");
  await lab.expectState({ placed: 6, cost: 6 });
  await lab.click("Back to the table");
  await expect(rows).toHaveCount(3);
});

test("peeling is carried out by touch, with a tie and a mistake", async ({ lab, browser }) => {
  const phone = await startOnPhone(browser, lab.url, await setTask(lab, "#example=two-triangles", "Carry it out"), "Bo");
  for (const [topic, score] of [[2, "0 of 1"], [4, "1 of 2"], [3, "2 of 3"]]) {
    await expect(phone.narration).toContainText("Which topic goes next?");
    await tapTopic(phone, topic);
    await expect(phone.page.getByTestId("verdict")).toContainText(score);
  }
  await expect(await mark(lab, await handIn(phone))).toHaveText([/BoSolvedCost 6, with 1 wrong choice/]);
});

test("a graph is edited by touch until the algorithm is off", async ({ lab, browser }) => {
  const task = await setTask(lab, "#example=four-corners&algorithm=ep-trivial&k=3", "Break it");
  await lab.page.getByLabel("Factor").fill("1.6");
  const harder = new URL(await lab.page.getByLabel("Link", { exact: true }).inputValue()).hash;
  expect(harder).not.toEqual(task);
  const phone = await startOnPhone(browser, lab.url, harder, "Cy");
  await expect(phone.page.getByTestId("goal")).toContainText("It pays 8 where 6 is possible");
  for (const topic of [0, 2]) await tapTopic(phone, topic);
  await phone.button("Make a request").tap();
  await expect(await mark(lab, await handIn(phone))).toHaveText([/CySolvedPays 10 where 6 is possible/]);
});

test("a worksheet and its key are separate files", async ({ lab, page }) => {
  await setTask(lab, "#example=two-triangles", "Carry it out");
  await page.getByLabel("Each student gets a variant").check();
  await lab.click("Open it, to print or mark");
  await lab.click("Print a worksheet…");
  await page.getByLabel("Students").fill("Ann\nBo");
  await lab.click("Make a page for each");
  const [sheet, key] = [String(await lab.download(() => lab.click("Save the worksheet"))), String(await lab.download(() => lab.click("Save the key")))];
  expect([sheet.match(/<section>/g).length, sheet.includes("One order"), key.includes("One order")]).toEqual([2, false, true]);
});
