import { readFileSync } from "node:fs";
import { scalePow } from "d3-scale";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromD3, log, quantile, restoreScale, type SavedScale } from "../../src/scale/index.ts";
import { isSavedScale } from "../../src/scale/restore-scale.ts";
import { anySpec, build, signed } from "./specs.ts";

// Every later release must open these, so add to the file and never change what is in it.
const file = new URL("../fixtures/saved-scales.json", import.meta.url);
const fixtures: { saved: SavedScale; points: number[][] }[] = JSON.parse(
  readFileSync(file, "utf8"),
);

test.each(fixtures)("a $saved.type scale saved in format 1 still opens", ({ saved, points }) => {
  const scale = restoreScale(saved);
  expect(points.map(([value]) => [value, scale(value)])).toEqual(points);
  expect(scale.toJSON()).toEqual(saved);
});

test.each(fixtures)("a saved $saved.type scale that has lost any key is refused", ({ saved }) => {
  for (const key of Object.keys(saved).filter((name) => name !== "tolerance")) {
    const damaged = JSON.stringify({ ...saved, [key]: undefined });
    expect(() => restoreScale(damaged), key).toThrow(expect.objectContaining({ code: "data" }));
  }
});

test("any scale comes back from JSON text with the same edges", () => {
  const scales = fc.constantFrom(undefined, 1e-9, 3).chain((tolerance) =>
    fc.oneof(
      anySpec.map((spec) => build({ ...spec, tolerance })),
      fc.array(signed, { minLength: 1 }).map((sample) => quantile(sample, { tolerance })),
      fc.array(signed).map((sample) => quantile(sample, { domain: [1, 1 + 2 ** -50] })),
      fc.nat(9).map((hi) => fromD3(scalePow([0, hi], [0, 1]).exponent(2.2), { tolerance })),
    ),
  );
  const property = fc.property(scales, (scale) => {
    const { type, levels, domain, edges } = scale;
    expect({ ...restoreScale(JSON.stringify(scale)) }).toMatchObject({
      type,
      levels,
      domain,
      edges,
    });
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

const [saved, savedQuantile] = [log().toJSON(), quantile([1, 2, 3], { levels: 3 }).toJSON()];

test.each<[string, string | object, RegExp]>([
  ["cut short", JSON.stringify(saved).slice(0, -5), /damaged.*not valid JSON/],
  ["some other JSON", "[1, 2]", /not a saved scale/],
  ["from a later release", { ...saved, fairheat: 2 }, /format 2.*newer fairheat/],
  ["of no known version", { ...saved, fairheat: "1" }, /damaged.*"1" is not a format/],
  ["of an unknown type", { ...saved, type: "constructor" }, /damaged.*unknown name/],
  ["with a stray key", { ...saved, base: 10 }, /damaged.*unknown option "base"/],
  ["with a null option", { ...saved, offset: null }, /damaged.*offset/],
  ["with edges out of order", { ...savedQuantile, edges: [3, 2] }, /damaged.*must ascend/],
  ["with an edge too few", { ...savedQuantile, edges: [2] }, /damaged.*levels/],
  ["with an edge astray", { ...savedQuantile, edges: [2, 30] }, /damaged.*outside the domain/],
])("a file that is %s gets a data error that says so", (_, input, message) => {
  expect(() => restoreScale(input)).toThrow(
    expect.objectContaining({ code: "data", message: expect.stringMatching(message) }),
  );
});

test("isSavedScale tells a saved scale from options", () => {
  expect([saved, { type: "log" }, log(), "log"].map(isSavedScale)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
