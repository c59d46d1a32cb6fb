import axe from "axe-core";
import fc from "fast-check";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { bin, calendar, toTable } from "../../src/index.ts";
import { rasterize } from "../../src/render/raster.ts";
import { usePage } from "../dom/browser.ts";
import { figureOf } from "../figure/figures.ts";
import { gridOf } from "../grids.js";

const open = usePage();
const parse = (html) => JSDOM.fragment(html).querySelector("table");
const textsOf = (table) =>
  [...table.rows].map(({ cells }) => [...cells].map(({ textContent }) => textContent));
const GRID = {
  width: 2,
  height: 2,
  values: [1234.5, null, 0.25, 8],
  rowLabels: ["web", "db"],
  columnLabels: ["Mon", "Tue"],
};

test("it has a caption, header cells with their scope, and formatted values", () => {
  const table = parse(
    toTable(GRID, { title: "Load", subtitle: "May", format: ",.2f", locale: "de" }),
  );
  expect([table.caption.innerHTML.replace(/<[^b].*?>/g, ""), table.lang]).toEqual([
    "Load<br>May",
    "de",
  ]);
  expect(textsOf(table)).toEqual([
    ["", "Mon", "Tue"],
    ["web", "1.234,50", ""],
    ["db", "0,25", "8,00"],
  ]);
  expect([...table.querySelectorAll("th")].map(({ scope }) => scope)).toEqual([
    "col",
    "col",
    "row",
    "row",
  ]);
  expect(parse(toTable(GRID)).caption.textContent).toMatch(/^Heatmap of 2 rows by 2 columns/);
});

test("each cell has the colour that a figure paints it", () => {
  const options = fc.constantFrom(
    {},
    { scale: "auto", theme: "dark" },
    { scale: { type: "quantile", per: "row" }, palette: "blues" },
    {
      scale: { domain: [-3, 3] },
      under: "navy",
      over: "gold",
      zero: "black",
      missing: "pink",
      reverse: true,
    },
    { origin: "bottom", palette: "greys" },
  );
  const values = fc.array(fc.option(fc.integer({ min: -9, max: 9 })), {
    minLength: 12,
    maxLength: 12,
  });
  const property = fc.property(values, options, (cells, given) => {
    const grid = { width: 4, height: 3, values: cells };
    const pixels = new Uint8Array(
      rasterize(figureOf(grid, { ...given, cellSize: 1 }).panels[0].cells).buffer,
    );
    const painted = cells.map((_, i) => `rgb(${pixels.slice(4 * i, 4 * i + 3).join(", ")})`);
    const written = [...parse(toTable(grid, given)).querySelectorAll("tbody td")];
    expect(written.map(({ style }) => style.backgroundColor)).toEqual(painted);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("text stays text, and there is no script, class or stylesheet", () => {
  const markup = '</td><script>alert(1)</script><img src=x>&amp;"';
  const grid = {
    width: 1,
    height: 1,
    values: [0],
    categories: [markup],
    rowLabels: [markup],
    columnLabels: [markup],
  };
  const axis = { title: markup, groups: [markup] };
  const tracks = [{ side: "right", type: "text", title: markup, values: [markup] }];
  for (const cellLabels of [true, false]) {
    const table = parse(
      toTable(grid, {
        title: markup,
        xAxis: axis,
        yAxis: axis,
        tracks,
        cellLabels,
        theme: { font: markup },
      }),
    );
    expect(table.querySelector("script, img, style, [class], [id]")).toBeNull();
    expect(textsOf(table).at(-1)).toEqual([markup, cellLabels ? markup : "", markup]);
  }
});

test("groups become headers, and tracks further columns and rows", () => {
  const table = parse(
    toTable(
      { ...GRID, values: [1, 2, 3, 4] },
      {
        xAxis: { groups: ["Week 1", "Week 1"] },
        yAxis: { title: "Service", groups: ["Front", ""] },
        tracks: ["right", "top"].map((side) => ({ side, type: "bars", values: "sum" })),
      },
    ),
  );
  expect(textsOf(table)).toEqual([
    ["", "Week 1", ""],
    ["Service", "Mon", "Tue", "Total"],
    ["Front"],
    ["web", "1", "2", "3"],
    ["db", "3", "4", "7"],
    ["Total", "4", "6", ""],
  ]);
});

test("bins are named by their ranges, an empty count is 0, and a day has its date", () => {
  const points = [
    { a: 1, b: 1 },
    { a: 15, b: 15 },
  ];
  const grid = bin(points, {
    x: { field: "a", bins: 2, domain: [0, 20] },
    y: { field: "b", bins: 2, domain: [0, 20] },
  });
  expect(textsOf(parse(toTable(grid)))).toEqual([
    ["b \\ a", "0 to 10", "10 to 20"],
    ["10 to 20", "0", "1"],
    ["0 to 10", "1", "0"],
  ]);
  const days = parse(
    toTable(calendar([{ date: "2024-05-07", n: 5 }], { date: "date", value: "n" })),
  );
  expect(days.querySelector('[title="2024-05-07"]').textContent).toBe("5");
});

test("masked cells are empty, and cellLabels gives the caller's own text", () => {
  const table = parse(
    toTable(
      [
        [1, 2],
        [3, 4],
      ],
      { mask: "upper", cellLabels: ({ value }) => `${value}\nms` },
    ),
  );
  expect(
    [...table.querySelectorAll("tbody td")].map(({ innerHTML, style }) => [
      innerHTML,
      style.length > 0,
    ]),
  ).toEqual([
    ["1<br>ms", true],
    ["", false],
    ["3<br>ms", true],
    ["4<br>ms", true],
  ]);
});

test("panels give a table each, under their titles and with one colour map", () => {
  const panels = [
    { title: "East", width: 2, height: 1, values: [0, 5] },
    { title: "West", width: 2, height: 1, values: [5, 10] },
  ];
  const tables = JSDOM.fragment(toTable({ panels }, { palette: ["black", "red"], blend: "rgb" }));
  expect([...tables.querySelectorAll("caption")].map(({ textContent }) => textContent)).toEqual([
    "East",
    "West",
  ]);
  expect(
    [...tables.querySelectorAll("tbody td")].map(({ style }) => style.backgroundColor),
  ).toEqual([0, 128, 128, 255].map((red) => `rgb(${red}, 0, 0)`));
});

test("it states its limit, and refuses a misspelt option", () => {
  expect(() => toTable(gridOf(1001, 100, () => 1))).toThrow(
    /100100 cells are over the limit of 100000.*filterGrid/,
  );
  expect(() => toTable({ width: 0, height: 1e8, values: [] })).toThrow(
    expect.objectContaining({ code: "limit" }),
  );
  expect(() => toTable(GRID, { pallete: "blues" })).toThrow('Did you mean "palette"');
});

test.each(["light", "dark"])("axe-core finds no violation in a %s table", async (theme) => {
  const grid = gridOf(8, 8, (x, y) => x * y);
  const groups = [..."aaabbbcc"];
  const page = await open(
    `<h1>Test</h1>${toTable(grid, { title: "Load", theme, xAxis: { groups }, yAxis: { groups } })}`,
  );
  await page.evaluate(axe.source);
  expect(
    await page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help)),
  ).toEqual([]);
});
