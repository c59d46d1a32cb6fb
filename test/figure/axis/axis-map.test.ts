import fc from "fast-check";
import { expect, test } from "vitest";
import { pixelOfValue } from "../../../src/figure/axis/axis-map.ts";
import { bandAtPixel, cellsOfBand } from "../../../src/figure/axis/bands.ts";
import { toPixels } from "../../../src/index.ts";
import { gridOf, labels, LEVELS_IN_RED, reds, runLengths } from "../../grids.js";
import { figureOf } from "../figures.ts";

const WARPS = { linear: (v) => v, time: (v) => v, log: Math.log, symlog: Math.log1p };
const CELL_IN_RED = { ...LEVELS_IN_RED, scale: { type: "linear", domain: [0, 255] } };
const alphas = ({ data }) => [...data].filter((_, i) => i % 4 === 3);

/** An axis, with the two values between which each of its cells lies. */
const axes = fc
  .record({
    steps: fc.array(fc.constantFrom(1, 1, 2, 7, 40, 900), { minLength: 1, maxLength: 200 }),
    type: fc.constantFrom("linear", "time", "log", "symlog", "ordinal"),
    hasHoles: fc.boolean(),
    descends: fc.boolean(),
    groupSize: fc.constantFrom(0, 0, 3, 30),
  })
  .map(({ steps, type, hasHoles, descends, groupSize }) => {
    const edges = steps.reduce((all, step) => [...all, all.at(-1) + step], [1]);
    const cells = steps.map((step, i) => [
      edges[i],
      hasHoles && (step > 2 || i === steps.length - 1) ? edges[i] + 2 : edges[i + 1],
    ]);
    if (descends) for (const list of [edges, cells]) list.reverse();
    const groups = groupSize ? cells.map((_, i) => `g${Math.floor(i / groupSize)}`) : undefined;
    const place = hasHoles ? { starts: cells.map(([from]) => from), step: 2 } : { edges };
    return { axis: { ...place, type, groups }, cells };
  });
const sizes = fc.integer({ min: 1, max: 700 });

