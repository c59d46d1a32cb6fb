import { describe, expect, test } from "vitest";
import { read } from "../../read.ts";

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
test("a label may be several words, as R and pandas print them", async () => {
  const text =
    "               mpg cyl\nMazda RX4     21.0   6\nValiant       18.1   6\nHornet 4 Top  21.4   8\n";
  expect(await read(text)).toEqual({
    cells: [
      [21, 6],
      [18.1, 6],
      [21.4, 8],
    ],
    rows: ["Mazda RX4", "Valiant", "Hornet 4 Top"],
    columns: ["mpg", "cyl"],
  });
});

test("a gap is found among labels that are all several words", async () => {
  const text = "           a    b\n  class 0  1    2\n    total       9\nclass one  3    4\n";
  expect((await read(text, { keepTotals: true })).cells).toEqual([
    [1, 2],
    [null, 9],
    [3, 4],
  ]);
});

test("a short last row is whole if a comment follows it", async () => {
  const { cells, warning } = await read("a b c\n1 2 3\n4 5 6\n7 8\n#[Max = 8]\n");
  expect([cells[2], warning]).toEqual([[7, 8, null], expect.stringContaining("stops early")]);
});
