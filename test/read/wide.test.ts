import { describe, expect, test } from "vitest";
import { readGrid } from "../../src/read/read-grid.ts";
import { read } from "./read.ts";

const cells = [
  [5, 1],
  [2, 7],
];
const gridOf = (text, options = {}) => readGrid(Buffer.from(text), options);

describe("label columns", () => {
  test.each([
    [
      "two that are both needed",
      "a,b,x,y\nF,old,5,1\nF,young,2,7\nM,old,0,0",
      "F old|F young|M old",
      undefined,
    ],
    [
      "a code and a constant",
      "name,code,unit,x,y\nAland,AL,t,5,1\nChad,TD,t,2,7",
      "Aland|Chad",
      /"code", "unit" were left out/,
    ],
    [
      "R's row numbers",
      '"","name","x","y"\n"1","p",5,1\n"2","q",2,7',
      "p|q",
      /column 1 was left out/,
    ],
    [
      "ids before the names",
      "UID,name,FIPS,Population,1/22/20,1/23/20\n7,p,1,900,5,1\n8,q,2,800,2,7",
      "p|q",
      /"UID", "FIPS", "Population"/,
    ],
    [
      "a year before the months",
      "station,Year,Jan,Feb\nA,2020,5,1\nA,2021,2,7\nB,2020,0,0",
      "A 2020|A 2021|B 2020",
      undefined,
    ],
    [
      "a gene's place and length",
      "Geneid,Chr,Start,Length,s1,s2\nG1,chr1,11,90,5,1\nG2,chr2,14,80,2,7",
      "G1|G2",
      /"Chr", "Start", "Length"/,
    ],
    [
      "a symbol that one gene lacks",
      "id,symbol,s1,s2\nE1,TP53,5,1\nE2,,2,7\nE3,MYC,0,0",
      "E1|E2|E3",
      /"symbol" was left out/,
    ],
    [
      "an outer label written once",
      "a,b,x,y\nF,old,5,1\n,young,2,7\nM,old,0,0\n,young,0,0",
      "F old|F young|M old|M young",
      /repeat the label above/,
    ],
    [
      "flag columns among the years",
      "area,Y1961,Y1961F,Y1962,Y1962F\np,5,A,1,E\nq,2,A,7,A",
      "p|q",
      /"Y1961F", "Y1962F"/,
    ],
    [
      "the labels again on the right",
      "Year,Jan,Feb,Year\n1880,5,1,1880\n1881,2,7,1881",
      "1880|1881",
      /"Year" was left out/,
    ],
  ])("with %s", async (_, text, labels, warning) => {
    const grid = await read(text);
    expect([grid.cells.slice(0, 2), grid.rows.join("|")]).toEqual([cells, labels]);
    expect(grid.warning ?? "").toMatch(warning ?? /^$/);
  });

  test("a column is judged on the whole file, not on its first rows", async () => {
    const rows = Array.from({ length: 300 }, (_, i) => `first,r${i},1,2,\n`).join("");
    const grid = await read(`kind,name,x,y,Remarks\n${rows}second,r0,1,2,late\n`);
    expect([grid.rows[0], grid.rows.at(-1), grid.columns]).toEqual([
      "first r0",
      "second r0",
      ["x", "y"],
    ]);
  });

  test("a column that may belong with the years stays, with a warning", async () => {
    const grid = await read("k,Target,2020,2021\np,9,5,1\nq,9,2,7");
    expect([grid.columns, grid.warning]).toEqual([
      ["Target", "2020", "2021"],
      expect.stringMatching(/--drop Target/),
    ]);
  });

  test("a record's only text names it, wherever it stands", async () => {
    const grid = await read('[{"id": 5, "k": "p", "n": 1}, {"id": 2, "k": "q", "n": 7}]');
    expect([grid.cells, grid.rows]).toEqual([cells, ["p", "q"]]);
  });
});

