import { expect, test } from "vitest";
import { xlsx } from "./xlsx.ts";
import { read } from "./read.ts";

const sheet = [
  ["A title; with; semicolons", "", "", ""],
  ["Two\nlines", 7, "", ""],
  ["note", "k", 1, 2],
  ["", "p", 5, 1],
  ["", "q", 2, 7],
  ["Source: none", "Total", "x", 8],
];
const quoted = (cell) => (/\n/.test(cell) ? `"${cell}"` : cell);
const files = { CSV: sheet.map((row) => row.map(quoted)).join("\n"), xlsx: xlsx(sheet) };
const table = {
  cells: [
    [5, 1],
    [2, 7],
  ],
  rows: ["p", "q"],
  columns: ["1", "2"],
};

test.each(
  Object.keys(files).flatMap((kind) =>
    ["B3:D5", "$b$3:$d$5", "B3:ZZ5"].map((range) => [kind, range]),
  ),
)(
  "in %s, %s counts rows as a spreadsheet does, and columns from its own left edge",
  async (kind, range) => {
    expect(await read(files[kind], { range, headerRows: 1, labelColumns: 1 })).toEqual(table);
  },
);

test("what lies outside a range may be anything", async () => {
  const text = `"never closed\na;b;c;d\nk,a\np,1\n"bad"quote,\n`;
  expect(await read(text, { range: "3:4" })).toEqual({ cells: [[1]], rows: ["p"], columns: ["a"] });
});

test("a range without a last row goes on to the table's end, however long", async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => `-,"r\n${i}",${i},x\n`).join("");
  const { cells, warning } = await read(`junk\n-,k,a,b\n${rows}\n,Source: none\n`, {
    range: "B2:C",
  });
  expect([cells.length, cells.at(-1), warning]).toEqual([
    20_000,
    [19_999],
    expect.stringMatching(/text below/),
  ]);
});

test("within a range, nothing is taken for a title, units, a comment or a footer", async () => {
  const text = ",a,a\nk,x,y\nNote: first,,\n# 2,1,2\n\nSource: last\n";
  expect((await read(text, { range: "A1:C6", headerRows: 2, labelColumns: 1 })).rows).toEqual([
    "Note: first",
    "# 2",
    "Source: last",
  ]);
});

test("records are read from a range too", async () => {
  const text = "x,y,n,,x,y,n\na,p,9,,a,p,1\n,,,,b,p,2\n";
  expect((await read(text, { range: "E:G", x: "x", y: "y", value: "n" })).cells).toEqual([[1, 2]]);
});

test.each(["", "F20:B3", "B0", "Sheet!A1:B2", "A1:B2:C3"])(
  "the range %j is refused",
  async (range) => {
    await expect(read("1,2", { range })).rejects.toThrow(
      "range must be cells from top left to bottom right",
    );
  },
);

test("an empty range says so", async () => {
  await expect(read("1,2", { range: "C5:D9" })).rejects.toThrow("there is no data in that range");
});
