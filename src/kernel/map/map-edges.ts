import { once } from "../../memo/once.ts";
import { forEachChunk } from "../chunks.ts";
import { EDGES, FLOAT64, INT32, LOOKUP, SPARE } from "../layout.ts";
import { scaleModule } from "../scale-module.ts";
import { kindOf } from "../wasm.ts";
import { fitCurve, type Curve } from "./curve.ts";
import { buildLookup, lookUpLevels, type LevelLookup } from "./level-lookup.ts";
import { inChunks, type Mapper } from "./mapper.ts";

/** For fewer values than this, searching the edges is quicker than building a lookup table. */
const FEW = 1024;

/**
 * Makes the mapper for some ascending edges: a value's level is the number of edges at or below it.
 * It uses the fastest method that suits the edges: a bit shift, a `Curve`, or a `LevelLookup`.
 */
export function edgeMapper(edges: Float64Array): Mapper {
  // One for each type of lane, made when values of that type first come.
  const plans: (Curve | LevelLookup)[] = [];
  const lookupForJs = once(() => buildLookup(edges, FLOAT64));
  // If the edges are the multiples of 2^bits, as in the default scale, an integer's level is value
  // >> bits.
  const bits = 31 - Math.clz32(Math.ceil(edges[0]));
  const isShift = edges.every((edge, k) => Math.ceil(edge) === (k + 1) * 2 ** bits);

  return (values, levels, missing) => {
    const module = scaleModule(values.length);
    if (!module) {
      const lookup = values.length < FEW ? undefined : lookupForJs();
      return forEachChunk(values, (part, at) =>
        lookUpLevels(lookup, edges, part, levels.subarray(at), missing),
      );
    }
    const { run, bytes, lanes } = module;
    const given = kindOf(values);
    if (given === INT32 && isShift) {
      return inChunks(module, INT32, values, levels, (count) =>
        run.shiftToLevels(count, bits, edges.length),
      );
    }
    const plan = (plans[given] ??= fitCurve(edges, given) ?? buildLookup(edges, given));
    const isLookup = "table" in plan;
    const { kind, pivot, gain } = plan;
    // All scales share the module, so the tables are copied into it for each call.
    if (isLookup) bytes.set(plan.table, LOOKUP);
    const starts = lanes[FLOAT64].subarray(EDGES / 8, SPARE / 8).fill(NaN);
    starts[0] = -Infinity;
    starts.set(edges, 1);
    return inChunks(module, kind, values, levels, (count) => {
      const hasMissing = run.project(kind, count, pivot, gain);
      if (isLookup) {
        run.findBins(count, plan.shift, plan.first, plan.last);
        run.lookUp(count);
      } else run.followCurve(count, plan.isRoot, plan.offset, edges.length);
      run.resolveDoubts(kind, count, isLookup);
      if (hasMissing) run.markMissing(count, missing);
      return hasMissing;
    });
  };
}
