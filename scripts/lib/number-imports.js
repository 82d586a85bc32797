// node number-imports.js GLUE MODULE...: wasm-bindgen ends each import's name in a hash, which does not
// compress. This puts a serial number of the same length in its place, so no size in a module changes.
import { readFileSync, writeFileSync } from "node:fs";

const IMPORT = /(__wbg_\w+?_)([0-9a-f]{16})/g;
const [glue, ...modules] = process.argv.slice(2);

/** @type {Map<string, string>} */
const numbered = new Map();
/** @type {Map<string, number>} */
const uses = new Map();
for (const [name, stem, hash] of readFileSync(glue, "latin1").matchAll(IMPORT)) {
  if (numbered.has(name)) continue;
  const number = uses.get(stem) ?? 0;
  uses.set(stem, number + 1);
  numbered.set(name, stem + String(number).padStart(hash.length, "0"));
}

for (const file of [glue, ...modules]) {
  const text = readFileSync(file, "latin1").replace(IMPORT, (name) => numbered.get(name) ?? name);
  writeFileSync(file, text, "latin1");
}
