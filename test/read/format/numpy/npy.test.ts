import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixture, read } from "../../read.ts";

// The files were written by NumPy.
const npy = (name: string): Buffer => readFileSync(fixture(`npy/${name}.npy`));
// fixtures/written/write.py has the values that these files were saved from.
const written = (name) => readFileSync(fixture(`written/${name}`));

test.each([
  ["float64", [1.5, null, 3], [4, -5, Infinity]],
  ["float16", [1.5, null, 2 ** -24], [65_504, -5, -Infinity]],
  ["int16-big-endian", [-300, -600, -900], [-1200, -1500, -1800]],
  ["float32-fortran", [1, 2, 3], [4, 5, 6]],
  ["version-2", [1, 2, 3], [4, 5, 6]],
  ["channel", [1, 2, 3], [4, 5, 6]],
  ["bool", [0, 0, 0], [1, 1, 1]],
  ["int64", [2n ** 53n + 1n, -(2n ** 63n)]],
  ["vector", [7, 8, 255]],
])("%s.npy reads as it was saved", async (name, ...cells) => {
  expect(await read(npy(name))).toEqual({ cells });
});

test("na marks values as missing", async () => {
  expect((await read(npy("vector"), { na: ["255"] })).cells).toEqual([[7, 8, null]]);
});

test.each([
  ["three dimensions", npy("cube"), "the shape [2, 2, 2]"],
  ["complex numbers", npy("complex"), 'type is "<c8"'],
  ["its end cut off", npy("float64").subarray(0, -1), "cut short"],
  ["its header cut off", npy("float64").subarray(0, 40), "header is damaged"],
  ["a second array", Buffer.concat([npy("bool"), npy("bool")]), "more in the file"],
])("a file with %s is refused", async (_, bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

describe("NumPy's missing values", () => {
  test.each([
    ["", [2n ** 60n + 1n, -1n, 0n]],
    ["-1", [2n ** 60n + 1n, null, 0n]],
    ["1152921504606846976", [2n ** 60n + 1n, -1n, 0n]],
    ["1152921504606846977", [null, -1, 0]],
  ])("with na %j, integers stay exact and zeros stay", async (mark, expected) => {
    expect((await read(written("wide-integers.npy"), { na: [mark] })).cells).toEqual([expected]);
  });
});
