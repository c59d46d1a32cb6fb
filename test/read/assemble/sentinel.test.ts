import { describe, expect, test } from "vitest";
import { read } from "../read.ts";

describe("a value such as -999", () => {
  test("is missing if a sentence above the table says so", async () => {
    const { cells } = await read("The value for missing source data: -999\nk,a,b\np,1,-999\nq,2,3");
    expect(cells.flat()).toEqual([1, null, 2, 3]);
  });

  test("gets a warning only if it lies far below the others", async () => {
    expect((await read("k,a,b\np,1,-999\n")).warning).toContain('na: ["-999"]');
    expect((await read("k,a,b\np,-950,-999\n")).warning).toBeUndefined();
  });
});
