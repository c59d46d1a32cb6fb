import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";

/** The path of a file in the vega-datasets package. docs/gallery.md credits each source. */
export function dataPath(name) {
  return fileURLToPath(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url));
}

export async function readJson(name) {
  return JSON.parse(await readFile(dataPath(name), "utf8"));
}

/** A file in examples/data. */
export async function readOwnJson(name) {
  return JSON.parse(await readFile(new URL(`data/${name}`, import.meta.url), "utf8"));
}
