import { expect } from "@playwright/test";

/** Runs in the page. Lists the text that is under 2% of the screen's height, cut off, or on top of other text. */
export function faults() {
  const found = [];
  const pieces = [];
  const walker = document.createTreeWalker(document.querySelector(".presenting"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const [text, element] = [walker.currentNode.data.trim(), walker.currentNode.parentElement];
    if (!text || !element.checkVisibility({ visibilityProperty: true }) || element.closest(".remote, .unseen")) continue;
    const range = document.createRange();
    range.selectNodeContents(walker.currentNode);
    const size = parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
    if (size < innerHeight * 0.02) found.push(`small: ${text}`);
    for (const { left, right, top, bottom } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const middle = (top + bottom) / 2;
      pieces.push({ text, element, left: left + 1, right: right - 1, top: middle - size * 0.3, bottom: middle + size * 0.3 });
    }
  }
  const holds = (frame, box) => box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom;
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  for (const [index, piece] of pieces.entries()) {
    for (let frame = piece.element; frame; frame = frame.parentElement) {
      const clips = getComputedStyle(frame).overflow !== "visible";
      if (clips && !holds(frame.getBoundingClientRect(), piece)) found.push(`cut off: ${piece.text}`);
    }
    const formula = piece.element.closest("math");
    const other = pieces.slice(0, index).find((other) => meet(piece, other) && !formula?.contains(other.element));
    if (other) found.push(`overlap: ${piece.text} on ${other.text}`);
  }
  return [...new Set(found)];
}

/** Waits until the run in Present has come, and its pictures have been measured and drawn in their typefaces. */
export async function shown(lab) {
  await expect(lab.page.locator(".presenting")).toHaveAttribute("aria-busy", "false");
  await lab.page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    await document.fonts.ready;
  });
}