describe("choosing columns", () => {
  const text = '"unit,geo",name,Jan,Feb,Mar,2020\nu,p,1,2,3,4\nv,q,5,6,7,8';

  test.each([
    [{ columns: "Feb..Mar" }, "Feb|Mar", "u|v"],
    [{ columns: ["mar", 3] }, "Mar|Jan", "u|v"],
    [{ columns: "5..,Jan", labelColumns: "name" }, "Mar|2020|Jan", "p|q"],
    [{ columns: 2020, labelColumns: "name,unit,geo" }, "2020", "p u|q v"],
    [{ drop: "..1,Jan..Feb" }, "Mar|2020", "p|q"],
    [{ labelColumns: ["Jan"], drop: "1..2" }, "Feb|Mar|2020", "1|5"],
  ])("%j gives the columns %s and the rows %s", async (options, columns, rows) => {
    const grid = await read(text, options);
    expect([grid.columns.join("|"), grid.rows.join("|"), grid.warning]).toEqual([
      columns,
      rows,
      undefined,
    ]);
  });

  test.each([
    [{ columns: "Jan..Marh" }, 'there is no column "Marh". Did you mean "Mar"?'],
    [{ columns: "Jan", x: "a", y: "b" }, "columns is for a matrix"],
    [{ drop: [{}] }, "drop must be names or numbers of columns"],
  ])("%j is refused", async (options, message) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  test("naming a column settles that the first row is a header", async () => {
    expect((await read("dose,1,2,3\np,9,4,7\nq,3,8,2", { labelColumns: "dose" })).columns).toEqual([
      "1",
      "2",
      "3",
    ]);
  });
});

describe("header rows", () => {
  test.each([
    ["repeated names above", ",a,a,b\nk,x,y,x\np,1,2,3\nq,4,5,6", {}],
    ["merged cells above", "k,a,,b\n,x,y,x\np,1,2,3\nq,4,5,6", {}],
    ["named levels, as pandas writes them", "kind,a,a,b\npart,x,y,x\nk,,,\np,1,2,3\nq,4,5,6", {}],
    ["a count given", "Title\n,a,a,b\nk,x,y,x\np,1,2,3\nq,4,5,6", { headerRows: 2 }],
  ])("%s give groups", async (_, text, options) => {
    expect(await gridOf(text, options)).toMatchObject({
      rowLabels: ["p", "q"],
      columnLabels: ["x", "y", "x"],
      xAxis: { groups: ["a", "a", "b"] },
    });
  });

  describe.each([
    ["words", ["kind,a,a,b", "part,x,y,x", "k,,,"], ["x", "y", "x"]],
    ["numbers", [",a,a,b", "month,1,2,1", "k,,,"], ["1", "2", "1"]],
    ["years below merged cells", [",a,,b", ",2020,2021,2020"], ["2020", "2021", "2020"]],
  ])("with names that are %s", (_, header, columnLabels) => {
    const body = ["p,7,2,3", "q,4,9,6"];
    const [first, ...others] = [...header, ...body];
    test.each([
      ["a source line", [...header, ...body, "Source: survey"]],
      ["more notes than rows", [...header, ...body, "Source: a", "Note: b", "Note: c", "# end"]],
      ["a code fence", ["```csv", ...header, ...body, "```"]],
      ["a gap below the second row", [first, others[0], "", ...others.slice(1)]],
      ["empty cells below the second row", [first, others[0], ",,,", ...others.slice(1)]],
    ])("%s changes nothing", async (_, lines) => {
      expect(await gridOf(lines.join("\n"))).toMatchObject({
        values: Float64Array.of(7, 2, 3, 4, 9, 6),
        rowLabels: ["p", "q"],
        columnLabels,
        xAxis: { groups: ["a", "a", "b"] },
      });
    });
  });

  test("a full row of words above a gap is left out with advice that brings it back", async () => {
    const text = "gene,S1,S2\n\ntissue,liver,lung\nTP53,5,1\nMYC,2,7";
    expect(await read(text)).toMatchObject({
      columns: ["liver", "lung"],
      warning: expect.stringMatching(/line 1: .*--skip 0/),
    });
    expect(await read(text, { skip: 0 })).toMatchObject({ cells, columns: ["S1", "S2"] });
  });

  test("a row of data below repeated names stays a row", async () => {
    expect((await read("k,a,a\np,5,1\nq,,\nr,2,7")).rows).toEqual(["p", "q", "r"]);
  });

  test("columns and rows that describe the others become tracks", async () => {
    const text = "gene,pathway,S1,S2\ntissue,,liver,lung\nTP53,death,5,1\nMYC,,2,7";
    expect(await gridOf(text, { tracks: "pathway,tissue" })).toMatchObject({
      rowLabels: ["TP53", "MYC"],
      columnLabels: ["S1", "S2"],
      tracks: [
        { side: "left", type: "colors", title: "pathway", values: ["death", null] },
        { side: "top", type: "colors", title: "tissue", values: ["liver", "lung"] },
      ],
    });
    expect((await read(text)).warning).toMatch(
      /line 2: this row was taken to describe the columns/,
    );
  });
});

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
      /text above line 5/,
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
    ["a sum with no label", "Year,Jan,Feb\n1990,5,1\n1991,2,7\n,7,8\n", /adds up the others/],
    ["a total on top", "Year,Jan,Feb\nTotal,7,8\n1990,5,1\n1991,2,7\n", /adds up the others/],
    ["margins of means", "Year,Jan,Feb,All\n1990,5,1,3\n1991,2,7,4.5\nAll,3.5,4,3.75\n", /margin/],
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
    [undefined, cells, /line 6: another table.*--table 2/],
    ["sales 2021", [[6, 1]], /line 10: another table.*--table 3/],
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

describe("cells", () => {
  test("flags are dropped from numbers, and named", async () => {
    const grid = await read("k,a,b\np,5 bep,1**\nq,2 (e),7 [p]\nr,: c,***");
    expect(grid.cells).toEqual([...cells, [null, null]]);
    expect(grid.warning).toMatch(/were left out: bep, \*\*, \(e\), \[p\], c\./);
  });

  test.each(["12 kg", "12 s", "12 m", "12 ns", "<5"])(
    "a column of %s stays an error, and --na is not advised",
    async (text) => {
      await expect(read(`k,a,b\np,${text},1\nq,${text},2`)).rejects.toThrow(
        /is not a number\.(?!.*--na)/,
      );
    },
  );

  test.each([
    ["host,Mon,Tue\na,ok,down\nb,none,\n", [0, 1, 2, NaN], ["ok", "down", "none"], ["a", "b"]],
    ["ok,down\nok,ok\n", [0, 1, 0, 0], ["ok", "down"], undefined],
    ['{"values": [["ok", "down"], [null, "ok"]]}', [0, 1, NaN, 0], ["ok", "down"], undefined],
  ])("%j holds categories", async (text, values, categories, rows) => {
    const grid = await gridOf(text);
    expect([[...grid.values], grid.categories, grid.rowLabels]).toEqual([values, categories, rows]);
  });

  test("a number among categories is an error", async () => {
    await expect(read("k,a,b\np,ok,ok\nq,ok,ok\nr,ok,3")).rejects.toThrow(
      '"3" is a number among words',
    );
  });
});
