import { expect, test } from "vitest";
import { readGrid } from "../../src/read/index.ts";
import { toCSV } from "../../src/shape/index.ts";
import { rowsOf } from "./rows.ts";

const readBack = (grid) => readGrid(new TextEncoder().encode(toCSV(grid)));

test("text is quoted, and values keep every digit", () => {
  const grid = {
    width: 3,
    height: 2,
    values: [0.1 + 0.2, null, -Infinity, 2n ** 60n + 1n, 1e21, -0],
    rowLabels: ['say "hi"', " a,b\n"],
    columnLabels: ["x;y", "", "-5"],
  };
  expect(toCSV(grid)).toBe(
    ',"x;y","","-5"\n"say ""hi""",0.30000000000000004,,-Infinity\n" a,b\n",1152921504606846977,1e+21,0\n',
  );
});

test("bins are written as ranges, categories as words, and a plain grid without labels", () => {
  const bins = {
    width: 2,
    height: 1,
    values: [1, 2],
    xAxis: { extent: [0, 20] },
    yAxis: { starts: [0], step: 6e4, type: "time" },
  };
  expect(toCSV(bins)).toBe(',"0–10","10–20"\n"1970-01-01",1,2\n');
  expect(toCSV([["up", "down, really"]])).toBe('"up","down, really"\n');
  expect([toCSV([[1], [null]]), toCSV([])]).toEqual(["1\nNaN\n", ""]);
});

test.each(["=1+1", "+SUM(A1)", "-2+3", "@cmd", "\tx", " =x", "＝1"])(
  "the text %j is made harmless",
  (text) => {
    const csv = toCSV({
      width: 1,
      height: 1,
      values: [0],
      categories: [text],
      rowLabels: [text],
      columnLabels: [text],
    });
    expect(csv.replaceAll('"', "")).toBe(`,'${text}\n'${text},'${text}\n`);
  },
);

test("too many cells are refused before any is written", () => {
  expect(() => toCSV({ width: 5000, height: 5000, values: new Uint8Array(25e6) })).toThrow(
    "over the limit of 16777216",
  );
});

test("readGrid gives back the labels and the values", async () => {
  const grid = {
    width: 2,
    height: 2,
    values: [1.234, null, 1e300, -7],
    rowLabels: ["a,b", 'say "hi"'],
    columnLabels: ["x;y", "東京"],
  };
  const back = await readBack(grid);
  expect([back.rowLabels, back.columnLabels, rowsOf(back)]).toEqual([
    grid.rowLabels,
    grid.columnLabels,
    rowsOf(grid),
  ]);
});
