import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { gridOf, labels } from "../../grids.js";
import { faults } from "../faults.ts";
import { figureOf, textMarks } from "../figures.ts";

const faultsOf = (grid, options) => faults(figureOf(grid, { cellLabels: false, ...options }));

test("200 rows in 300 px with a 60-character label neither collide nor clip", () => {
  const rowLabels = labels(200, (i) => (i === 0 ? "W".repeat(60) : `Row ${i}`));
  expect(
    faultsOf(
      gridOf(5, 200, (x, y) => x * y, { rowLabels }),
      { width: 400, height: 300 },
    ),
  ).toEqual([]);
});

test("no text overlaps or clips, whatever the grid, labels, legend and size", () => {
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const words = fc.constantFrom(
    "Rain",
    "Requests per second, by region",
    "A title that goes on and on ".repeat(6),
  );
  const naming = optional(
    fc.constantFrom(
      (i) => `${i}`,
      (i) => `Item ${i}`,
      (i) => `${"Wide ".repeat(i % 13)}${i}`,
    ),
  );
  const axis = fc.record({
    title: optional(words),
    extent: optional(fc.constantFrom([0, 1], [-2e7, 1e-3], [new Date(0), new Date(4e9)])),
  });
  const options = fc.record({
    width: optional(fc.integer({ min: 30, max: 1100 })),
    height: optional(fc.integer({ min: 30, max: 800 })),
    pixelRatio: fc.constantFrom(1, 1.25, 2),
    scale: fc.constantFrom(
      "linear",
      "log",
      "quantile",
      "diverging",
      { levels: 5 },
      { levels: 12, domain: [3, 4e6] },
    ),
    title: optional(words),
    subtitle: optional(words),
    square: fc.boolean(),
    over: optional(fc.constant("red")),
    xAxis: axis,
    yAxis: axis,
    legend: fc.record({
      title: optional(words),
      position: optional(fc.constantFrom("right", "bottom")),
      histogram: fc.boolean(),
    }),
  });
  const side = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 150 }));
  fc.assert(
    fc.property(
      side,
      side,
      naming,
      naming,
      fc.constantFrom(1, 0.001, 123_457),
      options,
      (width, height, column, row, unit, given) => {
        const names = {
          columnLabels: column && labels(width, column),
          rowLabels: row && labels(height, row),
        };
        expect(
          faultsOf(
            gridOf(width, height, (x, y, i) => (i === 3 ? NaN : i * unit), names),
            given,
          ),
        ).toEqual([]);
      },
    ),
    { seed: 11, numRuns: 400 },
  );
});

test.each([
  [1, 1],
  [1, 3],
  [3, 1],
])("a grid of %d x %d fills the plot", (width, height) => {
  const { columns, rows } = figureOf(
    gridOf(width, height, () => 1),
    { width: 400, height: 300, xAxis: false, yAxis: false, legend: false },
  ).panels[0].cells;
  expect([columns.size, rows.size]).toEqual([368, 268]);
});

test("a picture has exactly the size asked for, in device pixels", () => {
  expect(figureOf([[1]], { width: 333, height: 200, pixelRatio: 1.25 })).toMatchObject({
    width: 416,
    height: 250,
  });
});

/** A grid and options with every kind of block, on any side. */
const busyFigures = fc
  .record({
    counts: fc.tuple(
      ...[0, 1].map(() =>
        fc.oneof(fc.integer({ min: 1, max: 14 }), fc.integer({ min: 15, max: 120 })),
      ),
    ),
    kinds: fc.tuple(
      ...[0, 1].map(() => fc.constantFrom("cells", "names", "years", "edges", "ordinal", "times")),
    ),
    groups: fc.tuple(...[0, 1].map(() => fc.constantFrom(0, 0, 1, 4, 25))),
    positions: fc.tuple(fc.constantFrom("top", "bottom"), fc.constantFrom("left", "right")),
    sizes: fc.tuple(...[0, 1].map(() => fc.constantFrom(undefined, undefined, 12, 40, 120))),
    tracks: fc.array(
      fc.record({
        side: fc.constantFrom("top", "right", "bottom", "left"),
        type: fc.constantFrom("bars", "text", "colors"),
        title: fc.constantFrom(undefined, "n", "Requests in all, by region"),
        size: fc.constantFrom(undefined, undefined, 8, 70),
      }),
      { maxLength: 4 },
    ),
    width: fc.option(fc.integer({ min: 150, max: 1100 }), { nil: undefined }),
    height: fc.option(fc.integer({ min: 150, max: 800 }), { nil: undefined }),
    title: fc.constantFrom(undefined, "A title"),
    fontSize: fc.constantFrom(11, 11, 9, 16),
    pixelRatio: fc.constantFrom(1, 1.5),
  })
  .map(({ counts, kinds, groups, positions, sizes, tracks, fontSize, ...options }) => {
    const [x, y] = counts.map((count, i) => ({
      labels: {
        names: labels(count, (n) => `${"Name ".repeat(n % 5)}of ${n}`),
        years: labels(count, (n) => `${1900 + n * (n % 2) + n}`),
      }[kinds[i]],
      axis: {
        ...{
          years: { starts: labels(count, (n) => 3 * n + (n % 2)) },
          edges: { edges: labels(count + 1, (n) => 1000 * n * n) },
          ordinal: { edges: labels(count + 1, (n) => (n < count ? 2 ** (n / 4) : Infinity)) },
          times: { starts: labels(count, (n) => new Date(6e4 * (n + (n > 5 ? 50 : 0)))) },
        }[kinds[i]],
        groups: groups[i]
          ? labels(count, (n) => `Team ${"I".repeat(Math.floor(n / groups[i]) % 20)}`)
          : undefined,
        position: positions[i],
        size: sizes[i],
        title: i ? "Down" : undefined,
      },
    }));
    const valuesOf = ({ side, type }) =>
      type === "colors"
        ? labels(counts[side === "left" || side === "right" ? 1 : 0], (n) => `kind ${n % 3}`)
        : "sum";
    return [
      gridOf(...counts, (a, b) => 37 * a * b - 200, {
        columnLabels: x.labels,
        rowLabels: y.labels,
      }),
      {
        ...options,
        xAxis: x.axis,
        yAxis: y.axis,
        theme: { fontSize },
        cellLabels: false,
        tracks: tracks.map((track) => ({ ...track, values: valuesOf(track) })),
      },
    ];
  });

