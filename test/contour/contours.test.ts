import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { contours, toSVG } from "../../src/index.ts";
import { gridOf } from "../grids.js";
import { textsOf } from "../pictures.js";

/** The marks that a layer gives for cells of 10 px. */
function marksOf(grid, layer, more = {}) {
  let marks;
  toSVG(grid, { cellSize: 10, ...more, layers: [(plot) => (marks = layer(plot))] });
  return marks;
}
const pointsOf = (marks) => marks.flatMap(({ lines = [] }) => lines.flat());

test("the contours of a cone are circles of the level's radius, with that as their label", () => {
  const cone = gridOf(41, 41, (x, y) => Math.hypot(x - 20, y - 20));
  const marks = marksOf(cone, contours({ levels: [12] }));
  const radii = pointsOf(marks).map(([x, y]) => Math.hypot(x - 205, y - 205));
  expect(radii.length).toBeGreaterThan(60);
  expect(radii.filter((radius) => Math.abs(radius - 120) > 1)).toEqual([]);
  expect(textsOf(toSVG(cone, { layers: [contours({ levels: [12] })], format: "$.1f" }))).toContain(
    "$12.0",
  );
});

test("a line follows a flipped axis, and never runs along the border or round a missing cell", () => {
  const slope = gridOf(10, 10, (x, y) => (x === 8 && y === 8 ? NaN : y));
  const heights = (more) =>
    new Set(
      pointsOf(marksOf(slope, contours({ levels: [2.5], labels: false }), more)).map(([, y]) => y),
    );
  expect([heights({}), heights({ origin: "bottom" })]).toEqual([new Set([30]), new Set([70])]);
});

test("a count of levels gives round values, and flat or tiny data gives no lines", () => {
  const ramp = gridOf(60, 30, (x) => 3 + x);
  const labels = marksOf(ramp, contours({ levels: 3 })).flatMap(({ text }) => text ?? []);
  expect(new Set(labels)).toEqual(new Set(["20", "40", "60"]));
  expect([[[4, 4]], [[1]], [[NaN]]].flatMap((rows) => pointsOf(marksOf(rows, contours())))).toEqual(
    [],
  );
  expect(() => contours({ levels: [NaN] })).toThrow("contours: levels[0]");
});

test("a program that does not import contours does not carry them", () => {
  const carries = (names) => {
    const stdin = { contents: `export { ${names} } from "fairheat";`, resolveDir: "." };
    const { outputs } = buildSync({
      stdin,
      bundle: true,
      format: "esm",
      write: false,
      metafile: true,
    }).metafile;
    return Object.entries(Object.values(outputs)[0].inputs).some(
      ([path, { bytesInOutput }]) => /contour/.test(path) && bytesInOutput > 0,
    );
  };
  expect([carries("toSVG"), carries("toSVG, contours")]).toEqual([false, true]);
});
