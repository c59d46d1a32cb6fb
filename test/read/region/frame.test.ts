import { describe, expect, test } from "vitest";
import { read } from "../read.ts";

const cells = [
  [5, 1],
  [2, 7],
];
const [rows, columns] = [
  ["p", "q"],
  ["a", "b"],
];

describe("a table with a header and labels", () => {
  test.each([
    ["old Mac line ends", "k,a,b\rp,5,1\rq,2,7"],
    ["pipes", "k|a|b\np|5|1\nq|2|7"],
    ["aligned columns", "     a    b\n  p  5\t1\n  q  2    7  \n"],
    ["tabs that align", "k\t\ta\tb\np\t5\t1\nq\t2\t7\n"],
    ["R's short header", '"a","b"\n"p",5,1\n"q",2,7\n'],
    ["spaces before quotes", '"k", "a", "b"\n"p", "5", "1"\n"q", "2", "7"\n'],
    ["a separator ending each line", "k,a,b,\np,5,1,\nq,2,7,\n"],
    ["a separator ending the rows only", "k,a,b\np,5,1,\nq,2,7,\n"],
    ["a sep= line", "sep=:\nk:a:b\np:5:1\nq:2:7\n"],
    ["a title", "Sales by shop\nk,a,b\np,5,1\nq,2,7\n"],
    ["a title over spaces", "Sales by shop and by kind\n\nk a b\np 5 1\nq 2 7\n"],
    ["export details", "Report,Sales\nYear,2024\n\nk,a,b\np,5,1\nq,2,7\n"],
    ["group names", ",Group,\nk,a,b\np,5,1\nq,2,7\n"],
    ["comments", '# a 6" pipe, bent\n,a,b\np,5,1\n# more\nq,2,7\n'],
    ["a code fence", "```csv\nk,a,b\np,5,1\nq,2,7\n```\n"],
    ["empty rows", "k,a,b\n\np,5,1\n,,\n  \nq,2,7\n,,\n"],
    ["a margin of empty cells", ",,,\n,k,a,b\n,p,5,1\n,q,2,7\n"],
    ["the labels last", "a,b,k\n5,1,p\n2,7,q\n"],
  ])("reads the same with %s", async (_, text) => {
    expect(await read(text)).toEqual({ cells, rows, columns });
  });

  test.each([
    ["units", "k,a,b\n,mm,mm\np,5,1\nq,2,7\n", /line 2: .*units/],
    ["a note below", "k,a,b\np,5,1\nq,2,7\n\nSource: a survey\n", /line 5: the text below/],
    ["totals", "k,a,b,Total\np,5,1,6\nq,2,7,9\nTotal,7,8,15\n", /row "Total" and column "Total"/],
  ])("leaves out %s, and says so", async (_, text, warning) => {
    expect(await read(text)).toEqual({
      cells,
      rows,
      columns,
      warning: expect.stringMatching(warning),
    });
  });

  test("keeps a total on request, or when it is not the sum", async () => {
    expect((await read(",a\np,1\nq,2\nTotal,3", { keepTotals: true })).rows).toHaveLength(3);
    expect((await read(",a\np,1\nq,2\nTotal,9")).rows).toHaveLength(3);
  });

  test("keeps labels that repeat, look missing or hold a delimiter", async () => {
    const grid = await read('k,a,a\nNA,5,1\n"x, ""y""",2,7\nz,0,0\n');
    expect([grid.rows, grid.columns]).toEqual([
      ["NA", 'x, "y"', "z"],
      ["a", "a"],
    ]);
  });

  test("skip drops lines that could not be parsed", async () => {
    expect(await read('"odd\n1,2,3\nk,a,b\np,5,1\nq,2,7', { skip: 2 })).toEqual({
      cells,
      rows,
      columns,
    });
  });
});

