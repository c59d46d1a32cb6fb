import { createCanvas } from "@napi-rs/canvas";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { draw, toSVG } from "../../../src/index.ts";
import { toPNG } from "../../../src/node/index.ts";
import { gridOf, labels } from "../../grids.js";
import { decodePng, rasterizeSvg, textsOf } from "../../pictures.js";
import { faults } from "../faults.ts";
import { figureOf } from "../figures.ts";

/** A plot of 200 x 100 pixels at (16, 16), with a unit a pixel and y upwards. */
const GRID = gridOf(10, 10, () => 0, { xAxis: { extent: [0, 200] }, yAxis: { extent: [100, 0] } });
const PLAIN = {
  width: 232,
  height: 132,
  xAxis: false,
  yAxis: false,
  legend: false,
  cellLabels: false,
  palette: ["#00f", "#00f"],
};
const inRed = (annotation) => ({ ...PLAIN, annotations: [{ ...annotation, color: "#f00" }] });

/** The left, right, top and bottom of the red pixels, counted from the plot's corner. */
function redBox({ width, data }) {
  const places = [];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] > 200 && data[at + 1] < 70 && data[at + 2] < 70) places.push(at / 4);
  }
  if (places.length === 0) return undefined;
  return [(i) => i % width, (i) => Math.floor(i / width)].flatMap((coordinate) => {
    const all = places.map(coordinate);
    return [Math.min(...all) - 16, Math.max(...all) - 15];
  });
}

const RENDERERS = {
  svg: (grid, options) => rasterizeSvg(toSVG(grid, options)),
  png: async (grid, options) => decodePng(await toPNG(grid, options)),
  canvas(grid, options) {
    const context = createCanvas(options.width, options.height).getContext("2d");
    draw(context, grid, options);
    return context.getImageData(0, 0, options.width, options.height);
  },
};

describe.each(Object.entries(RENDERERS))("in %s", (_, render) => {
  test.each([
    [{ y: 25 }, [0, 200, 74, 76]],
    [{ x: 50 }, [49, 51, 0, 100]],
    [{ x: 200 }, [198, 200, 0, 100]],
    [{ x: [120, 40] }, [40, 121, 0, 100]],
    [{ x: [150, 900] }, [150, 200, 0, 100]],
    [{ x: [40, 120], y: [10, 60] }, [40, 121, 40, 91]],
    [{ x: [40, 120], y: 10 }, [40, 120, 89, 91]],
    [{ x: 100, y: 30 }, [96, 104, 66, 74]],
    [
      {
        points: [
          [20, 10],
          [100, 80],
          [150, 40],
        ],
      },
      [19, 151, 19, 91],
    ],
    [
      {
        points: [
          [-1000, 50],
          [1e300, 50],
        ],
      },
      [1, 199, 49, 51],
    ],
    [
      {
        points: [
          [20, 50],
          [40, 50],
          [60, null],
          [190, -40],
        ],
      },
      [19, 41, 49, 51],
    ],
  ])("%j covers %j", async (annotation, expected) => {
    const box = redBox(await render(GRID, inRed(annotation)));
    expected.forEach((edge, i) =>
      expect(Math.abs(box[i] - edge), String(box)).toBeLessThanOrEqual(1),
    );
  });
});

test.each([
  { y: 101 },
  { x: [-9, -1] },
  { x: 5, y: -1 },
  { y: -Infinity },
  {
    points: [
      [0, 200],
      [90, 300],
    ],
  },
  { points: [] },
])("%j is outside the range, and is simply not shown", (annotation) =>
  expect(toSVG(GRID, inRed({ ...annotation, label: "Gone" }))).toBe(toSVG(GRID, PLAIN)),
);

const HOUR = 36e5;
const T0 = Date.UTC(2024, 0, 1);

