import { toPixels, toSVG } from "../../dist/index.js";
import { toPNG } from "../../dist/node/index.js";
import { log, quantile } from "../../dist/scale/index.js";
import { smoothField } from "../data.js";

// Both sizes are past the 32 MB up to which the allocator recycles memory. A step across that line
// would measure the system's page faults.
export const title = "Growth, from 3,162 x 3,162 cells to 10,000 x 10,000";

const WORK = {
  "map, log": ({ values }, into) => log({ domain: [0, 10_000] }).map(values, { into }),
  "fit and map, quantile": ({ values }, into) => quantile(values).map(values, { into }),
  toPixels: (grid) => toPixels(grid),
  "bare PNG": (grid) => toPNG(grid, { bare: true }),
  "figure PNG": (grid) => toPNG(grid, { width: 1000, height: 800 }),
  SVG: (grid) => toSVG(grid, { width: 1000, height: 800 }),
};

export function* cases() {
  const [small, large] = [smoothField(3162), smoothField(10_000)];
  const [few, many] = [small, large].map(({ values }) => new Uint8Array(values.length));
  for (const [name, work] of Object.entries(WORK)) {
    yield {
      name,
      ours: () => work(large, many),
      peer: { name: "a tenth of the cells", run: () => work(small, few) },
      atMost: 12,
    };
  }
}
