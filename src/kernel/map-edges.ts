import type { NumberArray } from "./arrays.ts";
import { forEachChunk } from "./chunks.ts";
import { buildGuide, followGuide, type Guide } from "./guide.ts";
import { CHUNK, EDGES, GUIDE, OUTPUT } from "./layout.ts";
import { MAP_MODULE } from "./map.generated.ts";
import { findRamp, RAMP_BASE, type Ramp } from "./ramp.ts";
import { kindOf, lazyModule, load, type Kind, type Module } from "./wasm.ts";

/** Writes each value's level, or `missing` for NaN, and tells whether it met a NaN. */
export type Mapper = (values: NumberArray, levels: Uint8Array, missing: number) => boolean;

/** See assembly/map.ts. */
interface MapExports {
  ramp(count: number, gain: number, bias: number, base: number, top: number): void;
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
  const guides: { whole?: Guide; any?: Guide } = {};
  let ramp: Ramp | false | undefined;
  return (values, levels, missing) => {
    const module = mapModule(values.length);
    const kind = kindOf(values);
    const line = kind === 0 && module && (ramp ??= findRamp(edges));
    if (line) {
      inChunks(module, values, levels, (count) => {
        if (line.shift !== undefined) module.run.shifted(count, line.shift, edges.length);
        else module.run.ramp(count, line.gain, line.bias, RAMP_BASE, edges.length);
      });
      return false;
    }

    const guide = (guides[kind === 0 ? "whole" : "any"] ??= buildGuide(edges, kind === 0));
    const { pivot, knee, shift, first, last, table } = guide;
    table[table.length - 1] = missing;
    let hasMissing = false;
    if (module) {
      module.bytes.set(table, GUIDE);
      module.lanes[2].fill(NaN, EDGES / 8, GUIDE / 8).set(edges, EDGES / 8);
      inChunks(module, values, levels, (count) => {
        if (module.run.guided(kind, count, pivot, knee, shift, first, last)) hasMissing = true;
      });
    } else {
      forEachChunk(values, (doubles, start) => {
        if (followGuide(guide, edges, doubles, levels.subarray(start))) hasMissing = true;
      });
    }
    return hasMissing;
  };
}

function inChunks(
  module: Module<MapExports>,
  values: NumberArray,
  levels: Uint8Array,
  run: (count: number) => void,
): void {
  const kind = kindOf(values);
  const output = module.bytes.subarray(OUTPUT, OUTPUT + CHUNK);
  for (let start = 0; start < values.length; start += CHUNK) {
    const chunk = values.subarray(start, start + CHUNK);
    run(load(module, kind, chunk));
    levels.set(chunk.length < CHUNK ? output.subarray(0, chunk.length) : output, start);
  }
}
