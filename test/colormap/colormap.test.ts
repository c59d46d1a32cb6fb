import { createPropertyExpression, validateStyleMin } from "@maplibre/maplibre-gl-style-spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  colormap,
  difference,
  fitScale,
  linear,
  normalize,
  palette,
  restoreColormap,
  toPixels,
  toSVG,
} from "../../src/index.ts";
import { legendTexts } from "../figure/figures.ts";
import { gridOf } from "../grids.js";
import { hexesOf, paintedColors, pictures, swatches } from "./pictures.ts";

test("the map, the figure's cells and keys, its bytes and a restored map agree", () => {
  const property = fc.property(pictures, ({ grid, options }) => {
    const color = colormap(grid, options);
    const values = [...grid.values];
    const expected = paintedColors(grid, options);
    expect(values.map(color)).toEqual(expected);
    expect(hexesOf(color.rgba(grid.values))).toEqual(expected);
    const saved = JSON.stringify(color);
    expect(values.map(restoreColormap(saved))).toEqual(expected);

    const { theme } = options;
    const svg = toSVG(grid, options);
    expect(toSVG(grid, { colormap: color, theme })).toBe(svg);
    expect(toSVG(grid, { colormap: saved, theme })).toBe(svg);

    const { keys, bar } = swatches(grid, options);
    for (const [label, painted] of keys) {
      const value = { "No data": NaN, 0: 0, "<": -Infinity, ">": Infinity }[
        label.replace(/(?<=[<>]).*/, "")
      ];
      // A grid of counts keys its empty cells "0".
      expect(label === "0" ? [color(0), color(NaN)] : [color(value)], label).toContain(painted);
    }
    const levels = color.toJSON().colors;
    expect(bar.filter((painted) => !levels.includes(painted))).toEqual([]);
  });
  fc.assert(property, { seed: 20, numRuns: 150 });
});

test("a scale of few levels reaches both ends of the palette", () => {
  const color = colormap([], { scale: { domain: [0, 100], levels: 4 }, palette: "channel-gray" });
  expect([0, 24.9, 25, 50, 100].map(color)).toEqual([
    "#000000",
    "#000000",
    "#555555",
    "#aaaaaa",
    "#ffffff",
  ]);
  expect([0, 100].map(color.text)).toEqual(["#ffffff", "#000000"]);
});

test("null, undefined and NaN are missing, and a bigint is read in full", () => {
  const color = colormap([], { scale: "modulo", palette: "channel-red", missing: "lime" });
  expect([null, undefined, NaN].map(color)).toEqual(Array(3).fill("#00ff00"));
  expect(color(2n ** 60n + 3n)).toBe("#030000");
  expect([...color.rgba([2n ** 60n + 3n, null])]).toEqual([3, 0, 0, 255, 0, 255, 0, 255]);
});

test.each([Int32Array, Uint32Array, Float32Array, Float64Array, Uint8Array])(
  "rgba of a long %o gives the colour of each call, special ones too",
  (Kind) => {
    const values = Kind.from({ length: 70_001 }, (_, i) =>
      i % 13 ? (i * 7919) % 250 : i % 2 ? NaN : 0,
    );
    const options = { scale: { domain: [10, 200] }, zero: "red", under: "blue", over: "lime" };
    const color = colormap(values, options);
    const into = new Uint8ClampedArray(4 * values.length + 1).subarray(1);
    expect(color.rgba(values, { into })).toBe(into);
    expect(hexesOf(into).join()).toBe(Array.from(values, color).join());
  },
);

test("a map does not follow later changes to its data", () => {
  const values = Float64Array.of(1, 2, 3);
  const color = colormap(values);
  const before = JSON.stringify(colormap(values));
  values.fill(NaN);
  expect(JSON.stringify(color)).toBe(before);
});

