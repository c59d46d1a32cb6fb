import { createCanvas } from "@napi-rs/canvas";
import { describe, expect, test } from "vitest";
import { draw, toPixels, toSVG } from "../../src/index.ts";
import { toPNG } from "../../src/node/index.ts";
import { gridOf, pixelAt, seeded } from "../grids.js";
import { decodePng, differingPixels, rasterizeSvg } from "../pictures.js";

const random = seeded(7);
const noise = gridOf(61, 37, () => (random() < 0.1 ? NaN : Math.floor(1e4 * random() ** 3)));
const everyLevel = gridOf(32, 9, (x, y, i) => (i < 256 ? i : NaN));

describe.each([
  ["one pixel per cell", noise, {}],
  ["enlarged unevenly", noise, { width: 200, height: 111, scale: "log" }],
  ["reduced", noise, { width: 20, height: 11, scale: "quantile", reduce: "mean" }],
  ["enlarged one way and reduced the other", noise, { width: 150, height: 9, origin: "bottom" }],
  ["with gaps and special colours", noise, { cellSize: 4, gap: 1, missing: "grey", zero: "red" }],
  [
    "with more colours than a palette holds",
    everyLevel,
    { palette: "channel-gray", missing: "red" },
  ],
  ["with square cells and room to spare", noise, { width: 400, height: 150, square: true }],
  ["over many strips, embedded in the SVG", gridOf(701, 500, () => random()), { scale: "sqrt" }],
  [
    "with uneven cells, holes and groups",
    noise,
    {
      width: 300,
      height: 90,
      missing: "grey",
      xAxis: {
        starts: Array.from({ length: 61 }, (_, i) => i + (i > 20 ? 9 : 0)),
        groups: Array.from({ length: 61 }, (_, i) => `${i > 40}`),
      },
      yAxis: { edges: Array.from({ length: 38 }, (_, i) => i * i) },
    },
  ],
  ["with a mask", noise, { cellSize: 3, mask: "lower", missing: "grey" }],
  ["with no data", [[null, null]], {}],
  ["with no cells", [], {}],
])("a bare picture %s", (_, grid, given) => {
  const options = { ...given, bare: true };
  const pixels = toPixels(grid, options);

  test("is the same from draw", () => {
    const context = createCanvas(pixels.width, pixels.height).getContext("2d");
    draw(context, grid, options);
    expect(differingPixels(context.getImageData(0, 0, pixels.width, pixels.height), pixels)).toBe(
      0,
    );
  });

  test("is the same as a PNG read by pngjs", async () => {
    expect(differingPixels(decodePng(await toPNG(grid, options)), pixels)).toBe(0);
  });

  test.each([undefined, "image"])(
    "is the same as an SVG (cells: %s) rasterised by resvg",
    (svgCells) => {
      expect(differingPixels(rasterizeSvg(toSVG(grid, { ...options, svgCells })), pixels)).toBe(0);
    },
  );
});

test("a PNG is indexed when its colours fit, and truecolour when they do not", async () => {
  const colorType = async (grid, options) =>
    (await toPNG(grid, { bare: true, palette: "channel-gray", ...options }))[25];
  expect(await colorType(gridOf(16, 16, (x, y, i) => i))).toBe(3);
  expect(await colorType([[0, 1, null]])).toBe(3);
  expect(await colorType(everyLevel)).toBe(6);
});

test("translucent colours and rounded corners survive a PNG exactly", async () => {
  const options = { bare: true, palette: ["#ff000010", "#0000ffcc"], cellSize: 9 };
  for (const radius of [0, 3]) {
    expect(
      differingPixels(
        decodePng(await toPNG(noise, { ...options, radius })),
        toPixels(noise, { ...options, radius }),
      ),
    ).toBe(0);
  }
});

describe("draw", () => {
  test("follows the context's transform, and leaves its state and what lies under missing cells", () => {
    const context = createCanvas(4, 1).getContext("2d");
    context.fillStyle = "#00ff00";
    context.fillRect(0, 0, 4, 1);
    context.translate(2, 0);
    draw(context, [[7, null]], { bare: true, scale: "modulo", palette: "channel-red" });
    const image = context.getImageData(0, 0, 4, 1);
    expect([1, 2, 3].map((x) => pixelAt(image, x, 0))).toEqual([
      [0, 255, 0, 255],
      [7, 0, 0, 255],
      [0, 255, 0, 255],
    ]);
    expect([context.getTransform().e, context.imageSmoothingEnabled]).toEqual([2, true]);
  });

  test("paints at full sharpness on a context that is scaled for a dense screen", () => {
    const context = createCanvas(200, 100).getContext("2d");
    context.scale(2, 2);
    draw(context, noise, { bare: true, width: 100, height: 50 });
    expect(
      differingPixels(
        context.getImageData(0, 0, 200, 100),
        toPixels(noise, { width: 200, height: 100 }),
      ),
    ).toBe(0);
  });

  test("fills the canvas with a figure of no given size", () => {
    const context = createCanvas(333, 222).getContext("2d");
    draw(context, noise, { theme: { background: "#102030" } });
    expect(pixelAt(context.getImageData(0, 0, 333, 222), 332, 221)).toEqual([16, 32, 48, 255]);
  });
});