test("no text overlaps or clips, whatever the axes, groups, tracks and font size", () => {
  fc.assert(
    fc.property(busyFigures, ([grid, options]) => {
      expect(faultsOf(grid, options)).toEqual([]);
    }),
    { seed: 12, numRuns: 200 },
  );
});

test("a zoomed figure keeps its plot still, and its text clear", () => {
  fc.assert(
    fc.property(busyFigures, fc.nat(), fc.nat(), ([grid, options], a, b) => {
      const heatmap = prepare(grid, {
        ...options,
        width: options.width ?? 360,
        height: options.height ?? 300,
      });
      const span = (count) => [a % count, (a % count) + 1 + (b % (count - (a % count)))];
      const whole = layOut(heatmap);
      const zoomed = layOut(heatmap, {
        composition: whole.composition,
        view: { columns: span(grid.width), rows: span(grid.height) },
      });
      const box = ({
        panels: [
          {
            cells: { x, y, columns, rows },
          },
        ],
      }) => [x, y, columns.size, rows.size];
      expect([box(zoomed), faults(zoomed)]).toEqual([box(whole), []]);
    }),
    { seed: 13, numRuns: 100 },
  );
});

test("a label that showed whole is still whole when zoomed", () => {
  const rowLabels = labels(8, (i) => `CCND${i}`);
  const yAxis = { groups: labels(8, (i) => (i < 4 ? "1" : "2")) };
  const heatmap = prepare(
    gridOf(2, 8, () => 1, { rowLabels, yAxis }),
    { width: 500, height: 400 },
  );
  const { composition } = layOut(heatmap);
  const zoomed = layOut(heatmap, { composition, view: { columns: [0, 2], rows: [3, 5] } });
  expect(textMarks(zoomed).map(({ text }) => text)).toEqual(
    expect.arrayContaining(["CCND3", "CCND4"]),
  );
});

test.each([
  [303, 304, {}],
  [12, 7, { title: "A table" }],
  [100, 40, { width: 640 }],
  [50, 50, { height: 333, square: true }],
  [3000, 9, {}],
])("%d x %d cells with %j have the same layout at any pixel ratio", (width, height, options) => {
  const grid = gridOf(width, height, (x, y) => x + y, {
    rowLabels: labels(height, (i) => `Row ${i}`),
  });
  const lengths = (pixelRatio) => {
    const { width, height, panels } = figureOf(grid, { ...options, pixelRatio });
    const [{ cells }] = panels;
    return [width, height, cells.x, cells.y, cells.columns.size, cells.rows.size].map(
      (length) => length / pixelRatio,
    );
  };
  for (const ratio of [1.5, 2, 3]) {
    lengths(ratio).forEach((length, i) =>
      expect(Math.abs(length - lengths(1)[i])).toBeLessThanOrEqual(3),
    );
  }
});

test("theme.fontSize is the ticks' size, and the other text follows", () => {
  const sizes = (fontSize) =>
    textMarks(
      figureOf([[1]], {
        title: "T",
        yAxis: false,
        legend: false,
        cellLabels: false,
        theme: { fontSize },
      }),
    ).map(({ size }) => size);
  expect([sizes(undefined), sizes(22)]).toEqual([
    [11, 17],
    [22, 34],
  ]);
});
