import { expect, test } from "vitest";
import { bin, binSource } from "../../src/index.ts";
import { toPNG } from "../../src/node/index.ts";
import { seeded } from "../grids.js";

const random = seeded(9);
const points = {
  a: Float64Array.from({ length: 900 }, random),
  b: Float64Array.from({ length: 900 }, random),
};
const source = binSource(points, { x: "a", y: "b" });

test("a bare PNG of a source has a bin a pixel, over the axes' extents", async () => {
  const options = { bare: true, width: 30, height: 20 };
  const grid = bin(points, {
    x: { field: "a", bins: 30, domain: [0.2, 0.5] },
    y: { field: "b", bins: 20, domain: [0, 1] },
  });
  const window = { xAxis: { extent: [0.2, 0.5] }, yAxis: { extent: [1, 0] } };
  expect(await toPNG(source, { ...options, ...window })).toEqual(await toPNG(grid, options));
});

test("a figure of a source is that of its answer, with the highest y on top", async () => {
  let answer;
  const watched = async (window) => (answer = await source(window));
  const png = await toPNG(watched, {
    width: 500,
    height: 300,
    yAxis: { extent: [0, 0.5], title: "Up" },
  });
  expect(answer.yAxis.extent).toEqual([0.5, 0]);
  expect(png).toEqual(await toPNG(answer, { width: 500, height: 300, yAxis: { title: "Up" } }));
});

test("bad options and huge sizes are refused before the source is asked", async () => {
  const unasked = () => Promise.reject(new Error("asked"));
  await expect(toPNG(unasked, { widht: 5 })).rejects.toThrow('Did you mean "width"?');
  await expect(toPNG(unasked, { bare: true, width: 1e6, height: 1e6 })).rejects.toThrow(
    "over the limit",
  );
});
