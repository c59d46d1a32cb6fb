import { expect, test } from "vitest";
import { read } from "../read.ts";

const text = "Shop,Early,Late,,Owner,Plots\np,5,1,,Ann,3\nq,2,7,,Bo,4\n,,,,Cy,6\n\nk,z\nr,9\n";

test.each([
  [{}, [5, 1, 2, 7]],
  [{ table: 2 }, [3, 4, 6]],
  [{ table: 3 }, [9]],
  [{ columns: "Plots" }, [3, 4, 6]],
])("of two tables side by side and one below, %j reads %j", async (options, values) => {
  expect((await read(text, options)).cells.flat()).toEqual(values);
});

test("each table that was left out is told with its number", async () => {
  expect((await read(text)).warning).toMatch(
    /beside.*column E.*table: "2".*\n.*line 6.*table: "3"/,
  );
});

test("an empty column between values is only space", async () => {
  expect(await read("k,a,,b\np,5,,1\nq,2,,7\n")).toMatchObject({
    columns: ["a", "b"],
    warning: expect.stringContaining('range: "A1:B3"'),
  });
});

test("an empty column in bare numbers is missing values", async () => {
  expect((await read("1,,2\n3,,4\n")).cells).toEqual([
    [1, null, 2],
    [3, null, 4],
  ]);
});