test("categories have their colours by name, over all the grids, in any picture", () => {
  const [a, b] = [[["ok", "slow"]], [["down", "ok"]]];
  const color = colormap([a, b]);
  expect(color.categories).toEqual(["ok", "slow", "down"]);
  expect(["ok", "slow", "down"].map(color)).toEqual(palette("observable10", { levels: 3 }));
  expect(hexesOf(toPixels(b, { colormap: color }).data)).toEqual([color("down"), color("ok")]);
  expect(hexesOf(toPixels(b, { colormap: color, width: 1, height: 1 }).data)).toEqual([
    color("down"),
  ]);
  expect(legendTexts(b, { colormap: color }).sort()).toEqual(["down", "ok", "slow"]);
  expect(colormap([], { palette: { ok: "green", down: "red" } })("down")).toBe("#ff0000");
});

test("a legend alone has the map's title and every key", () => {
  const grid = { width: 4, height: 1, values: [0, 5, 500, NaN], measure: { field: "ms" } };
  const color = colormap(grid, { scale: { domain: [1, 100] }, zero: "green", over: "red" });
  const texts = legendTexts([], { colormap: color, legend: { alone: true } });
  expect(texts).toEqual(expect.arrayContaining(["ms", "0", "> 100", "No data"]));
});

test("a legend alone has a key for each colour that was given", () => {
  const options = {
    scale: linear({ domain: [1, 9] }),
    zero: "green",
    over: "red",
    missing: "grey",
  };
  const { keys } = swatches([], { ...options, legend: { alone: true } });
  expect(keys).toEqual([
    ["0", "#008000"],
    ["> 9", "#ff0000"],
    ["No data", "#808080"],
  ]);
});

test("MapLibre accepts the stops of a tied quantile, and paints as the map does", () => {
  const values = [...Array(90).fill(1), 2, 2, 2, 5, 40, 900];
  const color = colormap(values, { scale: { type: "quantile", levels: 9 } });
  const [first, ...rest] = color.stops;
  const step = [
    "step",
    ["get", "n"],
    first.color,
    ...rest.flatMap(({ from, color }) => [from, color]),
  ];
  const styleOf = (fill) => ({
    version: 8,
    sources: { s: { type: "geojson", data: { type: "FeatureCollection", features: [] } } },
    layers: [{ id: "a", type: "fill", source: "s", paint: { "fill-color": fill } }],
  });
  expect(validateStyleMin(styleOf(step))).toEqual([]);
  expect(validateStyleMin(styleOf([...step, 900, "red"]))).not.toEqual([]);

  const spec = {
    type: "color",
    "property-type": "data-driven",
    expression: { parameters: ["feature"] },
  };
  const { value: expression } = createPropertyExpression(step, spec);
  for (const n of [1, 1.5, 2, 39, 40, 900]) {
    const { r, g, b } = expression.evaluate({ zoom: 0 }, { properties: { n } });
    expect(hexesOf([r, g, b, 1].map((share) => Math.round(255 * share)))).toEqual([color(n)]);
  }
});

const SPIKES = [[-9000, 1, -1, 2, -2, 1, 3, -3, 1, -1, 2, 9000]];
const SPARSE = [[0, 0, 0, 0, 0, 0, 3, 40, 7, 0, 900, 1]];

test.each([[SPIKES], [SPARSE], [SPARSE.map((row) => row.map((value) => -value))]])(
  'the scale that "auto" fits to %j paints the same pixels, also after saving',
  (rows) => {
    const scale = fitScale(rows, "auto");
    for (const size of [{}, { width: 2, height: 1 }]) {
      const expected = toPixels(rows, { scale: "auto", ...size });
      for (const given of [scale, scale.toJSON(), JSON.stringify(scale)]) {
        expect(toPixels(rows, { scale: given, ...size })).toEqual(expected);
      }
    }
  },
);

