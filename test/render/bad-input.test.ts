import { expect, test } from "vitest";
import { draw, FairheatError, toPixels, toSVG } from "../../src/index.ts";
import { toPNG } from "../../src/node/index.ts";

const GRID = [[1, 2]];

function errorOf(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
}

test.each([
  [{ pallete: "magma" }, 'unknown option "pallete". Did you mean "palette"?'],
  [{ scale: "lgo" }, 'Did you mean "log"?'],
  [{ scale: { type: "log", ofset: 1 } }, 'Did you mean "offset"?'],
  [{ scale: { per: "rows" } }, 'Did you mean "row"?'],
  [{ scale: (value) => value }, "fromD3"],
  [{ scale: { domain: [5, 1] } }, "reverse"],
  [{ reduce: "average" }, "Use one of: max, min, mean"],
  [{ width: -5 }, "width must be a number above 0, not -5."],
  [{ height: "300" }, 'height must be a number above 0, not "300".'],
  [{ pixelRatio: NaN }, "pixelRatio must be"],
  [{ missing: "blurple" }, 'missing: cannot resolve the colour "blurple"'],
  [{ legend: { postion: "right" } }, 'Did you mean "position"?'],
  [{ theme: "darc" }, 'Did you mean "dark"?'],
  [{ xAxis: { extent: [0, 10], type: "log" } }, "above 0 on a log axis"],
  [{ xAxis: { type: "time" } }, "xAxis.extent must be given"],
  [{ xAxis: { extent: [0, 1e6], type: "time", timeZone: "Mars/Base" } }, "IANA time zone"],
  [{ format: "nonsense" }, "is not a d3-format specifier"],
  [{ cellSize: 4, width: 100 }, "Leave out width and height"],
  [null, "must be an object"],
])("the options %j are refused with the cause", (options, cause) => {
  const error = errorOf(() => toSVG(GRID, options));
  expect(error).toBeInstanceOf(FairheatError);
  expect(error).toMatchObject({ code: "option", message: expect.stringContaining(cause) });
});

test.each([
  [[[1, 2], [3]], "ragged: row 1 has 1 values, and row 0 has 2"],
  [[1, 2, 3], "row 0 is 1, not an array"],
  [[[1, "2"]], 'row 0, column 1: "2" is not a number'],
  [{ width: 2, height: 2, values: [1, 2, 3] }, "need 4 values, not 3"],
  [{ width: 1.5, height: 2, values: [1, 2, 3] }, "width must be a whole number"],
  [
    { width: 2, height: 1, values: [1, 2], rowLabels: ["a", "b"] },
    "rowLabels needs 1 labels, not 2",
  ],
  [{ width: 2, height: 1, values: [1, 2], padding: [0] }, "indices of missing cells"],
  [undefined, "a grid is { width, height, values } or an array of rows"],
])("the grid %j is refused with the cause", (grid, cause) => {
  expect(errorOf(() => toPixels(grid))).toMatchObject({
    code: "data",
    message: expect.stringContaining(cause),
  });
});

test("grids, images and canvases past the limits are refused", async () => {
  const limit = (cause) => ({ code: "limit", message: expect.stringContaining(cause) });
  expect(
    errorOf(() => toPixels({ width: 2 ** 14 + 1, height: 2 ** 14, values: [] })),
  ).toMatchObject(limit("16385 x 16384 cells"));
  expect(errorOf(() => toPixels(GRID, { width: 1e5, height: 1e5 }))).toMatchObject(
    limit("100000 x 100000 pixels"),
  );
  expect(errorOf(() => toSVG(GRID, { cellSize: 1e9 }))).toMatchObject(limit("2^28"));
  await expect(toPNG(GRID, { width: 16_385, height: 100 })).rejects.toMatchObject(
    limit("16384 a side"),
  );
});

test("draw says so when it is given a canvas in place of its context", () => {
  expect(() => draw({ width: 1, height: 1 }, GRID)).toThrow('getContext("2d")');
});
