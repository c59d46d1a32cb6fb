import { afterEach, expect, test, vi } from "vitest";
import { VECTORS_PER_BATCH } from "../../src/kernel/layout.ts";

afterEach(() => vi.unstubAllGlobals());

const vectors = Array.from({ length: VECTORS_PER_BATCH + 3 }, (_, j) =>
  Float64Array.from({ length: 201 }, (_, i) => (i * i + 7 * j * i) % 101),
);

test.each([
  ["WebAssembly", 1],
  ["WebAssembly", 2],
  ["JavaScript", 1],
  ["JavaScript", 2],
])("%s sums gaps to the power %d over several slices", async (engine, power) => {
  vi.resetModules();
  if (engine === "JavaScript") vi.stubGlobal("WebAssembly", undefined);
  const { sumDistances } = await import("../../src/kernel/distances.ts");
  const batch = vectors.slice(0, VECTORS_PER_BATCH);
  const sums = new Float64Array(VECTORS_PER_BATCH * vectors.length).fill(NaN);
  sumDistances(batch, vectors, { power, isRooted: power === 2 }, sums);
  const exact = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]) ** power, 0);
  expect([...sums]).toEqual(
    vectors.flatMap((other) =>
      batch.map((lane) => (power === 2 ? Math.sqrt : Number)(exact(lane, other))),
    ),
  );
});