test.each([
  ["a label", { columnLabels: labels(10, (i) => `c${i}`) }, "c2", 50],
  ["a number that is a label", { columnLabels: labels(10, (i) => `${2000 + i}`) }, 2009, 190],
  [
    "a date within a labelled day",
    { columnLabels: labels(10, (i) => `2024-01-1${i}`) },
    new Date("2024-01-11T09:00Z"),
    30,
  ],
  ["a cell", {}, 4, 90],
  [
    "a date",
    { xAxis: { extent: [new Date(T0), new Date(T0 + 10 * HOUR)] } },
    new Date(T0 + HOUR),
    20,
  ],
  [
    "text on the axis's clock",
    { xAxis: { extent: [T0, T0 + 10 * HOUR], type: "time", timeZone: "Europe/Paris" } },
    "2024-01-01 04:00",
    60,
  ],
  ["a value in a hole", { xAxis: { starts: labels(10, (i) => (i < 5 ? i : i + 10)) } }, 12, 120],
  [
    "a value within an ordinal cell",
    { xAxis: { edges: [0, 1, 2, 4, 8, 16, 32, 64, 128, 256, Infinity] } },
    12,
    90,
  ],
  [
    "a value in an endless cell",
    { xAxis: { edges: [0, 1, 2, 4, 8, 16, 32, 64, 128, 256, Infinity] } },
    1e9,
    190,
  ],
])("a position may be %s", (_, keys, x, pixel) => {
  expect(
    redBox(
      RENDERERS.svg(
        gridOf(10, 10, () => 0, keys),
        inRed({ x }),
      ),
    ),
  ).toEqual([pixel - 1, pixel + 1, 0, 100]);
});

test("a band from one label to another covers both cells", () => {
  const grid = gridOf(10, 10, () => 0, { columnLabels: labels(10, (i) => `c${i}`) });
  expect(redBox(RENDERERS.svg(grid, inRed({ x: ["c2", "c4"] })))).toEqual([39, 101, 0, 100]);
});

test("a line that follows the cells is broken at a hole, and a trend across it is not", () => {
  const grid = gridOf(4, 1, () => 0, { xAxis: { starts: [0, 1, 8, 9] } });
  const runs = (xs) =>
    figureOf(grid, inRed({ points: xs.map((x) => [x, 0]) })).marks.at(-1).lines.length;
  expect([runs([0.5, 1.5, 8.5, 9.5]), runs([0.5, 9.5])]).toEqual([2, 1]);
});

test("a rule follows the cells in view", () => {
  const ruleAt = (columns) =>
    layOut(prepare(GRID, inRed({ x: 60 })), { view: { columns, rows: [0, 10] } }).marks.at(-1)?.x;
  expect([ruleAt([2, 6]), ruleAt([5, 10])]).toEqual([16 + 50 - 1, undefined]);
});

test("labels at one place all show, and none overlaps another or a cell's value", () => {
  const annotations = labels(6, (i) => ({ x: 100 + i, label: `Deploy ${i}` }));
  const figure = figureOf(GRID, { width: 600, height: 400, annotations, cellLabels: true });
  expect(figure.marks.filter(({ text }) => text?.startsWith("Deploy"))).toHaveLength(6);
  expect(faults(figure, { mayCoverPlot: true })).toEqual([]);
});

test("no label overlaps another or leaves the plot, wherever the annotations are", () => {
  const number = fc.integer({ min: -20, max: 220 });
  const place = fc.oneof(number, fc.tuple(number, number));
  const label = fc.constantFrom("SLO", "Incident 4711", "A very long note ".repeat(9));
  const annotation = fc.oneof(
    fc.record({ x: place, label }),
    fc.record({ y: place, label }),
    fc.record({ x: place, y: place, label }),
    fc.record({ points: fc.array(fc.tuple(number, number)), label }),
  );
  const side = fc.integer({ min: 70, max: 700 });
  fc.assert(
    fc.property(
      fc.array(annotation, { maxLength: 12 }),
      side,
      side,
      (annotations, width, height) => {
        const figure = figureOf(GRID, { ...PLAIN, width, height, annotations });
        expect(faults(figure, { mayCoverPlot: true, margin: 16 })).toEqual([]);
      },
    ),
    { seed: 8, numRuns: 200 },
  );
});

test("a label stays text", () => {
  expect(textsOf(toSVG(GRID, inRed({ y: 5, label: "<b>&" })))).toEqual(["&lt;b&gt;&amp;"]);
});

test.each([
  [{ y: "c" }, 'annotations[0].y: no row has the label "c".'],
  [{ points: [[0, "c"]] }, 'annotations[0].points: no row has the label "c".'],
  [{ x: "noon" }, "annotations[0].x must be the index of a cell"],
  [{ label: "Where?" }, "annotations[0] needs x, y or both, or else points."],
  [{ x: 1, points: [] }, "annotations[0] needs x, y or both, or else points."],
  [{ x: NaN }, "annotations[0].x must be a number, a date or a label"],
  [{ x: 1, colour: "red" }, 'Did you mean "color"?'],
  [{ x: 1, color: "blurple" }, "annotations[0].color: cannot resolve"],
])("%j is refused", (annotation, message) => {
  expect(() =>
    toSVG(
      gridOf(2, 2, () => 1, { rowLabels: ["a", "b"] }),
      { annotations: [annotation] },
    ),
  ).toThrow(message);
});
