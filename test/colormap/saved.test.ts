import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { linear, restoreColormap, restoreScale } from "../../src/index.ts";

// Every later release must open these, so add to the file and never change what is in it.
const fixtures = JSON.parse(
  readFileSync(new URL("../fixtures/saved-colormaps.json", import.meta.url), "utf8"),
);
const [{ saved: numbers }] = fixtures;
const damaged = (text) =>
  expect.objectContaining({ code: "data", message: expect.stringContaining(text) });

test.each(fixtures)("$name, saved in format 1, still opens", ({ saved, points }) => {
  const color = restoreColormap(JSON.stringify(saved));
  expect(points.map(([value]) => [value, color(value)])).toEqual(points);
  expect(color.toJSON()).toEqual(saved);
});

test.each(fixtures)("$name is refused if it has lost any key", ({ saved }) => {
  for (const key of Object.keys(saved)) {
    expect(() => restoreColormap({ ...saved, [key]: undefined }), key).toThrow(damaged(""));
  }
});

test.each([
  [{ ...numbers, fairheat: 2 }, "needs a newer fairheat"],
  [{ ...numbers, colors: ["#000000"] }, "colors must be a list of 3"],
  [{ ...numbers, colors: ["#000000", "sky", "#ffffff"] }, "colors[1]"],
  [{ ...numbers, reduce: "most" }, "reduce"],
  [{ ...numbers, scale: { ...numbers.scale, levels: 1 } }, "levels"],
  [{ ...numbers, extra: 1 }, '"extra"'],
  [linear().toJSON(), "restoreScale"],
  ["{", "not valid JSON"],
  [null, "not a saved colour map"],
])("an unsound saved map %# is refused with its fault", (saved, text) => {
  expect(() => restoreColormap(saved)).toThrow(damaged(text));
});

test("restoreScale says what opens a saved colour map", () => {
  expect(() => restoreScale(numbers)).toThrow(damaged("restoreColormap"));
});
