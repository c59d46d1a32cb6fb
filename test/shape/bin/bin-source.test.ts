import { expect, test } from "vitest";
import { bin, binSource } from "../../../src/shape/index.ts";
import { rowsOf } from "../rows.ts";

const points = Array.from({ length: 500 }, (_, i) => ({
  at: new Date(Date.UTC(2024, 0, 1, 0, i)),
  ms: ((i * i) % 97) / 10,
  host: ["web-10", "web-9", null][i % 3],
}));
const minute = (i: number) => +points[i].at;
const size = { width: 8, height: 5 };

test.each([{}, { x: [minute(100), minute(180)] }, { y: [0.5, 4.5] }, { x: [0, 1], y: [1, 2] }])(
  "the window %j gives the grid that bin gives",
  async (ranges) => {
    const options = { value: "ms", aggregate: "median" } as const;
    const source = binSource(points.values(), {
      x: "at",
      y: { field: "ms", type: "log" },
      ...options,
    });
    const x = { field: "at", bins: 8, domain: ranges.x };
    const y = { field: "ms", type: "log", bins: 5, domain: ranges.y };
    expect(await source({ ...size, ...ranges })).toEqual(bin(points, { x, y, ...options }));
  },
);

test("an axis' own domain is the default range, and its own step outranks the size", async () => {
  const x = { field: "a", domain: [0, 4], step: 2 } as const;
  const source = binSource({ a: Uint8Array.of(1, 3, 3, 5) }, { x, y: { field: "a", bins: 1 } });
  expect(rowsOf(await source(size))).toEqual([[1, 2]]);
  expect(rowsOf(await source({ ...size, x: [2, 8] }))).toEqual([[2, 1, null]]);
});

test("text gives every label a row, in order, even one with no points in the window", async () => {
  const source = binSource(points, { x: "at", y: "host" });
  const grid = await source({ x: [minute(0), minute(0) + 10], width: 2, height: 99 });
  expect([grid.rowLabels, grid.yAxis]).toEqual([["web-9", "web-10"], { title: "host" }]);
  expect(rowsOf(grid).flat()).toEqual([null, null, 1, null]);
});

test("numbers are labels if the axis says so", async () => {
  const x = { field: "status", type: "text" } as const;
  const source = binSource({ status: Uint16Array.of(500, 200, 200) }, { x, y: "status" });
  const grid = await source({ width: 9, height: 1 });
  expect([grid.columnLabels, rowsOf(grid)]).toEqual([["200", "500"], [[2, 1]]]);
});

test("a word among numbers is refused with its record", () => {
  const open = () => binSource({ a: ["1", "oops", "3"] }, { x: "a", y: "a" });
  expect(open).toThrow('binSource: record 1: "oops" is not a number');
});

test("no points give an empty grid", async () => {
  const source = binSource([], { x: "a", y: { field: "b", type: "text" } });
  expect(await source({ ...size, x: [0, 1] })).toMatchObject({ width: 0, height: 0 });
});

test("an aborted window rejects with the signal's reason", async () => {
  const source = binSource(points, { x: "at", y: "ms" });
  await expect(source({ ...size, signal: AbortSignal.abort("stale") })).rejects.toBe("stale");
});

test.each([
  [{ x: "mss" }, /Did you mean "ms"/],
  [{ x: { field: "ms", type: "txt" } }, /Did you mean "text"/],
  [{ x: { field: "host", type: "text", bins: 3 } }, /which is text: unknown option "bins"/],
  [{ aggregate: "max" }, /value must be given/],
])("the options %j are refused at once", (options, message) => {
  expect(() => binSource(points, { x: "at", y: "ms", ...options })).toThrow(message);
});
