import { expect, test } from "vitest";
import { read } from "../read.ts";

// The subtotals are averages, so no sum gives them away.
const pivot =
  "House,Group,a,b\nRed,F,2,1\n,M,4,1\nRed Total,,3,1\nBlue,F,6,1\n,M,8,1\nBlue Total,,7,1\nGrand Total,,5,1\n";

test("a pivot table's labels and subtotals are cleaned alike as a wide table and as records", async () => {
  const wide = await read(pivot);
  const records = await read(pivot, { x: "Group", y: "House", value: "a" });
  expect([wide.rows, wide.cells.map(([a]) => a)]).toEqual([
    ["Red F", "Red M", "Blue F", "Blue M"],
    [2, 4, 6, 8],
  ]);
  expect([records.rows, records.cells.flat()]).toEqual([
    ["Red", "Blue"],
    [2, 4, 6, 8],
  ]);
  for (const { warning } of [wide, records])
    expect(warning).toMatch(/repeatLabels: false.*\n.*"Red Total"/);
});

test("where sees the labels that were filled in", async () => {
  expect((await read(pivot, { where: "House=Blue" })).rows).toEqual(["F", "M"]);
});

test("inner labels may be numbers", async () => {
  const { rows } = await read("year,q,u,v\n2023,1,5,9\n,2,3,4\n2024,1,8,1\n,2,7,7\n");
  expect(rows).toEqual(["2023 1", "2023 2", "2024 1", "2024 2"]);
});

test("repeatLabels settles it either way", async () => {
  const text = "land,city,a,b\nNorway,Oslo,1,2\n,Bergen,3,4\nItaly,Rome,5,6\n";
  expect((await read(text, { repeatLabels: true, labelColumns: "1,2" })).rows[1]).toBe(
    "Norway Bergen",
  );
  expect((await read(pivot, { repeatLabels: false })).rows[1]).toBe("M");
});

test("a key that is missing here and there in a log stays missing", async () => {
  const { rows } = await read("host,code\na,x\n,x\nb,y\na,x\n,x\n", { x: "code", y: "host" });
  expect(rows).toEqual(["a", "b", "(blank)"]);
});