test("a value's pixel is painted with its cell, and finds that cell again", () => {
  fc.assert(
    fc.property(axes, sizes, fc.boolean(), fc.boolean(), ({ axis, cells }, size, isDown, flips) => {
      const count = cells.length;
      const grid = isDown
        ? gridOf(1, count, (_, y) => y, { yAxis: axis })
        : gridOf(count, 1, (x) => x, { xAxis: axis });
      const options = {
        ...CELL_IN_RED,
        bare: true,
        ...(isDown
          ? { width: 1, height: size, origin: flips ? "bottom" : "top" }
          : { width: size, height: 1 }),
      };
      const painted = reds(toPixels(grid, options));
      const map = figureOf(grid, options).panels[0].plot[isDown ? "y" : "x"];
      const wrong = cells.filter(([from, to], cell) => {
        const pixel = Math.floor(pixelOfValue(map, (from + to) / 2));
        const [start, end] = cellsOfBand(map.bands, bandAtPixel(map.bands, pixel));
        // Where cells share a pixel, the greatest shows.
        return !(cell >= start && cell < end && painted[pixel] === end - 1);
      });
      expect(wrong).toEqual([]);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test("a value lies within two pixels of where arithmetic puts it, in a hole too", () => {
  const plain = axes.filter(({ axis }) => !axis.groups && axis.type !== "ordinal");
  fc.assert(
    fc.property(
      plain,
      sizes,
      fc.integer({ min: 0, max: 1000 }),
      ({ axis, cells }, width, permille) => {
        const [lo, hi] = [Math.min(...cells.flat()), Math.max(...cells.flat())];
        const value = lo + ((hi - lo) * permille) / 1000;
        const warp = WARPS[axis.type];
        const share = (warp(value) - warp(lo)) / (warp(hi) - warp(lo));
        const descends = (axis.edges ?? axis.starts)[0] > (axis.edges ?? axis.starts).at(-1);
        const { x } = figureOf(
          gridOf(cells.length, 1, () => 1, { xAxis: axis }),
          { bare: true, width, height: 1 },
        ).panels[0].plot;
        expect(
          Math.abs(pixelOfValue(x, value) - width * (descends ? 1 - share : share)),
        ).toBeLessThanOrEqual(2);
      },
    ),
    { seed: 4, numRuns: 400 },
  );
});

test("a rule at a value is drawn over the cell that holds it", () => {
  fc.assert(
    fc.property(
      axes,
      fc.integer({ min: 200, max: 700 }),
      fc.nat(),
      ({ axis, cells }, width, pick) => {
        const cell = pick % cells.length;
        const annotations = [{ x: (cells[cell][0] + cells[cell][1]) / 2, color: "#f00" }];
        const grid = gridOf(cells.length, 1, () => 1, { xAxis: axis });
        const figure = figureOf(grid, { width, height: 200, annotations, legend: false });
        const rule = figure.marks.findLast((mark) => mark.kind === "rect");
        const { bands } = figure.panels[0].plot.x;
        const under = [0, rule.width - 1].flatMap((dx) =>
          cellsOfBand(bands, bandAtPixel(bands, rule.x + dx - figure.panels[0].cells.x)),
        );
        expect([rule.height, Math.min(...under) <= cell, cell < Math.max(...under)]).toEqual([
          figure.panels[0].cells.rows.size,
          true,
          true,
        ]);
      },
    ),
    { seed: 6, numRuns: 200 },
  );
});

test("a spike survives in a cell of any thinness", () => {
  fc.assert(
    fc.property(axes, sizes, fc.nat(), ({ axis, cells }, width, pick) => {
      const grid = gridOf(cells.length, 1, (x) => (x === pick % cells.length ? 255 : 0), {
        xAxis: axis,
      });
      expect(reds(toPixels(grid, { ...CELL_IN_RED, width, height: 1 }))).toContain(255);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test("a thin cell takes one pixel, and leaves its wide neighbours their colours", () => {
  const grid = gridOf(3, 1, (x) => [1, 255, 2][x], { xAxis: { edges: [0, 50, 50.001, 100] } });
  expect(runLengths(reds(toPixels(grid, { ...CELL_IN_RED, width: 100, height: 1 })))).toEqual([
    50, 1, 49,
  ]);
});

test.each([
  [{ edges: [0, 10, 30, 100] }, [12, 24, 84]],
  [{ edges: [100, 30, 10, 0] }, [84, 24, 12]],
  [{ edges: [1, 10, 1000, 1e6], type: "log" }, [20, 40, 60]],
  [{ edges: [0, 10, 30, 100], type: "ordinal" }, [40, 40, 40]],
  [{ edges: [0, 10, 30, Infinity] }, [40, 40, 40]],
  [{ starts: [0, 1, 5], step: 1 }, [20, 20, 60, 20]],
  [{ starts: [5, 1, 0] }, [20, 60, 20, 20]],
  [{ starts: [0.6, 0.7, 0.8], step: 0.1 }, [40, 40, 40]],
  [
    { starts: ["2023-01", "2023-02", "2023-03"].map((month) => new Date(month)), step: 31 * 864e5 },
    [40, 40, 40],
  ],
  [{ groups: ["a", "a", "b"] }, [39, 38, 5, 38]],
])("the cells of %j are %j pixels wide", (xAxis, widths) => {
  const pixels = toPixels([[10, 20, 30]], { ...CELL_IN_RED, xAxis, width: 120, height: 1 });
  expect(runLengths(reds(pixels))).toEqual(widths);
});

test("a hole has the colour of missing cells, and the gap between groups has none", () => {
  const options = { missing: "#f00", palette: ["#000", "#001"], width: 30, height: 1 };
  expect(reds(toPixels([[1, 2]], { ...options, xAxis: { starts: [0, 2], step: 1 } }))[15]).toBe(
    255,
  );
  expect(alphas(toPixels([[1, 2]], { ...options, xAxis: { groups: ["a", "b"] } }))[15]).toBe(0);
});

test("a bare picture with no size is a pixel a cell, whatever its axes", () => {
  const axes = {
    xAxis: { starts: [0, 1, 9], groups: ["a", "b", "b"] },
    yAxis: { edges: [0, 1, 50] },
  };
  const grid = gridOf(3, 2, (x, y, i) => i);
  expect(toPixels({ ...grid, ...axes })).toEqual(toPixels(grid));
});

test("an axis that is turned off still shapes the cells", () => {
  const grid = gridOf(2, 1, (x) => x, {
    xAxis: { edges: [0, 1, 4] },
    columnLabels: labels(2, String),
  });
  expect(
    runLengths(reds(toPixels(grid, { ...LEVELS_IN_RED, xAxis: false, width: 8, height: 1 }))),
  ).toEqual([2, 6]);
});
