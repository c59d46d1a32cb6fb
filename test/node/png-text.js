// What must hold of a PNG's text on either canvas package.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { toSVG } from "../../dist/index.js";
import { decodePng, inkOf, rasterizeSvg } from "../pictures.js";

/** Its one glyph is for U+4E00: a solid block, 1 em wide and 0.7 em high. */
export const BLOCK_FONT = join(import.meta.dirname, "../fixtures/block.otf");
export const NO_SYSTEM_FONTS = {
  DISABLE_SYSTEM_FONTS_LOAD: "1",
  FONTCONFIG_FILE: join(import.meta.dirname, "../fixtures/no-fonts.conf"),
};
const HEADING = { width: 500, height: 200, pixelRatio: 2, legend: false };
const HEADING_ROWS = 80;

/** `toPNG` as it runs in `folder`, in a process that is told to load no system font. */
export function pngIn(folder, grid, options) {
  const script = `import { toPNG } from "fairheat/node";
    process.stdout.write(await toPNG(...${JSON.stringify([grid, options])}));`;
  return execFileSync(process.execPath, ["--input-type=module", "--eval", script], {
    cwd: folder,
    env: { ...process.env, ...NO_SYSTEM_FONTS },
    stdio: "pipe",
  });
}

/** The reference is resvg, given the same font file. Boxes, or another font, differ in width and weight. */
export function expectShippedFont(folder) {
  const title = "Illinois, Wrocław, Αθήνα, Київ, Việt Nam";
  // With `fonts`, the canvas package paints all of the text.
  const options = { ...HEADING, title, fonts: [BLOCK_FONT] };
  const ours = inkOf(decodePng(pngIn(folder, [[1]], options)), HEADING_ROWS);
  const theirs = inkOf(rasterizeSvg(toSVG([[1]], options), 2), HEADING_ROWS);
  const message = JSON.stringify({ ours, theirs });
  assert.ok(Math.abs(ours.width / theirs.width - 1) < 0.02, message);
  assert.ok(Math.abs(ours.filled / theirs.filled - 1) < 0.1, message);
}

export function expectAddedFont(folder) {
  const options = { ...HEADING, title: "一一一", fonts: [BLOCK_FONT] };
  const ink = inkOf(decodePng(pngIn(folder, [[1]], options)), HEADING_ROWS);
  const isThreeBlocks = ink.filled > 0.95 && Math.abs(ink.width / ink.height - 3 / 0.7) < 0.4;
  assert.ok(isThreeBlocks, JSON.stringify(ink));
}
