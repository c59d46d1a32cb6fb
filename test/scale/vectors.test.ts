import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as scales from "../../src/scale/index.ts";

interface Vector {
  type: string;
  options: never;
  points: [value: number, level: number][];
}

const file = new URL("../fixtures/vectors/levels.json", import.meta.url);
const vectors: Vector[] = JSON.parse(readFileSync(file, "utf8"));

test.each(vectors)(
  "$type with $options gives the reference levels",
  ({ type, options, points }) => {
    const scale = scales[type](options);
    const values = points.map(([value]) => value);
    const levels = points.map(([, level]) => level);
    expect(values.map((value) => scale(value))).toEqual(levels);
    expect([...scale.map(values)]).toEqual(levels);
    // Long enough to go through the bulk kernel.
    const many = Float64Array.from({ length: 20_000 }, (_, i) => values[i % values.length]);
    expect([...scale.map(many).subarray(0, values.length)]).toEqual(levels);
  },
);
