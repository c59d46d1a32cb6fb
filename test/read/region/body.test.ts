import { describe, expect, test } from "vitest";
import { read } from "../read.ts";

const cells = [
  [5, 1],
  [2, 7],
];

describe("around the table", () => {
  const table = "Year Jan Feb\n1990 5 1\n1991 2 7\n";

  test.each([
    ["settings", `Daily mean\nStation = Oxford\nUnits = mm\n${table}`, undefined],
    [
      "a title with a comma above settings",
      `Rain, by month\nUnits: mm\nBase: 1901-2000\n${table.replaceAll(" ", ",")}`,
      undefined,
    ],
    [
      "sentences",
      `Mean of all land stations in 0.01 degrees\n\n   sources and methods are given below\n  Mean\n${table}`,
      /text in lines \d to 4/,
    ],
    [
      "a repeated header",
      "Year Jan Feb\n1990 5 1\n\nYear Jan Feb\n1991 2 7\nYear Jan Feb\n",
      /header is repeated/,
    ],
    ["a short row of units", "Year Jan Feb\n mm mm\n1990 5 1\n1991 2 7\n", /units/],
    [
      "a footer with no gap",
      `${table}-99.99\nIndex from the monthly means\nhttps://example.org\n`,
      /line 4: the text below/,
    ],
    [
      "a padded footnote",
      "Year,Jan,Feb\n1990,5,1\n1991,2,7\nSource: a survey,,\n",
      /line 4: the text below/,
    ],
    [
      "a key to flags",
      "Year,Jan,Feb\n1990,5,1\n1991,2,7\n,,\nFlags,,\np,provisional,\n",
      /line 5: the text below/,
    ],
    ["a sum with no label", "Year,Jan,Feb\n1990,5,1\n1991,2,7\n,7,8\n", /totals were left out/],
    ["a total on top", "Year,Jan,Feb\nTotal,7,8\n1990,5,1\n1991,2,7\n", /totals were left out/],
    [
      "margins of means",
      "Year,Jan,Feb,All\n1990,5,1,3\n1991,2,7,4.5\nAll,3.5,4,3.75\n",
      /totals were left out/,
    ],
  ])("%s are left out", async (_, text, warning) => {
    const grid = await read(text);
    expect(grid).toMatchObject({ cells, rows: ["1990", "1991"], columns: ["Jan", "Feb"] });
    expect(grid.warning ?? "").toMatch(warning ?? /^$/);
  });

  test("a mark that the preamble declares means missing", async () => {
    const grid = await read("# Missing: -999\nYear,v\n1990,-999\n1991,2\n");
    expect([grid.cells, grid.warning]).toEqual([
      [[null], [2]],
      expect.stringMatching(/-999 was read as missing/),
    ]);
  });

  test("a last row that holds no values stays a row", async () => {
    expect((await read("k,a,b\np,5,1\nVirgin Islands of the U.S.,,\n")).rows).toHaveLength(2);
  });

  const tables =
    "Sales 2020\nk,a,b\np,5,1\nq,2,7\n\nSales 2021\nk,a,b\np,6,1\n\ncity,x,y,z\nr,1,2,3\n";

  test.each([
    [undefined, cells, /line 6: another table.*table: "2"/],
    ["sales 2021", [[6, 1]], /line 10: another table.*table: "3"/],
    [3, [[1, 2, 3]], /^$/],
  ])("of three tables, table %j is read", async (wanted, expected, warning) => {
    const grid = await read(tables, { table: wanted });
    expect([grid.cells, grid.warning ?? ""]).toEqual([expected, expect.stringMatching(warning)]);
  });

  test("a table that is not there is refused", async () => {
    await expect(read(tables, { table: 4 })).rejects.toThrow('no table "4": it holds 3');
  });

  test("a line of 60,000 # is no comment if a delimiter follows", async () => {
    expect((await read(`${"#".repeat(60_000)},b\np,1\n`)).columns).toEqual(["b"]);
  });
});
