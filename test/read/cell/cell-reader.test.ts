import { describe, expect, test } from "vitest";
import { readGrid } from "../../../src/read/read-grid.ts";
import { read } from "../read.ts";

const cells = [
  [5, 1],
  [2, 7],
];
const gridOf = (text, options = {}) => readGrid(Buffer.from(text), options);

describe("cells", () => {
  test("flags are dropped from numbers, and named", async () => {
    const grid = await read("k,a,b\np,5 bep,1**\nq,2 (e),7 [p]\nr,: c,***");
    expect(grid.cells).toEqual([...cells, [null, null]]);
    expect(grid.warning).toMatch(/were left out: bep, \*\*, \(e\), \[p\], c\./);
  });

  test.each(["12 kg", "12 s", "12 m", "12 ns", "<5"])(
    "a column of %s stays an error, and na is not advised",
    async (text) => {
      await expect(read(`k,a,b\np,${text},1\nq,${text},2`)).rejects.toThrow(
        /is not a number\.(?!.*na: )/,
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
