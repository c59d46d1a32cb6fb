import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { FairheatError } from "../../src/error/fairheat-error.ts";
import { readGrid } from "../../src/read/read-grid.ts";
import { rowsOf } from "../shape/rows.ts";
import { fixture } from "./read.ts";
import { xlsx } from "./xlsx.ts";

const file = (name) => readFileSync(fixture(name));
const sheet = [
  ["k", "kind", "a", "b"],
  ["01/02/2024", "u", 5, "1,5"],
  ["02/02/2024", "v", 2, 7],
  ["03/02/2024", "u", 3, 9],
];
const records = sheet
  .slice(1)
  .map((row) => Object.fromEntries(row.map((cell, at) => [sheet[0][at], cell])));
const FILES = {
  CSV: sheet.map((row) => row.join(";")).join("\n"),
  xlsx: xlsx(sheet),
  "JSON rows": JSON.stringify(sheet),
  "JSON records": JSON.stringify(records),
  "JSON Lines": records.map((record) => JSON.stringify(record)).join("\n"),
  "JSON grid": '{"width": 2, "height": 2, "values": [5, 1, 2, 7]}',
  Prometheus: file("inputs/prometheus-series.json"),
  Parquet: file("written/cities-snappy.parquet"),
  Arrow: file("written/cities-lz4.arrow"),
  npy: file("npy/float64.npy"),
  "sparse npz": file("written/sparse-csr.npz"),
  "Matrix Market": file("inputs/array.mtx"),
  ESRI: file("inputs/elevation.asc"),
  GCT: file("inputs/expression.gct"),
};
const TEXT = /CSV|JSON|Prometheus|Market|ESRI|GCT/;

const firstValue = (grid) => grid.values.find((value) => value && !Number.isNaN(value));
const isUnchanged = (grid, plain) => isDeepStrictEqual(grid, plain);
const hasNoDates = (grid) => !grid.rowLabels?.some((label) => label.includes("/"));

/**
 * For each option, a value, and a test that a grid obeys it, given the grid read without it and the
 * format. Each value asks for something that the plain grid is not, wherever the format could differ.
 */
const CASES = {
  skip: [
    3,
    (grid, plain) => !isUnchanged(grid, plain) && grid.values.length <= plain.values.length,
  ],
  range: ["C1:C3", ({ width, height }) => width === 1 && height === 2],
  header: [false, (grid) => !grid.columnLabels],
  headerRows: [2, (grid, plain) => grid.height === plain.height - 1],
  rowLabels: [false, (grid) => !grid.rowLabels],
  labelColumns: [
    3,
    (grid, plain) => grid.rowLabels && !isDeepStrictEqual(grid.rowLabels, plain.rowLabels),
  ],
  repeatLabels: [true, (grid) => grid.rowLabels?.every(Boolean)],
  columns: [3, ({ width }) => width === 1],
  drop: [3, (grid, plain) => grid.width === plain.width - 1],
  tracks: [2, ({ tracks }) => tracks?.length === 1],
  where: ["2=u", ({ height }) => height === 2],
  table: [2, () => false],
  na: [
    (plain) => [String(firstValue(plain))],
    (grid, plain) => !grid.values.includes(firstValue(plain)),
  ],
  decimal: [
    ",",
    (grid, plain, format) =>
      isUnchanged(grid, plain) && /CSV|xlsx|JSON|Parquet|Arrow|ESRI/.test(format),
  ],
  delimiter: ["|", (grid, plain) => grid.width < plain.width],
  encoding: ["utf-16le", (grid, plain) => !isUnchanged(grid, plain)],
  inputFormat: [(_, format) => (format === "GCT" ? "asc" : "gct"), () => false],
  dateOrder: ["dmy", hasNoDates],
  epoch: ["excel", (grid) => !grid.rowLabels?.some((label) => Number(label) > 3000)],
  timeZone: [
    "Asia/Tokyo",
    ({ xAxis }) => xAxis?.type !== "time" || xAxis.timeZone === "Asia/Tokyo",
  ],
  weekStart: ["sunday", () => false],
  keepTotals: [true, isUnchanged],
  maxCells: [1, () => false],
  sort: [
    { rows: "-total" },
    (grid) =>
      rowsOf(grid)
        .map(sum)
        .every((total, y, all) => y === 0 || total <= all[y - 1]),
  ],
};
const ALONE = {
  x: "1",
  y: "2",
  date: "1",
  value: "3",
  facet: "2",
  bin: true,
  aggregate: "mean",
  fill: "previous",
  layout: "months",
  extras: { n: {} },
  dateDomain: ["2024-01-01", "2024-12-31"],
};
for (const [key, value] of Object.entries(ALONE))
  CASES[key] = [value, (grid) => key === "date" && grid.calendar];

function sum(row) {
  return row.reduce((total, value) => total + (value ?? 0), 0);
}

describe.each(Object.entries(FILES))("in %s", (format, content) => {
  const gridOf = (options) => readGrid(Buffer.from(content), options);

  test.each(Object.keys(CASES))("%s is honoured or refused", async (key) => {
    const [given, obeys] = CASES[key];
    const plain = await gridOf({});
    const value = typeof given === "function" ? given(plain, format) : given;
    const outcome = await gridOf({ [key]: value }).catch((error) => error);
    const isObeyed =
      outcome instanceof Error ? outcome instanceof FairheatError : obeys(outcome, plain, format);
    expect(Boolean(isObeyed)).toBe(true);
  });

  test("an option that is for other formats is refused by name", async () => {
    const foreign = {
      ...(!/CSV|xlsx/.test(format) && { range: "A1:B2" }),
      ...(format !== "CSV" && { delimiter: "|" }),
      ...(!TEXT.test(format) && { encoding: "utf-8" }),
      ...(!TEXT.test(format) && format !== "xlsx" && { skip: 1 }),
      ...(!/CSV|xlsx|JSON rows/.test(format) && { headerRows: 2 }),
      weekStart: "sunday",
    };
    for (const [key, value] of Object.entries(foreign)) {
      await expect(gridOf({ [key]: value })).rejects.toMatchObject({
        code: "option",
        message: expect.stringContaining(`${key} `),
      });
    }
  });
});

test("the cases above cover every option that bears on the grid", async () => {
  const { message } = await readGrid(Buffer.from("1"), { "?????????": 1 }).catch((error) => error);
  const known = message.split("Use one of: ")[1].match(/\w+/g);
  expect(known.filter((key) => !CASES[key])).toEqual(["name", "onProgress", "onWarning"]);
});

test.each(["CSV", "xlsx"])(
  "%s obeys, and does not refuse, the options that place a table",
  async (format) => {
    const gridOf = (options) => readGrid(Buffer.from(FILES[format]), options);
    for (const key of [
      "skip",
      "range",
      "headerRows",
      "labelColumns",
      "columns",
      "drop",
      "tracks",
      "where",
    ]) {
      const [value, obeys] = CASES[key];
      expect([key, Boolean(obeys(await gridOf({ [key]: value }), await gridOf({})))]).toEqual([
        key,
        true,
      ]);
    }
  },
);

test.each([
  [{ header: false, headerRows: 2 }, "header and headerRows contradict"],
  [{ rowLabels: false, labelColumns: 1 }, "rowLabels and labelColumns contradict"],
  [{ range: "A1:B2", skip: 2 }, "leave out skip"],
  [{ encoding: "shift_jis" }, "a byte-order mark says that this is UTF-8"],
])("%j is refused", async (options, message) => {
  await expect(readGrid(Buffer.from("\ufeff1,2"), options)).rejects.toThrow(message);
});
