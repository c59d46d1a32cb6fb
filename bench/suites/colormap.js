import assert from "node:assert/strict";
import { scaleLog, scaleSequential, scaleSequentialLog } from "d3-scale";
import { interpolateViridis } from "d3-scale-chromatic";
import { colormap, fitScale, log, toPixels } from "../../dist/index.js";
import { heavyTailed, smoothField } from "../data.js";

export const title = "Colour maps";

const CALLS = 200_000;
const ROWS = 1000;
const COLUMNS = 24;
const SIDE = 2048;

export function* cases() {
  yield* oneValue();
  yield* scaleForEachRow();
  yield* bytes();
}

function* oneValue() {
  const values = smoothField(512)
    .values.subarray(0, CALLS)
    .map((value) => value + 1);
  for (const [scale, peer] of [
    ["linear", scaleSequential],
    ["log", scaleSequentialLog],
  ]) {
    const ours = colormap(values, { scale });
    const theirs = peer(ours.scale.domain, interpolateViridis);
    // Each side has a loop of its own, so that neither is slowed by sharing a call site.
    const run = (color) =>
      new Function(
        "values",
        "color",
        `const out = Array(values.length); // ${scale} ${color === ours}
        return () => { for (let i = 0; i < values.length; i++) out[i] = color(values[i]); return out; };`,
      )(values, color);
    yield {
      name: `one value to its colour, ${scale}`,
      ours: run(ours),
      peer: { name: "d3-scale", run: run(theirs) },
      agree: (a, b) => assert(a.filter((color, i) => color !== b[i]).length < CALLS / 100),
      cells: CALLS,
      atMost: 1,
    };
  }
}

function* scaleForEachRow() {
  const values = heavyTailed(Float64Array, ROWS * COLUMNS).map(
    (value) => Math.floor(value ** 0.5) + 1,
  );
  const rows = Array.from({ length: ROWS }, (_, y) =>
    values.subarray(y * COLUMNS, (y + 1) * COLUMNS),
  );
  const extent = (row) => [Math.min(...row), Math.max(...row)];
  const levelsOf = (row, levelOf) => {
    const levels = new Uint8Array(COLUMNS);
    for (let i = 0; i < COLUMNS; i++) levels[i] = levelOf(row[i]);
    return levels;
  };
  const peer = {
    name: "d3-scale",
    run: () =>
      rows.map((row) => {
        const scale = scaleLog(extent(row), [0, 256]);
        return levelsOf(row, (value) => Math.min(255, scale(value)));
      }),
  };
  const agree = (ours, theirs) =>
    assert(ours.every((row, y) => row.every((level, x) => Math.abs(level - theirs[y][x]) <= 1)));
  const name = "a log scale for each of 1,000 rows of 24";
  yield {
    name: `${name}, by log()`,
    ours: () => rows.map((row) => levelsOf(row, log({ domain: extent(row) }))),
    peer,
    agree,
    atMost: 5,
  };
  yield {
    name: `${name}, by fitScale`,
    ours: () => rows.map((row) => fitScale(row, "log").map(row)),
    peer,
    agree,
    atMost: 5,
  };
  const grid = { width: COLUMNS, height: ROWS, values };
  yield {
    name: `${name}, to pixels with per: "row"`,
    ours: () => toPixels(grid, { scale: { type: "log", per: "row" } }),
    peer,
    atMost: 5,
  };
  yield {
    name: "a log colour map for each of 1,000 rows of 24",
    ours: () => rows.map((row) => Array.from(row, colormap(row, { scale: "log" }))),
    peer: {
      name: "d3-scale",
      run: () =>
        rows.map((row) => Array.from(row, scaleSequentialLog(extent(row), interpolateViridis))),
    },
  };
}

function* bytes() {
  const values = heavyTailed(Int32Array, SIDE * SIDE);
  const levels = new Uint8Array(values.length);
  const into = new Uint8ClampedArray(4 * values.length);
  for (const [name, options] of [
    ["linear", {}],
    ["log", { scale: "log" }],
    ["log with a colour for 0", { scale: "log", zero: "white" }],
  ]) {
    const color = colormap(values, options);
    const agree = (rgba) => {
      for (let i = 0; i < values.length; i += 9973) {
        assert.equal(
          `#${Buffer.from(rgba.subarray(4 * i, 4 * i + 3)).toString("hex")}`,
          color(values[i]),
        );
      }
    };
    const row = { agree, cells: values.length, atMost: 2 };
    yield {
      ...row,
      name: `rgba of 2048² counts, ${name}, into an array`,
      ours: () => color.rgba(values, { into }),
      peer: { name: "scale.map", run: () => color.scale.map(values, { into: levels }) },
    };
    if (name !== "log") continue;
    yield {
      ...row,
      name: `rgba of 2048² counts, ${name}, as a new array`,
      ours: () => color.rgba(values),
      peer: { name: "scale.map", run: () => color.scale.map(values) },
    };
  }
}
