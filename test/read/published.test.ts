// Tables as weather services, statistics offices, databases and chart libraries write them.
import { describe, expect, test } from "vitest";
import { read } from "./read.ts";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const ones = (count) => Array(count).fill(1);
const padded = (...rows) =>
  rows.map((row) => `${row.map((cell) => String(cell).padStart(5)).join("")}\n`).join("");

describe("text that is padded into columns", () => {
  test("a gap is a missing value", async () => {
    const { cells, rows } = await read(
      padded(["year", "a", "b", "c", "d"], [2023, 1.5, 2, 3, 4], [2024, 10, "", 30, ""]),
    );
    expect(rows).toEqual(["2023", "2024"]);
    expect(cells[1]).toEqual([10, null, 30, null]);
  });

  test.each([
    ["stops early", "k a b c\np 1 2 3\nq 4 5\n"],
    ["is out of line", "k    a    b    c\np    1    2    3\nq  4    5\n"],
    ["is not the last year", padded(MONTHS, [2022, ...ones(12)], [2023, 1], [2024, ...ones(12)])],
    ["is cut short in a CSV file", `Year,${MONTHS}\n2023,${ones(12)}\n2024,1,1`],
  ])("a short row that %s is ragged", async (_, text) => {
    await expect(read(text)).rejects.toThrow("ragged");
  });

  test("dashes among the numbers are a row of missing values", async () => {
    expect((await read("1 2\n---- ----\n3 4\n")).cells.flat()).toEqual([1, 2, null, null, 3, 4]);
  });

  test("the last year may be under way", async () => {
    const table = await read(padded(["", ...MONTHS], [2023, ...ones(12)], [2024, 7, 8]));
    expect(table.columns).toEqual(MONTHS);
    expect(table.cells[1]).toEqual([7, 8, ...Array(10).fill(null)]);
    expect(table.warning).toContain("line 3: this row stops early");
  });
});

test.each([
  ["Markdown", "| city | a | b |\n|:--|--:|--:|\n| Oslo | 1 | 2 |\n| Rome | 3 | 4 |\n"],
  ["psql", " city | a | b \n------+---+---\n Oslo | 1 | 2\n Rome | 3 | 4\n(2 rows)\n"],
  ["sqlite", "city  a  b\n----  -  -\nOslo  1  2\nRome  3  4\n"],
  ["labour statistics", "city,a,b\nOslo,1,2(P)\nRome,3(R),4\nP : preliminary\n"],
  ["JSON with x, y and z", '{"x":["a","b"],"y":["Oslo","Rome"],"z":[[1,2],[3,4]]}'],
])("a table of %s reads whole", async (_, text) => {
  const { cells, rows, columns } = await read(text);
  expect([cells.flat(), rows, columns].join(" ")).toBe("1,2,3,4 Oslo,Rome a,b");
});

test("a record with one list of numbers is a row", async () => {
  const table = await read(
    '[{"name":"p","id":9,"data":[1,null]},{"name":"q","id":8,"data":[3,4]}]',
  );
  expect([table.rows, table.cells.flat()]).toEqual([
    ["p", "q"],
    [1, null, 3, 4],
  ]);
  expect(table.warning).toContain('"id"');
});

test("codes before a name, and years with a prefix, are told apart", async () => {
  const table = await read("LEVEL,STATE,NAME,POP2020,POP2021\n40,1,Alabama,5,6\n40,2,Alaska,7,8\n");
  expect(table).toMatchObject({ rows: ["Alabama", "Alaska"], columns: ["POP2020", "POP2021"] });
});

test("of the text after the numbers, a column that varies names the rows", async () => {
  expect((await read("a,b,unit,name\n5,1,t,Aland\n2,7,t,Chad\n")).rows).toEqual(["Aland", "Chad"]);
});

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

describe("a value such as -999", () => {
  test("is missing if a sentence above the table says so", async () => {
    const { cells } = await read("The value for missing source data: -999\nk,a,b\np,1,-999\nq,2,3");
    expect(cells.flat()).toEqual([1, null, 2, 3]);
  });

  test("gets a warning only if it lies far below the others", async () => {
    expect((await read("k,a,b\np,1,-999\n")).warning).toContain("--na=-999");
    expect((await read("k,a,b\np,-950,-999\n")).warning).toBeUndefined();
  });
});
