import { expect, test } from "./lab.js";

test("the combined algorithm names the regime and keeps the cheapest", async ({ lab, page }) => {
  await lab.open("#example=circuit-boards");
  await lab.stepUntil(/special case: k = 3 is below 2 ln m/);
  await lab.click("Go to end");
  const costs = await page.getByTestId("board").locator("dd").allTextContents();
  await expect(lab.cost).toHaveText(String(Math.min(...costs)));
});

test("a guess on the chart leads into its dense subgraphs", async ({ lab }) => {
  await lab.open("#example=research-fields");
  await lab.page.locator('.sample[data-sample="2"]').first().click({ force: true });
  await expect(lab.narration).toContainText("L = 4");
  await lab.stepUntil(/walks of length 3/);
  await lab.stepUntil(/lifted out/);
  await lab.expectState({ placed: 6 });
});

test("the bounds have numbers where they apply, and a reason where they do not", async ({ lab, page }) => {
  await lab.click("Go to end");
  // The first channel's bound is 13, which says nothing among 12 topics.
  await expect(page.locator(".lane-state").first()).toHaveText("load 4");
  await expect(page.locator(".lane-figures").first()).toHaveText("6 of 6 requests");
  await lab.click("Why?");
  await expect(page.locator(".reason").first()).toContainText("19");
  await lab.press("Escape");
  await lab.click("Bounds");
  await expect(page.getByTestId("bounds").locator("math mfrac").first()).toBeVisible();
  await expect(page.getByTestId("bounds")).toContainText("≈ 94");
  await lab.load("a,b,c\na,b,c\nb,c,d\n", "repeats.txt");
  await expect(page.getByTestId("bounds")).toContainText("Does not apply: a request is repeated");

  await lab.open("#example=news-desk&k=2&panel=bounds");
  await lab.click("Go to end");
  await expect(page.locator(".lane-figures").first()).toHaveText("3 ≤ 8");
});

test("both reductions build their instance, and leave the example as it was", async ({ lab, page }) => {
  await lab.click("Increase k");
  await lab.click("Hardness");
  await lab.expectState({ requests: 21 });
  await lab.click("Step");
  await expect(page).toHaveURL(/example=news-desk&algorithm=ep-peel&k=7/);
  await lab.click("Hardness");
  await expect(lab.narration).toContainText("Do these 21 edges split into triangles?");
  await lab.choose("Topics in a request", "4");
  await expect(page.getByText("To be built here: 9 topics, 21 requests, k = 7")).toBeVisible();
  await lab.click("Step forward");
  await lab.click("Step forward");
  await expect(page.getByText("Built: 9 topics")).toBeVisible();
  await lab.click("Bisection");
  await expect(page.getByText("To be built here: 64 topics")).toBeVisible();
  await lab.click("Solve the built instance");
  await lab.expectState({ topics: 64, requests: 484 });
});

test("generates an instance, or says why not", async ({ lab, page }) => {
  await lab.click("Examples");
  await page.getByRole("button", { name: "Generate…" }).click();
  await lab.choose("Family", "projective");
  await page.getByLabel("Prime order").fill("4");
  await lab.click("Generate");
  await expect(page.getByRole("alert")).toContainText("4 is not");
  await page.getByLabel("Prime order").fill("3");
  await lab.click("Generate");
  await lab.expectState({ topics: 13, requests: 13 });
});
