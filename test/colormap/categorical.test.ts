import { expect, test } from "vitest";
import { pivot, toPixels, toSVG } from "../../src/index.ts";
import { labels } from "../grids.js";
import { legendTexts } from "../figure/figures.ts";

const STATUS = { ok: "#00ff00", slow: "#ffff00", down: "#ff0000" };
const colorsOf = (grid, options) =>
  Buffer.from(toPixels(grid, options).data).toString("hex").match(/.{8}/g);
const keysOf = (grid, options) => legendTexts(grid, options).reverse();

test("each category has its colour by name, and a missing cell none", () => {
  expect(colorsOf([["down", "ok", null]], { palette: STATUS })).toEqual([
    "ff0000ff",
    "00ff00ff",
    "00000000",
  ]);
});

test("the palette's keys give the order, unless the grid has its own", () => {
  expect(keysOf([["down", "ok"]], { palette: STATUS })).toEqual(["ok", "slow", "down"]);
  expect(keysOf([["down", "ok"]])).toEqual(["down", "ok"]);
  const grid = { width: 2, height: 1, values: [0, 1], categories: ["down", "ok"] };
  expect(keysOf(grid, { palette: STATUS })).toEqual(["down", "ok"]);
});

test("the later category wins a shared pixel", () => {
  const row = labels(100, (i) => (i === 0 ? "down" : "ok"));
  expect(colorsOf([row], { palette: STATUS, width: 1, height: 1 })).toEqual(["ff0000ff"]);
  const records = row.map((state, at) => ({ at, host: "a", state }));
  const grid = pivot(records, { x: "at", y: "host", value: "state", aggregate: "last" });
  expect(colorsOf(grid, { palette: STATUS, width: 1, height: 1 })).toEqual(["ff0000ff"]);
  expect(keysOf(grid, { palette: STATUS })[0]).toBe("state");
});

test.each([1, 2, 10, 11, 256])("%d categories get as many colours by default", (count) => {
  expect(new Set(colorsOf([labels(count, (i) => `c${i}`)])).size).toBe(count);
});

test("a list gives its colours in order, and a ramp is sampled from end to end", () => {
  expect(colorsOf([["a", "b"]], { palette: ["red", "blue", "black"] })).toEqual([
    "ff0000ff",
    "0000ffff",
  ]);
  expect(colorsOf([["a", "b"]], { palette: "channel-red" })).toEqual(["000000ff", "ff0000ff"]);
});

test("the first category is no zero", () => {
  expect(colorsOf([["ok", "ok", "ok"]], { palette: STATUS, zero: "black" })[0]).toBe("00ff00ff");
});

test("a screen reader hears the categories", () => {
  expect(toSVG([["ok", "down"]])).toContain("coloured by category: ok, down.");
});

test.each([
  [[["ok", "constructor"]], { palette: STATUS }, 'palette has no colour for "constructor"'],
  [[["ok"]], { palette: { ok: "gren" } }, 'cannot resolve the colour "gren"'],
  [[[1, 2]], { palette: STATUS }, "colours by name need a grid of categories"],
  [[labels(9, (i) => `c${i}`)], { palette: "set2" }, '"set2" has 8 colours for 9 categories'],
  [[labels(257, (i) => `c${i}`)], {}, "257 categories"],
  [[["ok"]], { scale: "log" }, "scale must be left out for a grid of categories"],
  [[["ok"]], { reduce: "mean" }, "reduce must be"],
])("bad input %# is refused with the cause", (grid, options, message) => {
  expect(() => toSVG(grid, options)).toThrow(message);
});
