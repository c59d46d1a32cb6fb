import { describe, expect, test } from "vitest";
import { readGrid } from "../../../src/read/read-grid.ts";
import { read } from "../read.ts";

const named = { x: "x", y: "y", value: "n" };
const numbered = { x: "1", y: "2", value: "3" };
const grid = { cells: [[1, 5]], rows: ["p"], columns: ["a", "b"] };

describe("columns", () => {
  test.each([
    ["in any case and order, among others", " N ,note,Y,X\n1,,p,a\n5,hm,p,b", named],
    ["below a title and details", "Report\nYear,2024,final\nx,y,n\na,p,1\nb,p,5", named],
    ["in a comment", "# x y n\na p 1\nb p 5", named],
    ["beside R's row names", '"x" "y" "n"\n"1" "a" "p" 1\n"2" "b" "p" 5', named],
    ["by number without a header", "a,p,1\nb,p,5", numbered],
    ["by number under a header", "x,y,n\na,p,1\nb,p,5", numbered],
  ])("are found %s", async (_, text, options) => {
    expect(await read(text, options)).toEqual(grid);
  });

  test.each([
    ["x,y,count\na,p,1", { ...named, value: "cont" }, 'no column "cont". Did you mean "count"?'],
    ["a,2,1", named, "the columns are numbered 1 to 3"],
    ["x,y,n,n\na,p,1,2", named, '2 columns are called "n"'],
    ["x,y\na,p", { x: "1", y: "2" }, "could be column names or a record"],
    ["x,y\na,p", { ...numbered, value: "9" }, 'there is no column "9"'],
    ["x,y,n\na,p,1\nb,p,4..8", named, 'line 3, column "n": "4..8" is not a number.'],
  ])("in %j with %j are refused", async (text, options, message) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });
});

describe("warnings", () => {
  test("a row of totals is not counted twice", async () => {
    const warning = expect.stringMatching(/totals were left out: line 4/);
    expect(await read("x,y,n\na,p,1\nb,p,5\nTotal,,6", named)).toEqual({ ...grid, warning });
  });

  test("keys that look alike are kept apart", async () => {
    const { columns, warning } = await read("x,y,n\nJan,p,1\nJAN.,p,5", named);
    expect([columns, warning]).toEqual([["Jan", "JAN."], expect.stringMatching(/different keys/)]);
  });

  test("points with no position are counted", async () => {
    const { cells, warning } = await read("x,y,n\nNA,1,1\n2,1,5", { ...named, bin: true });
    expect([cells, warning]).toEqual([[[5]], expect.stringMatching(/1 record was left out/)]);
  });
});

describe("dates", () => {
  const days = async (dates: string[], options = {}) => {
    const text = `t;k\n${dates.map((date) => `${date};a\n`).join("")}`;
    const { columns } = await read(text, { x: { field: "t", part: "date" }, y: "k", ...options });
    return [columns![0], columns!.at(-1)];
  };

  test.each([
    [["02/01/2024", "13/01/2024"], {}],
    [["1/2/24 1:00 PM", "1/13/24 1:00 PM"], {}],
    [["2.1.2024", "13.1.2024"], {}],
    [["20240102", "Jan 13, 2024"], {}],
    [["24-01-02", "24-01-13"], { dateOrder: "ymd" }],
    [["1704153600", "1705104000000"], {}],
    [["45293", "45304,99"], { epoch: "excel" }],
    [["2024-01-01T23:00Z", "2024-01-13 23:00"], { timeZone: "Europe/Paris" }],
  ])("%j with %j run from 2 to 13 January", async (dates, options) => {
    expect(await days(dates, options)).toEqual(["2024-01-02", "2024-01-13"]);
  });

  test.each([
    [
      ["01/02/2024", "03/04/2024"],
      /line 2, column "t": "01\/02\/2024" is ambiguous.*dateOrder: "dmy"/,
    ],
    [["24-01-13"], /ambiguous/],
    [["13/01/2024", "01/14/2024"], /line 3.*as in "13\/01\/2024" \(line 2\)/],
    [["45293"], /unknown units.*epoch: "excel"/],
    [["soon"], /"soon" is not a date/],
  ])("%j are refused with their cause", async (dates, message) => {
    await expect(days(dates)).rejects.toThrow(message);
  });

  test("a column of dates is binned in time", async () => {
    const options = { x: { field: "t", step: 864e5 }, y: "n" };
    const { cells } = await read("t,n\n13/01/2024,1\n15/01/2024,1", options);
    expect(cells).toEqual([[1, null, 1]]);
  });
});

test("sort orders what was read", async () => {
  const { columns } = await read("x,y,n\na,p,1\nb,p,5", { ...named, sort: { columns: "-total" } });
  expect(columns).toEqual(["b", "a"]);
});

describe("totals", () => {
  test.each([
    ["with no keys", "a,p,1\nb,p,5\n,,6"],
    ["on top", "Total,Total,6\na,p,1\nb,p,5"],
    ["as a key", "a,p,1\nb,p,5\nTotal,p,6"],
  ])("a total %s is left out", async (_, rows) => {
    expect(await read(`x,y,n\n${rows}`, named)).toEqual({
      ...grid,
      warning: expect.stringMatching(/keepTotals: true/),
    });
  });

  test("a record with no keys that is not the total stays", async () => {
    expect((await read("x,y,n\na,p,1\nb,p,5\n,,9", named)).cells.at(-1)).toEqual([null, null, 9]);
  });
});

describe("what is passed on to the builders", () => {
  const gridOf = (text, options) => readGrid(Buffer.from(text), options);

  test("titles are the columns' own names, however they were asked for", async () => {
    expect(await gridOf("Day,Host,Load\na,p,1\n", { ...numbered, y: "host" })).toMatchObject({
      xAxis: { title: "Day" },
      yAxis: { title: "Host" },
      measure: { field: "Load" },
    });
  });

  test("merged records are warned of, unless an aggregate is named", async () => {
    const text = "x,y,n\na,p,20.5\na,p,21";
    expect(await read(text, named)).toMatchObject({
      cells: [[41.5]],
      warning: expect.stringMatching(/added up/),
    });
    expect((await read(text, { ...named, aggregate: "sum" })).warning).toBeUndefined();
  });

  test("a step against names is a pivot, and the last word a category", async () => {
    const text = "x,y,n\n2024-01-01T00:01Z,p,up\n2024-01-01T00:02Z,p,down\n2024-01-01T02:00Z,p,up";
    const { values, categories, rowLabels } = await gridOf(text, {
      ...named,
      x: { field: "x", step: 36e5 },
      aggregate: "last",
    });
    expect([rowLabels, Array.from(values, (at) => categories[at])]).toEqual([
      ["p"],
      ["down", undefined, "up"],
    ]);
  });

  test("cumulative keys give differences, in the order asked for", async () => {
    const options = {
      x: { field: "x", order: ["b", "a"] },
      y: { field: "y", cumulative: true },
      value: "n",
    };
    const { cells } = await read("x,y,n\na,1,2\na,+Inf,5\nb,1,1\nb,+Inf,1", options);
    expect(cells).toEqual([
      [1, 2],
      [0, 3],
    ]);
  });

  test("dateDomain sets a calendar's span", async () => {
    const { calendar } = await gridOf("d\n2024-02-01\n", {
      date: "d",
      dateDomain: ["2024-01-01", "2024-12-31"],
    });
    expect(calendar).toMatchObject({ first: "2024-01-01", last: "2024-12-31" });
  });
});
