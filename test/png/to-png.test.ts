import { afterEach, describe, expect, test, vi } from "vitest";
import { toPixels } from "../../src/index.ts";
import { toPNG as toNodePNG } from "../../src/node/index.ts";
import { toPNG } from "../../src/png/index.ts";
import { gridOf, pixelAt, seeded } from "../grids.js";
import { decodePng, differingPixels } from "../pictures.js";

const random = seeded(1);
const GRID = gridOf(90, 60, () => (random() < 0.05 ? NaN : random()));
const isSame = (a, b) => differingPixels(decodePng(a), decodePng(b)) === 0;

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ["fairheat/png", toPNG],
  ["fairheat/node", toNodePNG],
])("toPNG of %s", (_, paint) => {
  // The first of these is also the first to need the outlines that are loaded later.
  test.each(["Київ", "Kyiv"])("shows the grid as it was at the call, titled %s", async (title) => {
    const grid = { ...GRID, values: GRID.values.slice() };
    const pending = paint(grid, { title });
    grid.values.fill(0);
    expect(isSame(await pending, await paint(GRID, { title }))).toBe(true);
  });

  test("gives an opaque figure no alpha channel, and keeps a transparent one's", async () => {
    const opaque = decodePng(await paint(GRID));
    const clear = decodePng(await paint(GRID, { theme: { background: "transparent" } }));
    expect([opaque.colorType, pixelAt(opaque, 0, 0)]).toEqual([2, [255, 255, 255, 255]]);
    expect([clear.colorType, pixelAt(clear, 0, 0)]).toEqual([6, [0, 0, 0, 0]]);
  });

  test.each([
    [1, 3780],
    [2, 7559],
    [3.125, 11_811],
  ])("states the resolution at pixel ratio %d", async (pixelRatio, perMetre) => {
    const file = Buffer.from(await paint([[1]], { pixelRatio }));
    const at = file.indexOf("pHYs") + 4;
    expect(at).toBeLessThan(file.indexOf("IDAT"));
    const stated = [file.readUInt32BE(at), file.readUInt32BE(at + 4), file[at + 8]];
    expect(stated).toEqual([perMetre, perMetre, 1]);
  });

  test.each([
    {},
    { width: 1500, height: 1500 },
    { width: 900, height: 700, radius: 3, gap: 1 },
    { width: 900, height: 200, square: true, missing: "#12345601" },
  ])("gives the pixels of toPixels for a bare picture: %j", async (options) => {
    const file = await paint(GRID, { ...options, bare: true });
    expect(differingPixels(decodePng(file), toPixels(GRID, options))).toBe(0);
  });

  test("keeps figures apart that are painted at the same time", async () => {
    const options = ["light", "dark"].map((theme) => ({ theme, pixelRatio: 2 }));
    const together = await Promise.all(options.map((each) => paint(GRID, each)));
    for (const [i, each] of options.entries()) {
      expect(Buffer.compare(together[i], await paint(GRID, each))).toBe(0);
    }
  });

  test("rejects bad input, and does not throw", async () => {
    await expect(paint(GRID, { palette: "virdis" })).rejects.toThrow('Did you mean "viridis"?');
  });
});

test("the two entries give the same pixels, and so does a runtime with no CompressionStream", async () => {
  const options = {
    title: "Łódź, Αθήνα",
    annotations: [
      {
        points: [
          [0, 0],
          [80, 50],
        ],
      },
    ],
  };
  const files = [await toNodePNG(GRID, options), await toPNG(GRID, options)];
  vi.stubGlobal("CompressionStream", undefined);
  files.push(await toPNG(GRID, options));
  expect(files.map((file) => isSame(file, files[0]))).toEqual([true, true, true]);
});

test("the file is a plain Uint8Array that fills its buffer", async () => {
  const file = await toPNG([[1]]);
  expect([file.constructor, file.buffer.byteLength]).toEqual([Uint8Array, file.length]);
});

test("a source is painted as the grid that it gives", async () => {
  expect(isSame(await toPNG(async () => GRID), await toPNG(GRID))).toBe(true);
});

test("fonts is an error that names the other entry, while a theme's font is passed over", async () => {
  await expect(toPNG(GRID, { fonts: ["a.ttf"] })).rejects.toMatchObject({
    code: "setup",
    message: expect.stringContaining("fairheat/node"),
  });
  expect(isSame(await toPNG(GRID, { theme: { font: "serif" } }), await toPNG(GRID))).toBe(true);
});
