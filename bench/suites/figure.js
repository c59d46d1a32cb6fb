import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { smoothField } from "../data.js";

export const title = "Plain figures, and with --against those of another built checkout";

const SIZE = { width: 1000, height: 800, title: "Hills" };
const names = (length, word) => Array.from({ length }, (_, i) => `${word} ${i}`);
const labelled = (side) => ({
  ...smoothField(side),
  rowLabels: names(side, "host"),
  columnLabels: names(side, "day"),
});
const GRIDS = {
  "12² labelled cells": labelled(12),
  "256² labelled cells": labelled(256),
  "2048² cells": smoothField(2048),
};

async function load(root) {
  const { toSVG, toPixels } = await import(new URL("dist/index.js", root));
  const { toPNG } = await import(new URL("dist/node/index.js", root));
  return { toSVG, toPixels, toPNG };
}

export async function* cases({ against }) {
  const ours = await load(new URL("../../", import.meta.url));
  const theirs = against && (await load(pathToFileURL(`${resolve(against)}/`)));
  const row = (name, paint, agree) => ({
    name,
    ours: () => paint(ours),
    rounds: 100,
    ...(theirs && { peer: { name: "the other", run: () => paint(theirs) }, agree, atMost: 1.1 }),
  });
  for (const [name, grid] of Object.entries(GRIDS)) {
    yield row(`SVG figure, ${name}`, ({ toSVG }) => toSVG(grid, SIZE));
    yield row(`PNG figure, ${name}`, ({ toPNG }) => toPNG(grid, SIZE));
  }
  const large = GRIDS["2048² cells"];
  yield row("bare pixels, 2048² cells", ({ toPixels }) => toPixels(large), assert.deepEqual);

  for (const count of [4, 36]) {
    const panels = names(count, "Panel").map((title) => ({ ...labelled(24), title }));
    yield {
      name: `SVG figure, ${count} panels of 24² labelled cells`,
      ours: () => ours.toSVG({ panels }),
      peer: { name: `${count} figures`, run: () => panels.map((panel) => ours.toSVG(panel)) },
      atMost: 1.5,
    };
  }
}
