import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { createCanvas } from "canvas";
import { draw, toPixels } from "../../dist/index.js";
import { gridOf, LEVELS_IN_RED, pixelAt, seeded } from "../grids.js";
import { installWith } from "../install.js";
import { expectAddedFont, expectShippedFont, pngIn } from "../node/png-text.js";
import { decodePng, differingPixels } from "../pictures.js";

const folder = installWith({ canvas: join(import.meta.dirname, "node_modules/canvas") });
after(() => rmSync(folder, { recursive: true }));

test("draw paints a bare picture as toPixels does, enlarged or reduced", () => {
  const random = seeded(1);
  const grid = gridOf(90, 700, () => (random() < 0.05 ? NaN : 2 ** (31 * random())));
  for (const [width, height] of [
    [90, 700],
    [641, 903],
    [37, 211],
  ]) {
    const options = { bare: true, scale: "log", width, height };
    const context = createCanvas(width, height).getContext("2d");
    draw(context, grid, options);
    const painted = context.getImageData(0, 0, width, height);
    assert.equal(differingPixels(painted, toPixels(grid, options)), 0);
  }
});

const OPTIONS = { ...LEVELS_IN_RED, width: 400, height: 300, title: "Two cells", legend: false };
function expectTwoCells(picture) {
  const colors = [2, 130, 300].map((x) => pixelAt(picture, x, 100));
  assert.deepEqual(colors, [
    [255, 255, 255, 255],
    [0, 0, 0, 255],
    [255, 0, 0, 255],
  ]);
}

test("draw paints a figure", () => {
  const context = createCanvas(400, 300).getContext("2d");
  draw(context, [[0, 1]], OPTIONS);
  expectTwoCells(context.getImageData(0, 0, 400, 300));
});

test("toPNG paints a figure", () => expectTwoCells(decodePng(pngIn(folder, [[0, 1]], OPTIONS))));

test("with no system font, text is set in the shipped one", () => expectShippedFont(folder));

test("the fonts option adds a script", () => expectAddedFont(folder));
