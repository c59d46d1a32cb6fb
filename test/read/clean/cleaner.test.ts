import { expect, test } from "vitest";
import { read } from "../read.ts";

const text =
  "year,sex,city,n\n2023,F,Oslo,1\n2023,M,Oslo,2\n2024.0,F,Oslo,4\n2024,F,Rome,8\n2024,X,Rome,16\n";
const keys = { x: "sex", y: "city", value: "n" };

test.each([
  [{ year: 2023 }, [1, 2]],
  ["Year=2024", [4, null, 8, 16]],
  [
    ["year=2024", "sex=F"],
    [4, 8],
  ],
  [{ year: "2024", sex: ["F", "M"] }, [4, 8]],
  [
    ["city=Rome", "sex=F", "sex=X"],
    [8, 16],
  ],
])("where %j keeps the records with the values %j", async (where, values) => {
  const { cells, warning } = await read(text, { ...keys, where });
  expect([cells.flat(), warning]).toEqual([values, undefined]);
});

test("in a wide table, a column that where fixes is not painted", async () => {
  const wide = "city,batch,a,b\nOslo,1,5,1\nOslo,2,0,0\nRome,1,2,7\n";
  expect(await read(wide, { where: "batch=1" })).toEqual({
    cells: [
      [5, 1],
      [2, 7],
    ],
    rows: ["Oslo", "Rome"],
    columns: ["a", "b"],
  });
});

test("where tells codes such as 007 from numbers, and skips rows that could not be read", async () => {
  const { cells } = await read("x,y,id,n\na,p,007,1\na,p,7,oops\n", {
    x: "x",
    y: "y",
    value: "n",
    where: { id: "007" },
  });
  expect(cells).toEqual([[1]]);
});

test("where applies to every record of a long log", async () => {
  const log = `x,y,ok\n${"a,p,yes\na,p,no\n".repeat(20_000)}`;
  expect((await read(log, { x: "x", y: "y", where: "ok=no" })).cells).toEqual([[20_000]]);
});

test.each([
  ["city=Olso", 'column "city": no row has "Olso" here. Did you mean "Oslo"?'],
  ["town=Oslo", 'there is no column "town"'],
  ["Oslo", "where must be a column and its value"],
])("where %j is refused", async (where, message) => {
  await expect(read(text, { ...keys, where })).rejects.toThrow(message);
});
