import { expect, test } from "vitest";
import { bin, normalize, pivot, sortGrid, toSVG } from "../../src/index.ts";
import { readGrid } from "../../src/read/index.ts";

const tall = { width: 0, height: 1e8, values: [] };
const sizes = { size: [0, 1e8], host: ["a", "a"], one: [1, 1] };
const overLines = expect.objectContaining({
  code: "limit",
  message: expect.stringContaining("the limit is 4194304 (2^22)"),
});

test.each([
  ["steps", () => pivot(sizes, { x: { field: "size", step: 1 }, y: "host" })],
  ["bins", () => bin(sizes, { x: { field: "size", step: 1 }, y: { field: "one", bins: 1 } })],
  ["totals", () => toSVG(tall, { tracks: [{ side: "right", type: "bars", values: "sum" }] })],
  ["an order", () => sortGrid(tall, { rows: "total" })],
  ["z-scores", () => normalize(tall)],
])("%s for 10^8 rows or columns are refused", (_, call) => {
  expect(call).toThrow(overLines);
});

test("a file of 26 bytes that asks for 10^8 steps is refused", async () => {
  const file = new TextEncoder().encode("size,host\n0,a\n100000000,a\n");
  await expect(readGrid(file, { x: { field: "size", step: 1 }, y: "host" })).rejects.toEqual(
    overLines,
  );
});

const two = (xAxis) => ({ width: 2, height: 1, values: [1, 2], xAxis });
const days = { on: ["2024-01-01", "2024-01-09"], one: [1, 1] };

test.each([
  [() => toSVG(two({ edges: [-1.7e308, 0, 1.7e308] })), "less than 1.8e308 apart"],
  [() => toSVG(two({ extent: [-1.7e308, 1.7e308] })), "less than 1.8e308 apart"],
  [() => toSVG(two({ starts: [0, 1e308], step: 1e308 })), "to end at a finite number"],
  [() => toSVG(two({ type: "time", starts: [0, 1], step: 9e15 })), "to end at a date"],
  [() => pivot(days, { x: { field: "on", step: 9e15 }, y: "one" }), "at most 100 years"],
  [() => bin(days, { x: { field: "on", step: 9e15 }, y: "one" }), "at most 100 years"],
  [() => toSVG([[1]], { format: "999999999d" }), "a width of at most 1000"],
])("numbers that no axis or text can hold are a FairheatError, case %#", (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name: "FairheatError", message: expect.stringContaining(message) }),
  );
});