describe("headers and labels", () => {
  test.each([
    ["5,1\n2,7", undefined, undefined],
    ["a,b\n5,1\n2,7", undefined, columns],
    ["# a b\n5 1\n2 7", undefined, columns],
    ["p,5,1\nq,2,7", rows, undefined],
    [",0,1\n0,5,1\n1,2,7", ["0", "1"], ["0", "1"]],
    ["k,2020,2021\np,5,1\nq,2,7", rows, ["2020", "2021"]],
    ["year,a,b\n1999,5,1\n2004,2,7", ["1999", "2004"], columns],
    ["depth,Jan,Feb\n10,5,1\n50,2,7", ["10", "50"], ["Jan", "Feb"]],
    ["y\\x,0.5,1\n10,5,1\n20,2,7", ["10", "20"], ["0.5", "1"]],
    ["when,3,8\nMon,5,1\nTue,2,7", ["Mon", "Tue"], ["3", "8"]],
    ["2024-01-01,5,1\n2024-01-02,2,7", ["2024-01-01", "2024-01-02"], undefined],
    ["#,a,b\n1,5,1\n2,2,7", ["1", "2"], columns],
    ["[mm],a,b\np,5,1\nq,2,7", rows, columns],
  ])("%j has the rows %j and the columns %j", async (text, ...labels) => {
    expect(await read(text)).toEqual({ cells, rows: labels[0], columns: labels[1] });
  });

  test.each([
    ["7", [[7]]],
    ["1,2,3", [[1, 2, 3]]],
    ["rain in mm\n1\n\n3\n", [[1], [null], [3]]],
    [
      ",1\n2,3",
      [
        [null, 1],
        [2, 3],
      ],
    ],
    [
      "1,2\n,\n3,4\n",
      [
        [1, 2],
        [null, null],
        [3, 4],
      ],
    ],
    [
      "NA,NA\nnull,\n",
      [
        [null, null],
        [null, null],
      ],
    ],
    ['"v"\n"p" 1\n"q" 2', [[1], [2]]],
    ["k,a,b\n", []],
  ])("%j has the cells %j", async (text, expected) => {
    expect((await read(text)).cells).toEqual(expected);
  });

  test("a first row that could be either asks, and header settles it", async () => {
    const text = "dose,1,2,3\np,9,4,7\nq,3,8,2";
    await expect(read(text)).rejects.toThrow(/line 1: .*header: true.*header: false/);
    expect((await read(text, { header: true })).columns).toEqual(["1", "2", "3"]);
    expect((await read(text, { header: false })).rows).toEqual(["dose", "p", "q"]);
  });

  test("a counting first column is read as values with a warning, and rowLabels settles it", async () => {
    const text = "n,a\n1,9\n2,4\n3,7\n4,1\n5,5";
    expect((await read(text)).warning).toMatch(/column "n".*rowLabels: true/);
    expect((await read(text, { rowLabels: true })).rows).toEqual(["1", "2", "3", "4", "5"]);
  });
});

test.each([
  ["1,2,3\n4,5\n", "line 2: the rows are ragged: this one has 2 fields, not 3."],
  ["1,2\n3,4,5\n", "line 2: the rows are ragged: this one has 3 fields, not 2."],
  ["k,a,b\np,1,200,3\nq,2,7\n", "line 2: the rows are ragged"],
  ["k,a,b\np,5,1\nq", "line 3: the rows are ragged"],
  ["4..8,1\n2,7\n", 'line 1, column 1: "4..8" is not a number.'],
  ["1,x\n2,7\n", 'line 1, column 2: "x" is not a number.'],
  ["about 5,1,2\n2,7,3\n", "line 1: this row could be column names or values."],
  ["a,b\n1,2\n3,4\nx,5\n", "rowLabels: true"],
  ["from,to,n\nA,B,1\n", 'x: "to", y: "from", value: "n"'],
  ['k,a\np,"1\nq,2\n', "line 2: a quote is never closed."],
  ['k,a\n"p"x",1\n', "line 2: a quote inside a quoted field must be doubled"],
])("%j is refused: %s", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("a field may be 1 MiB long and no longer", async () => {
  const file = (length: number) => `k,a\n${"é".repeat(length)},1\n`;
  expect((await read(file(2 ** 19))).cells).toEqual([[1]]);
  await expect(read(file(2 ** 19 + 1))).rejects.toThrow(/line 2, column 1: .*1 MiB/);
});

test("a row may be far longer than a field", async () => {
  const row = `${"12.5,".repeat(299_999)}7\n`;
  const grid = await read(row + row);
  expect([grid.cells.length, grid.cells[1].length, grid.cells[1].at(-1)]).toEqual([2, 300_000, 7]);
});

test("words below a header of years keep their labels", async () => {
  expect(await read(",2020,2021\np,ok,down\nq,ok,ok\n")).toMatchObject({
    rows,
    columns: ["2020", "2021"],
  });
});
