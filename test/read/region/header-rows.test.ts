import { describe, expect, test } from "vitest";
import { readGrid } from "../../../src/read/read-grid.ts";
import { read } from "../read.ts";

const cells = [
  [5, 1],
  [2, 7],
];
const gridOf = (text, options = {}) => readGrid(Buffer.from(text), options);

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
      warning: expect.stringMatching(/line 1: .*skip: 0/),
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

test.each([
  [
    "years below a name for some of them",
    "Title\nArea,Base,Estimate,\n,,2020,2021\np,5,1,3\nq,2,7,4\n",
    ["Base", "2020", "2021"],
  ],
  [
    "names for a lone column and for a group",
    "Area,Born,Sex,\n,,M,F\np,5,1,3\nq,2,7,4\n",
    ["Born", "M", "F"],
  ],
  [
    "names above rows that describe them",
    ",A,B,C\n,Sex: M,Sex: F,Sex: M\n,old,old,new\np,5,1,3\nq,2,7,4\n",
    ["A", "B", "C"],
  ],
  [
    "a row that names the labels, and a note",
    "Year,,2019,2020\nLand,,,\np,,5,1\nq,,2,7\nData taken on 1 May 2020 at noon,,,\n",
    ["2019", "2020"],
  ],
  ["a long id before the labels", "Meter,Day,H1,H2\n1000123,p,5,1\n1000123,q,2,7\n", ["H1", "H2"]],
])("a table with %s has its own rows and columns", async (_, text, columns) => {
  expect(await read(text)).toMatchObject({ rows: ["p", "q"], columns });
});
