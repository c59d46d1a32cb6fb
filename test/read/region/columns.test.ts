import { describe, expect, test } from "vitest";
import { read } from "../read.ts";

const cells = [
  [5, 1],
  [2, 7],
];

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
      expect.stringMatching(/drop: "Target"/),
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
