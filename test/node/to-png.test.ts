import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GlobalFonts } from "@napi-rs/canvas";
import { expect, onTestFinished, test } from "vitest";
import { toPixels } from "../../src/index.ts";
import { toPNG } from "../../src/node/index.ts";
import { toPNG as portablePNG } from "../../src/png/index.ts";
import { gridOf, LEVELS_IN_RED, seeded } from "../grids.js";
import { installWith } from "../install.js";
import { decodePng, differingPixels, inkOf } from "../pictures.js";
import { expectAddedFont, expectShippedFont, pngIn } from "./png-text.js";

test("with no system font, text is set in the shipped one", () => expectShippedFont("."));

test("the fonts option adds a script", () => expectAddedFont("."));

test.each([
  ["absent.ttf", 'absent.ttf" does not exist'],
  ["package.json", "is not a font"],
])("the font file %s is an error that names the cause", async (file, message) => {
  await expect(toPNG([[1]], { fonts: [file] })).rejects.toThrow(message);
});

test("a character that Inter lacks is set by the canvas package, in a font that it has", async () => {
  GlobalFonts.registerFromPath("test/fixtures/block.otf", "sans-serif");
  const options = { title: "一一一", width: 500, height: 200, pixelRatio: 2, legend: false };
  expect(inkOf(decodePng(await toPNG([[1]], options)), 80).filled).toBeGreaterThan(0.95);
  expect(inkOf(decodePng(await portablePNG([[1]], options)), 80).filled).toBeLessThan(0.5);
});

test("a theme's font is set by the canvas package", async () => {
  GlobalFonts.registerFromPath("test/fixtures/block.otf", "Block");
  const options = { title: "一一一", theme: { font: "Block" }, pixelRatio: 2, legend: false };
  expect(inkOf(decodePng(await toPNG([[1]], options)), 80).filled).toBeGreaterThan(0.95);
});

test("with no canvas package, other scripts are boxes and only fonts is an error", async () => {
  const folder = installWith();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const options = { title: "Rain, 降水量", theme: { font: "serif" } };
  const files = [pngIn(folder, [[0, 1]], options), await portablePNG([[0, 1]], options)];
  expect(differingPixels(...files.map(decodePng))).toBe(0);
  expect(() => pngIn(folder, [[0, 1]], { fonts: ["a.ttf"] })).toThrow(
    "npm install @napi-rs/canvas",
  );
});

test("a canvas package that fails to load is reported with its own error", () => {
  const folder = installWith();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const broken = join(folder, "node_modules/@napi-rs/canvas");
  mkdirSync(broken, { recursive: true });
  writeFileSync(join(broken, "index.js"), 'throw new Error("libc is too old");');
  const message = /could not be loaded: libc is too old.*code: 'setup'.*\[cause\]: Error: libc/s;
  expect(() => pngIn(folder, [[0, 1]], { fonts: ["a.ttf"] })).toThrow(message);
});

test("renders that overlap in time do not disturb each other", async () => {
  const random = seeded(1);
  const grids = [1, 2, 3].map(() => gridOf(900, 900, () => (random() < 0.01 ? NaN : random())));
  const options = { bare: true, width: 700, height: 700 };
  const files = await Promise.all(grids.map((grid) => toPNG(grid, options)));
  const wrong = files.map((file, i) =>
    differingPixels(decodePng(file), toPixels(grids[i], options)),
  );
  expect(wrong).toEqual([0, 0, 0]);
});

test("noise that deflate cannot shrink still fits its file", async () => {
  const random = seeded(2);
  const grid = {
    width: 6000,
    height: 6000,
    values: new Uint8Array(36e6).map(() => random() * 256),
  };
  const file = await toPNG(grid, { bare: true, ...LEVELS_IN_RED });
  const { data } = decodePng(file);
  expect(file.length).toBeGreaterThan(grid.values.length);
  expect(grid.values.every((value, i) => data[i * 4] === value)).toBe(true);
});

test("bands of noise and of one colour are each packed as suits them", async () => {
  const random = seeded(3);
  const grid = gridOf(1000, 2000, (_, row) => (row % 1000 < 250 ? Math.floor(random() * 256) : 0));
  const file = await toPNG(grid, { bare: true, ...LEVELS_IN_RED });
  expect(differingPixels(decodePng(file), toPixels(grid, LEVELS_IN_RED))).toBe(0);
  // The noise takes 500 kB. At a bit a pixel, the rest would take 187 kB.
  expect(file.length).toBeLessThan(550_000);
});
