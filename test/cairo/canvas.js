import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { createCanvas } from "canvas";
import { buildSync } from "esbuild";
import { draw, toPixels } from "../../dist/index.js";
import { gridOf, LEVELS_IN_RED, pixelAt, seeded } from "../grids.js";
import { installWith } from "../install.js";
import {
  BLOCK_FONT,
  expectAddedFont,
  expectShippedFont,
  NO_SYSTEM_FONTS,
  pngIn,
} from "../node/png-text.js";
import { decodePng, differingPixels } from "../pictures.js";

const CANVAS = join(import.meta.dirname, "node_modules/canvas");
const folder = installWith({ canvas: CANVAS });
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

// Without `fonts`, toPNG would not use the package.
const WITH_FONTS = { ...OPTIONS, fonts: [BLOCK_FONT] };

test("toPNG paints a figure", () => expectTwoCells(decodePng(pngIn(folder, [[0, 1]], WITH_FONTS))));

test("a bundle, which has no font files, paints the same as the installed package", (t) => {
  const elsewhere = mkdtempSync(join(tmpdir(), "fairheat-bundle-"));
  t.after(() => rmSync(elsewhere, { recursive: true }));
  mkdirSync(join(elsewhere, "node_modules"));
  symlinkSync(CANVAS, join(elsewhere, "node_modules/canvas"));
  const contents = `import { toPNG } from "fairheat/node";
    process.stdout.write(await toPNG([[0, 1]], ${JSON.stringify(WITH_FONTS)}));`;
  const outfile = join(elsewhere, "main.mjs");
  const stdin = { contents, resolveDir: folder };
  buildSync({ stdin, outfile, bundle: true, platform: "node", format: "esm" });
  const files = [
    execFileSync(process.execPath, [outfile], { env: NO_SYSTEM_FONTS }),
    pngIn(folder, [[0, 1]], WITH_FONTS),
  ];
  assert.equal(differingPixels(...files.map(decodePng)), 0);
});

test("with no system font, text is set in the shipped one", () => expectShippedFont(folder));

test("the fonts option adds a script", () => expectAddedFont(folder));
