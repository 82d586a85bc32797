import { holdWork } from "./held-work.js";
import { completeGraph, expect, test } from "./lab.js";

/** A small linear congruential generator, so that a failure repeats. */
function dice(seed) {
  return (sides) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return (seed >>> 8) % sides;
  };
}

const KEYS = ["ArrowRight", "ArrowRight", "ArrowLeft", "PageDown", "PageUp", " ", "End", "Home", "Escape", "Escape", "Delete", "Enter", "Tab", "Control+z", "Control+Shift+z", "Control+a", "d", "e", "m", "f", "+", "-"];
const TABS = ["Step", "Step", "Compare", "Experiment", "Hardness", "Try it", "Lessons"];

for (const seed of (process.env.SEEDS ?? "1 2 3 4").split(" ").map(Number)) {
  test(`random use ends in a sound state, seed ${seed}`, async ({ lab, page }) => {
    const roll = dice(seed);
    const pick = (list) => list[roll(list.length)];
    const anywhere = () => [20 + roll(920), 170 + roll(440)];
    // Controls come and go while runs end, so each is found and used in one go.
    const useControl = (selector) => page.evaluate(([selector, number]) => {
      const controls = [...document.querySelectorAll(selector)].filter((control) => control.checkVisibility() && !/Open|Present|Copy|Print|Handout/.test(control.textContent));
      const control = controls[number % controls.length];
      if (control?.options) {
        control.selectedIndex = (number >> 6) % control.options.length;
        control.dispatchEvent(new Event("change", { bubbles: true }));
      } else control?.click();
    }, [selector, roll(1 << 20)]);
    const actions = [
      () => lab.press(pick(KEYS)),
      () => lab.press(pick(KEYS)),
      () => useControl("button:enabled"),
      () => useControl("button:enabled"),
      () => useControl("select"),
      () => page.mouse.click(...anywhere(), { clickCount: 1 + roll(2) }),
      () => lab.drag(anywhere(), anywhere()),
      () => roll(3) || lab.button(pick(TABS)).evaluateAll((tabs) => tabs[0]?.click()),
    ];
    page.on("filechooser", () => {});
    for (let count = 0; count < Number(process.env.ACTIONS ?? 220); count++) await pick(actions)();

    for (let count = 0; count < 3; count++) await lab.press("Escape");
    await lab.button("End the lesson").evaluateAll((buttons) => buttons[0]?.click());
    await lab.click("Step");
    if (!(await lab.state()).requests) await lab.load(completeGraph(4), "k4.txt");
    const solution = await lab.run({ algorithm: "ep-peel", k: 4 });
    await lab.choose("View", "graph");
    const { cost, placed, requests } = await lab.seek(1e9);
    expect([cost, placed]).toEqual([solution.cost, requests]);
    await expect(lab.cost).toHaveText(cost.toLocaleString("en"));
    if (requests <= 60) await expect(lab.stage.getByTestId("tile")).toHaveCount(cost);
  });
}

test("a worker that dies is reported and replaced, and the work stays", async ({ lab, page }) => {
  await lab.load(completeGraph(30), "k30.txt");
  await lab.press("Escape");
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.onmessage = () => {
        throw new RangeError("no memory");
      };
    }).catch(() => "it had already ended");
  }
  await expect(lab.run({ algorithm: "ep-peel", k: 7 })).rejects.toThrow("worker stopped");
  await expect(page.getByText("The background worker stopped")).toBeVisible();
  await lab.expectState({ requests: 435 });
  expect((await lab.run({ algorithm: "ep-peel", k: 435 })).cost).toBe(30);
  lab.errors.length = 0;
});

test("a run too long to keep whole still seeks to any line", async ({ lab }) => {
  await lab.load(Array.from({ length: 12_000 }, (_, edge) => `${edge % 3001} ${(edge * edge + (edge >> 3) + 1) % 2999 + 3001}\n`).join(""), "long.txt");
  await lab.press("Escape");
  await lab.run({ algorithm: "ep-peel", k: 10 });
  const { steps } = await lab.state();
  expect(steps).toBeGreaterThan(1_000_000);
  expect((await lab.seek(777_777)).step).toBe(777_777);
  const sentence = await lab.narration.textContent();
  await lab.seek(5);
  await lab.seek(777_777);
  await expect(lab.narration).toHaveText(sentence);
});

test("a script's run rejects when the user cancels it", async ({ lab }) => {
  await holdWork(lab);
  const search = expect(lab.run({ algorithm: "ep-search", k: 5 })).rejects.toThrow(/cancel/i);
  await lab.click("Cancel");
  await search;
});
