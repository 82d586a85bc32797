// Prints a style sheet that holds the slides' two typefaces, cut down to the characters that slides use.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
/** @type {(font: Buffer, text: string, options: {targetFormat: string}) => Promise<Buffer>} */
const subsetFont = require("subset-font");

const LATIN = "20-7E A0-FF 131 152-153 2010-2015 2018-201E 2020-2022 2026 2030 2032-2033 20AC 2212";
const CENTRAL_EUROPEAN = "100-130 132-151 154-17F 218-21B";
const MATHEMATICS = [
  "20-7E A0-FF 2C6-2DC 300-30C 338 391-3F5 2016-2026 2032-2034 203E 2061 20D6-20D7",
  // Letter-like signs, arrows, operators and brackets.
  "2102-2138 2190-21AA 21D0-21D5 2200-22A5 22C0-22C6 22EE-22F1 2308-230B 23DE-23DF 25A0-25A1",
  "27E8-27E9 27F5-27FC 2A00-2A02 2A7D-2A7E",
  // Bold, italic, script and double-struck letters, and italic Greek.
  "1D400-1D467 1D49C-1D4B5 1D538-1D550 1D6E2-1D71B 1D7CE-1D7D9",
].join(" ");

/** @typedef {{family: string, file: string, ranges: string, weight: number, style: string}} Face */

/** @type {(script: string, ranges: string, weight: number, style?: string) => Face} */
const textFace = (script, ranges, weight, style = "normal") => {
  return { family: "Slide Text", file: `inter/files/inter-${script}-${weight}-${style}.woff2`, ranges, weight, style };
};

/** @type {Face[]} */
const FACES = [
  ...[400, 500, 700].flatMap((weight) => [textFace("latin", LATIN, weight), textFace("latin-ext", CENTRAL_EUROPEAN, weight)]),
  textFace("latin", LATIN, 400, "italic"),
  {
    family: "Slide Maths",
    file: "stix-two-math/files/stix-two-math-latin-400-normal.woff2",
    ranges: MATHEMATICS,
    weight: 400,
    style: "normal",
  },
];

/** @type {(path: string) => Promise<Buffer>} */
const readFromPackage = (path) => readFile(new URL(`../../node_modules/@fontsource/${path}`, import.meta.url));

/** @type {(range: string) => string} */
function charactersIn(range) {
  const [first, last = first] = range.split("-").map((digits) => parseInt(digits, 16));
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

/** @type {(face: Face) => Promise<string>} */
async function rule({ family, file, ranges, weight, style }) {
  const characters = ranges.split(" ").map(charactersIn).join("");
  const font = await subsetFont(await readFromPackage(file), characters, { targetFormat: "woff2" });
  const source = `url(data:font/woff2;base64,${font.toString("base64")})`;
  const covered = ranges.split(" ").map((range) => `U+${range}`).join(",");
  return `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};unicode-range:${covered};src:${source}}`;
}

for (const [family, name] of [["Slide Text", "inter"], ["Slide Maths", "stix-two-math"]]) {
  console.log(`/* "${family}" is a subset of this typeface:\n${await readFromPackage(`${name}/LICENSE`)}*/`);
}
for (const face of FACES) console.log(await rule(face));
// This face has true italics, so the page need not slant its variables.
console.log(":root math .variable{font-style:normal;text-transform:math-auto}");
