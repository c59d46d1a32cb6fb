import { createCanvas } from "@napi-rs/canvas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareFigure } from "../../../src/figure/heatmap.ts";
import { layOut } from "../../../src/figure/figure.ts";
import { colormap, draw, toPixels, toSVG } from "../../../src/index.ts";
import { toPNG } from "../../../src/png/index.ts";
import { gridOf, labels, pixelAt, seeded } from "../../grids.js";
import { decodePng, rasterizeSvg, textsOf } from "../../pictures.js";

const random = seeded(23);
const panelOf = (index, more = {}) =>
  gridOf(6, 4, () => Math.floor(random() * 10 ** (1 + (index % 3))), {
    title: `Panel ${index}`,
    rowLabels: labels(4, (i) => `row-${"abcd"[i]}`),
    columnLabels: labels(6, (i) => "UVWXYZ"[i]),
    ...more,
  });
const figureOf = (data, options = {}) => layOut(prepareFigure(data, options));
const count = (texts, text) => texts.filter((each) => each === text).length;

const RENDERERS = {
  svg: (data, options) => rasterizeSvg(toSVG(data, options)),
  png: async (data, options) => decodePng(await toPNG(data, options)),
  canvas(data, options) {
    const context = createCanvas(options.width, options.height).getContext("2d");
    draw(context, data, options);
    return context.getImageData(0, 0, options.width, options.height);
  },
};

test.each(Object.keys(RENDERERS))(
  "in %s, each panel has the cells of its grid painted alone with the shared colour map",
  async (name) => {
    const data = { panels: [0, 1, 2, 3, 4].map((index) => panelOf(index)) };
    const options = { scale: "log", width: 700, height: 420, cellLabels: false };
    const picture = await RENDERERS[name](data, options);
    const shared = colormap(data, { scale: "log" });
    for (const [index, { cells }] of figureOf(data, options).panels.entries()) {
      const middles = ({ starts, ends }) =>
        Array.from(starts, (start, i) => (start + ends[i]) >> 1);
      const painted = middles(cells.rows).flatMap((y) =>
        middles(cells.columns).flatMap((x) => pixelAt(picture, cells.x + x, cells.y + y)),
      );
      expect(painted).toEqual([...toPixels(data.panels[index], { colormap: shared }).data]);
    }
  },
);

test("plots line up, stay apart and keep inside the picture, and no two texts overlap", () => {
  const property = fc.property(
    fc.integer({ min: 2, max: 11 }),
    fc.option(fc.integer({ min: 1, max: 5 }), { nil: undefined }),
    fc.option(fc.integer({ min: 260, max: 1200 }), { nil: undefined }),
    fc.option(fc.integer({ min: 200, max: 900 }), { nil: undefined }),
    fc.constantFrom(
      {},
      { scale: { per: "panel" } },
      { tracks: [{ side: "right", type: "bars", values: "sum" }] },
    ),
    (length, columns, width, height, options) => {
      const panels = Array.from({ length }, (_, i) =>
        panelOf(i, i === 1 ? { rowLabels: labels(4, (y) => `a longer label ${y}`) } : {}),
      );
      const figure = figureOf(
        { panels, columns },
        { ...options, width, height, title: "All", cellLabels: false },
      );
      const plots = figure.panels.map(({ cells }) => ({
        x: cells.x,
        y: cells.y,
        width: cells.columns.size,
        height: cells.rows.size,
      }));
      expect(new Set(plots.map((plot) => `${plot.width} ${plot.height}`)).size).toBe(1);
      const [xs, ys] = ["x", "y"].map((key) => new Set(plots.map((plot) => plot[key])).size);
      expect(ys).toBe(Math.ceil(length / xs));
      expect(xs).toBe(columns ? Math.min(columns, length) : xs);

      const texts = figure.marks
        .filter(({ kind }) => kind === "text")
        .map(figure.panels[0].plot.context.boxOf);
      const boxes = [...plots, ...texts];
      const meet = (a, b) =>
        a.x + 1 < b.x + b.width &&
        b.x + 1 < a.x + a.width &&
        a.y + 1 < b.y + b.height &&
        b.y + 1 < a.y + a.height;
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => meet(a, b)))).toEqual([]);
      expect(
        boxes.filter(
          (box) =>
            box.x < 0 ||
            box.y < 0 ||
            box.x + box.width > figure.width ||
            box.y + box.height > figure.height,
        ),
      ).toEqual([]);
    },
  );
  fc.assert(property, { seed: 23, numRuns: 80 });
});

test("labels that a row or a column of panels shares are written once, and others for each", () => {
  const panels = [0, 1, 2, 3].map((index) => panelOf(index));
  const options = { xAxis: { title: "Across" }, legend: { title: "Key" }, cellLabels: false };
  const texts = textsOf(toSVG({ panels, columns: 2 }, options));
  expect(["row-a", "U", "Across", "Key", "Panel 3"].map((text) => count(texts, text))).toEqual([
    2, 2, 1, 1, 1,
  ]);
  panels[1].rowLabels = ["p", "q", "r", "s"];
  expect(count(textsOf(toSVG({ panels, columns: 2 }, options)), "q")).toBe(1);
});

test('per: "panel" gives each its own colours and legend', () => {
  const panels = [gridOf(2, 1, (x) => x), gridOf(2, 1, (x) => 1000 * x)];
  const options = { scale: { per: "panel" }, palette: "channel-red" };
  const { data } = toPixels({ panels, columns: 1 }, options);
  expect([data[4], data.at(-4)]).toEqual([255, 255]);
  expect(count(textsOf(toSVG({ panels }, { ...options, legend: { title: "Key" } })), "Key")).toBe(
    2,
  );
});

test("a category has one colour in all the panels", () => {
  const panels = [
    ["ok", "down"],
    ["down", "slow"],
  ].map((values) => ({ width: 2, height: 1, values }));
  const picture = toPixels({ panels, columns: 1 });
  expect(pixelAt(picture, 0, picture.height - 1)).toEqual(pixelAt(picture, 1, 0));
  expect(count(textsOf(toSVG({ panels })), "down")).toBe(1);
});

test("no panels is no data, and a fault names its panel", () => {
  expect(textsOf(toSVG({ panels: [] }))).toEqual(["No data"]);
  const bad = { panels: [panelOf(0), panelOf(1, { xAxis: { edges: [0, 1] } })] };
  expect(() => toSVG(bad)).toThrow('panels[1] ("Panel 1")');
  expect(() => toSVG({ panels: Array(501).fill(panelOf(0)) })).toThrow("limit of 500");
  expect(() => toSVG({ panels: Array(400).fill(panelOf(0)) }, { width: 30, height: 30 })).toThrow(
    "too small for 400 panels",
  );
});
