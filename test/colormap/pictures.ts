import fc from "fast-check";
import { paletteNames } from "../../src/color/named-palettes.ts";
import { SCALE_NAMES } from "../../src/scale/spec.ts";
import { rasterize } from "../../src/render/raster.ts";
import { figureOf } from "../figure/figures.ts";

/** Red, green, blue and alpha bytes as hex colours. */
export function hexesOf(bytes) {
  const digits = Buffer.from(bytes).toString("hex").match(/.{8}/g) ?? [];
  return digits.map((each) => `#${each.replace(/ff$/, "")}`);
}

const hexOf = (word) => hexesOf(new Uint8Array(Uint32Array.of(word).buffer))[0];

/** The colour that a figure paints in the middle of each cell. */
export function paintedColors(grid, options) {
  const { columns, rows, ...rest } = figureOf(grid, { cellSize: 3, ...options }).panels[0].cells;
  const pixels = rasterize({ columns, rows, ...rest });
  return [...rows.starts].flatMap((y) =>
    [...columns.starts].map((x) => hexOf(pixels[(y + 1) * columns.size + x + 1])),
  );
}

/** The legend's keys as [label, colour], and the colours along its bar, read from a figure's marks. */
export function swatches(grid, options) {
  const legend = { position: "right", ...options.legend };
  const plain = { xAxis: false, yAxis: false, cellLabels: false, width: 600, height: 500 };
  const { marks, targets } = figureOf(grid, { ...plain, ...options, legend });
  // The break in a split bar juts out of it, and so is wider than a swatch.
  const isBreak = (mark, i) => mark.width === 18 || marks[i + 1]?.width === 18;
  const rects = marks.filter((mark, i) => mark.kind === "rect" && !isBreak(mark, i));
  const colorAt = (x, y) =>
    rects.findLast(
      (box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height,
    )?.color;
  const bar = targets.find(({ box, kind }) => kind === "legend" && box.height > 12);
  const keys = marks
    .filter(({ kind, y }) => kind === "text" && y > (bar ? bar.box.y + bar.box.height + 12 : 0))
    .map(({ text, x, y }) => [text, colorAt(x - 13, y - 4)])
    .filter(([, color]) => color !== undefined);
  const { starts = [], ends, size } = bar?.bands ?? {};
  return {
    keys: keys.map(([text, color]) => [text, hexOf(color)]),
    bar: [...starts].map((start, i) =>
      hexOf(colorAt(bar.box.x + 6, bar.box.y + size - 1 - ((start + ends[i] - 1) >> 1))),
    ),
  };
}

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const count = fc.oneof(
  fc.constant(0),
  fc.nat(9),
  fc.nat(10_000),
  fc.nat(2 ** 31 - 1),
  fc.constant(NaN),
);
const measurement = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -999, max: 999 }).map((n) => n / 7),
  fc.constant(NaN),
);

/** Random grids, with any scale that suits them, any palette and any special colours. */
export const pictures = fc
  .record({
    type: fc.constantFrom(...SCALE_NAMES),
    isSigned: fc.boolean(),
    counts: fc.array(count, { minLength: 12, maxLength: 12 }),
    measurements: fc.array(measurement, { minLength: 12, maxLength: 12 }),
    measure: maybe(fc.constantFrom({ statistic: "count" }, { statistic: "difference" })),
    fitting: fc.record({
      levels: maybe(fc.integer({ min: 3, max: 256 })),
      clip: maybe(fc.constant([0.2, 0.8])),
      nice: maybe(fc.boolean()),
    }),
    options: fc.record({
      palette: maybe(
        fc.constantFrom(
          ...paletteNames(),
          ["white", "gold 20%", "oklch(50% 0.2 20)"],
          ["#f008", "blue"],
        ),
      ),
      reverse: maybe(fc.constantFrom(true, "auto")),
      blend: maybe(fc.constantFrom("oklab", "rgb")),
      theme: maybe(fc.constant("dark")),
      missing: maybe(fc.constant("#123456")),
      zero: maybe(fc.constantFrom("white", "#654321")),
      under: maybe(fc.constant("#00ffee")),
      over: maybe(fc.constant("#ff00ee")),
    }),
  })
  .map(({ type, isSigned, counts, measurements, measure, fitting, options }) => {
    const values = Float64Array.from(
      isSigned && type !== "log" && type !== "sqrt" ? measurements : counts,
    );
    values[0] = 1;
    const own = { threshold: { edges: [0, 5, 100] }, modulo: { levels: fitting.levels } };
    const scale = { type, ...(own[type] ?? fitting) };
    return { grid: { width: 4, height: 3, values, measure }, options: { ...options, scale } };
  });
