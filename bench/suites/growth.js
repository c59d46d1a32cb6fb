import { toPixels, toSVG } from "../../dist/index.js";
import { toPNG } from "../../dist/node/index.js";
import { log, quantile } from "../../dist/scale/index.js";
import { smoothField } from "../data.js";

export const title = "Growth, on ten times the cells";

const SIZE = { width: 1000, height: 800 };
const WORK = {
  "map, log": ({ values }, into) => log({ domain: [0, 10_000] }).map(values, { into }),
  "fit and map, quantile": ({ values }, into) => quantile(values).map(values, { into }),
  toPixels: (grid) => toPixels(grid),
  "bare PNG": (grid) => toPNG(grid, { bare: true }),
  "PNG figure": (grid) => toPNG(grid, SIZE),
  "SVG figure": (grid) => toSVG(grid, SIZE),
  "SVG figure with a mask": (grid) => toSVG(grid, { ...SIZE, mask: "upper" }),
};

export function* cases() {
  // Both sizes are past the 32 MB up to which the allocator recycles memory. A step across that
  // line would measure the system's page faults.
  const [small, large] = [smoothField(3162), smoothField(10_000)];
  const [few, many] = [small, large].map(({ values }) => new Uint8Array(values.length));
  for (const [name, work] of Object.entries(WORK)) {
    yield row(
      `${name}, 10,000² cells`,
      () => work(large, many),
      () => work(small, few),
    );
  }
  const [narrow, wide] = [632, 2000].map(paddedTriangle);
  yield row(
    "SVG figure with padding, 2000² cells",
    () => toSVG(wide),
    () => toSVG(narrow),
  );
}

function row(name, ours, run) {
  return { name, ours, peer: { name: "a tenth of the cells", run }, atMost: 12 };
}

function paddedTriangle(side) {
  const grid = smoothField(side, Float64Array);
  const padding = [...grid.values.keys()].filter((i) => i % side > Math.floor(i / side));
  for (const index of padding) grid.values[index] = NaN;
  return { ...grid, padding };
}
