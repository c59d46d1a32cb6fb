import { expect, test } from "vitest";
import { dropNoise, roundDown, roundUp, roundWithin } from "../../src/numeric/round.ts";

test("noise in the last digits is dropped, but no digit of an exact whole number", () => {
  const values = [0.1 + 0.2, 0.7 - 0.4, -0, 2 ** 53 - 1];
  expect(values.map((value) => dropNoise(value))).toEqual([0.3, 0.3, 0, 2 ** 53 - 1]);
});

test("rounding up or down leaves a number that already has few enough digits", () => {
  expect([roundUp(1.1, 2), roundUp(1.11, 2), roundUp(-87), roundUp(9.9)]).toEqual([
    1.1, 1.2, -80, 10,
  ]);
  expect([roundDown(0.29, 2), roundDown(87)]).toEqual([0.29, 80]);
});

test("a value rounds the other way if the nearest round number is out of bounds", () => {
  expect([roundWithin(87, 75, 95), roundWithin(87, 75, 87), roundWithin(82, 81, 95)]).toEqual([
    90, 80, 90,
  ]);
});