const flat = gridOf(3, 2, (x, y) => 5 + y);
test.each([
  ["a difference of equal grids", difference(flat, flat), { scale: "auto" }, 0],
  [
    "z-scores of constant rows",
    normalize(flat, { per: "row", to: "zscore" }),
    { scale: "auto" },
    0,
  ],
  [
    "a quiet row",
    [
      [0, 0],
      [-4, 9],
    ],
    { scale: { type: "diverging", per: "row" } },
    1,
  ],
  [
    "a clipped sparse difference",
    [[-5, ...Array(99).fill(0), 5]],
    { scale: { type: "diverging", clip: [0.05, 0.95] } },
    1,
  ],
  [
    "the centre at the domain's start",
    [[0, 9]],
    { scale: { type: "diverging", symmetric: false } },
    0,
  ],
  [
    "the centre at its end",
    [[-9, 0]],
    { scale: { type: "diverging", symmetric: false, tolerance: 0.1 } },
    1,
  ],
])("no change is neutral in %s", (_, grid, options, cell) => {
  const neutral = palette("rdbu", { levels: 3 })[1];
  expect(hexesOf(toPixels(grid, options).data)[cell]).toBe(neutral);
});

test("where the sides of a diverging scale differ, the stronger colour wins a shared pixel", () => {
  const scale = { type: "diverging", domain: [-1, 100], symmetric: false };
  const [shared] = hexesOf(toPixels([[-1, 20]], { scale, width: 1, height: 1 }).data);
  expect(shared).toBe(colormap([], { scale })(-1));
});

test('reverse: "auto" starts at the end that is nearer the background', () => {
  const low = (theme, name) => colormap([1, 2], { palette: name, reverse: "auto", theme })(1);
  expect([low("light", "blues"), low("dark", "blues")]).toEqual(["#f7fbff", "#08306b"]);
  expect([low("light", "viridis"), low("dark", "viridis")]).toEqual(["#fde725", "#440154"]);
});

test.each(["linear", "sqrt", "log", "diverging"])(
  "on a %s scale, a stop at a value has exactly its colour there",
  (scale) => {
    const stops = [
      { at: 0, color: "white" },
      { at: 250, color: "gold" },
      { at: 1000, color: "crimson" },
    ];
    const color = colormap([3, 70], { scale, palette: stops });
    expect([0, 250, 1000].map(color)).toEqual(["#ffffff", "#ffd700", "#dc143c"]);
    expect(color.scale.domain[1]).toBe(1000);
  },
);

const color = colormap([1, 2]);
const words = colormap(["a", "b"]);
test.each([
  [() => toSVG([[1]], { colormap: color, palette: "blues" }), "palette cannot be set too"],
  [() => toSVG([[1]], { colormap: () => "red" }), "not a colour map"],
  [() => toSVG([["a"]], { colormap: color }), "it is for numbers"],
  [() => toSVG([[1]], { colormap: words }), "it is for categories"],
  [() => toSVG([["c"]], { colormap: words }), 'no category "c"'],
  [() => color("ten"), '"ten" is not a number'],
  [() => color.rgba([1], { into: new Uint8ClampedArray(3) }), "into.length must be 4"],
  [() => colormap([[1, 2]], { scale: { per: "row" } }), "a colour map for each row"],
  [() => colormap([1], { pallete: "blues" }), 'Did you mean "palette"?'],
  [() => colormap([[[1]], [["a"]]]), "some grids have categories"],
  [
    () =>
      colormap([], {
        palette: [
          { at: 5, color: "red" },
          { at: 1, color: "blue" },
        ],
      }),
    "out of order",
  ],
  [
    () => colormap([], { palette: [0, 1, 1e9].map((at, i) => ({ at, color: `#00${i}` })) }),
    "the same level",
  ],
])("bad input %# is refused with its cause", (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name: "FairheatError", message: expect.stringContaining(message) }),
  );
});

test("true and false have the colours of 1 and 0, as in a grid", () => {
  const color = colormap([[true, false]], { palette: ["white", "black"] });
  expect([color(true), color(false)]).toEqual(["#000000", "#ffffff"]);
});

test('a stop at 0 keeps its colour under "auto", however common zeros are', () => {
  const stops = [
    { at: 0, color: "blue" },
    { at: 250, color: "gold" },
  ];
  expect(colormap([0, 0, 0, 0, 1, 5, 250], { scale: "auto", palette: stops })(0)).toBe("#0000ff");
});
