import type { NumberArray } from "./arrays.ts";
import { forEachChunk } from "./chunks.ts";
import { buildGuide, followGuide, type Guide } from "./guide.ts";
import { CHUNK, EDGES, GUIDE, OUTPUT } from "./layout.ts";
import { MAP_MODULE } from "./map.generated.ts";
import { kindOf, lazyModule, load, type Kind, type Module } from "./wasm.ts";

/** Writes each value's level, or `missing` for NaN, and tells whether it met a NaN. */
export type Mapper = (values: NumberArray, levels: Uint8Array, missing: number) => boolean;

/** See assembly/map.ts. */
interface MapExports {
  shifted(count: number, shift: number, top: number): void;
  guided(
    kind: Kind,
    count: number,
    pivot: number,
    knee: number,
    shift: number,
    first: number,
    last: number,
  ): number;
}

const mapModule = /* @__PURE__ */ lazyModule<MapExports>(MAP_MODULE);

/** Counts the ascending edges that each value reaches. Its tables are made on first need. */
export function edgeMapper(edges: Float64Array): Mapper {
  const guides: Guide[] = [];
  // Where each level holds the same power of two of integers from 0 up, no table is needed.
  const bits = 31 - Math.clz32(Math.ceil(edges[0]));
  const isShift = edges.every((edge, k) => Math.ceil(edge) === (k + 1) * 2 ** bits);

  return (values, levels, missing) => {
    const module = mapModule(values.length);
    const kind = kindOf(values);
    const isWhole = kind === 0;
    if (module && isWhole && isShift) {
      return inChunks(module, values, levels, (count) =>
        module.run.shifted(count, bits, edges.length),
      );
    }
    const guide = (guides[Number(isWhole)] ??= buildGuide(edges, isWhole));
    const { pivot, knee, shift, first, last, table } = guide;
    table[table.length - 1] = missing;
    if (!module) {
      return forEachChunk(values, (part, at) =>
        followGuide(guide, edges, part, levels.subarray(at)),
      );
    }
    module.bytes.set(table, GUIDE);
    module.lanes[2].fill(NaN, EDGES / 8, GUIDE / 8).set(edges, EDGES / 8);
    return inChunks(module, values, levels, (count) =>
      module.run.guided(kind, count, pivot, knee, shift, first, last),
    );
  };
}

/** Runs a kernel over all the values, and tells whether it ever reported a NaN. */
function inChunks(
  module: Module<MapExports>,
  values: NumberArray,
  levels: Uint8Array,
  kernel: (count: number) => number | void,
): boolean {
  const kind = kindOf(values);
  let hasMissing = false;
  for (let start = 0; start < values.length; start += CHUNK) {
    const chunk = values.subarray(start, start + CHUNK);
    if (kernel(load(module, kind, chunk))) hasMissing = true;
    levels.set(module.bytes.subarray(OUTPUT, OUTPUT + chunk.length), start);
  }
  return hasMissing;
}
