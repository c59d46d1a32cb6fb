import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixture, read } from "../../read.ts";

// fixtures/written/write.py has the values that these files were saved from.
const written = (name) => readFileSync(fixture(`written/${name}`));

describe("workbooks", () => {
  test("the first sheet with a table is read, past a merged title, with dates and formulas", async () => {
    expect(await read(written("report.xlsx"))).toEqual({
      cells: [
        [1.5, 2, 3.5],
        [null, 4, 4],
      ],
      rows: ["2024-01-01", "2024-01-02"],
      columns: ["east", "west", "both"],
      warning: expect.stringMatching(/sheet "Rain" was read, and not "Shifts"/),
    });
  });

  test.each([
    ["shifts", ["09:00", "13:30"]],
    [3, ["09:00", "13:30"]],
    ["Shifts#2", ["x", "y"]],
  ])("table %j has the columns %j", async (table, columns) => {
    expect((await read(written("report.xlsx"), { table })).columns).toEqual(columns);
  });

  test("records come from the sheet that has their columns", async () => {
    const grid = await read(written("report.xlsx"), { x: "who", y: "09:00", value: "13:30" });
    expect(grid.columns).toEqual(["Ann", "Bo"]);
  });

  test("formulas that were never run are reported", async () => {
    expect((await read(written("never-calculated.xlsx"))).warning).toMatch(/no saved value/);
  });
});
