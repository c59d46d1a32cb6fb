import { expect, test } from "vitest";
import { linear, modulo } from "../../src/scale/index.ts";

const tenths = linear({ domain: [0, 1], levels: 10 });

test("map names the index of the first missing value", () => {
  const values = new Float32Array(10_000).fill(NaN, 9001);
  for (const scale of [tenths, modulo()]) {
    expect(() => scale.map(values)).toThrow("index 9001 is missing");
    expect(() => scale.map([...values])).toThrow("index 9001 is missing");
  }
});

test("NaN, null, undefined and holes all take the missing level", () => {
  const values = [NaN, null, undefined, 0.5];
  values.length++;
  expect([...tenths.map(values, { missing: 200 })]).toEqual([200, 200, 200, 5, 200]);
});

test("map fills just the view it is given, and returns it", () => {
  const bytes = new Uint8Array(4).fill(99);
  const into = bytes.subarray(1, 3);
  expect(tenths.map([0.3, 1], { into })).toBe(into);
  expect([...bytes]).toEqual([99, 3, 9, 99]);
});

test("a clamped target takes levels that wrap", () => {
  const into = new Uint8ClampedArray(2);
  modulo().map(Int32Array.of(-1, 258), { into });
  expect([...into]).toEqual([255, 2]);
});

test("a Float32 element means the double that it converts to", () => {
  // As a Float32, 0.7 is 0.699999988079071 and 0.3 is 0.30000001192092896.
  expect([...tenths.map(Float32Array.of(0.7, 0.3))]).toEqual([6, 3]);
});

test("no values give no levels", () => {
  expect([tenths.map([]).length, tenths.map(new BigInt64Array(0)).length]).toEqual([0, 0]);
});
