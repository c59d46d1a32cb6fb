import fc from "fast-check";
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

const AWKWARD = [
  "",
  " ",
  " a ",
  "a,b",
  "a;b",
  "a\tb",
  "a|b",
  '"',
  '"q"',
  "it's",
  "a\nb",
  "a\r\nb",
  "#1",
  "// x",
  "007",
  "1.50",
  "1,5",
  "-5",
  "1e3",
  "2024",
  "2024-01-31",
  "50%",
  "$5",
  "NA",
  "NaN",
  "null",
  "-",
  "true",
  "Total",
  "All",
  "Unnamed: 0",
  "東京",
  "שלום",
  "🙂",
  "=1+1",
  "@x",
  "\\",
  "---",
];
const label = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: "grapheme-ascii", maxLength: 8 }),
);
const value = fc
  .oneof(fc.double(), fc.integer({ min: -9, max: 3000 }), fc.constantFrom(NaN, 1.234, 0))
  .map((each) => each + 0);
const harmless = (text) =>
  /^(\s*[=+\-@]|[\t\r])/.test(text) && !/^[+-]\.?\d[\d.]*(e[+-]?\d+)?$/i.test(text)
    ? `'${text}`
    : text;

test("readGrid gives back the labels and the values, whatever the labels are", async () => {
  const labels = fc.array(label, { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(
    labels,
    labels,
    fc.infiniteStream(value),
    async (rowLabels, columnLabels, stream) => {
      const [width, height] = [columnLabels.length, rowLabels.length];
      const grid = {
        width,
        height,
        values: [...stream.take(width * height)],
        rowLabels,
        columnLabels,
      };
      const back = await readBack(grid);
      expect([back.rowLabels, back.columnLabels, rowsOf(back)]).toEqual([
        rowLabels.map(harmless),
        columnLabels.map(harmless),
        rowsOf(grid),
      ]);
    },
  );
  await fc.assert(property, { seed: 24, numRuns: 400 });
});
