import { describe, expect, test } from "vitest";
import { read } from "../read.ts";

describe("subtotals", () => {
  const table = (south) =>
    `k,a\nOslo,1\nBergen,2\nNorth Total,3\nRome,4\nMilan,5\nSouth Total,${south}\nTotal,12\n`;

  test("are left out, and then the total too", async () => {
    const { cells, warning } = await read(table(9));
    expect(cells.flat()).toEqual([1, 2, 4, 5]);
    expect(warning).toContain('2 rows such as "North Total"');
  });

  test("stay if they are no sums", async () => {
    expect((await read(table(20))).rows).toContain("North Total");
  });
});
test("margins are left out of a table whose labels are numbers", async () => {
  const text = "cyl,3,4,5,All\n4,1,8,2,11\n6,2,4,1,7\n8,12,0,2,14\nAll,15,12,5,32\n";
  expect(await read(text)).toMatchObject({
    cells: [
      [1, 8, 2],
      [2, 4, 1],
      [12, 0, 2],
    ],
    rows: ["4", "6", "8"],
    columns: ["3", "4", "5"],
  });
});

test("a column of totals that was asked for is painted", async () => {
  const text = "k,a,b,Total\np,1,2,3\nq,4,5,9\n";
  expect((await read(text, { columns: "a,b,Total" })).columns).toEqual(["a", "b", "Total"]);
  expect((await read(text, { columns: "a.." })).columns).toEqual(["a", "b"]);
});

test("a last row called Total that is no sum is painted, with advice that leaves it out", async () => {
  const { rows, warning } = await read("k,a,b\np,1,8\nq,3,2\nTotal,2,5\n");
  expect([rows.length, warning]).toEqual([3, expect.stringContaining('range: "A1:C3"')]);
});

test("a column of leukaemia called ALL is no margin", async () => {
  expect((await read("gene,AML,CML,ALL\np,1,5,3\nq,9,2,4\n")).columns).toHaveLength(3);
});
