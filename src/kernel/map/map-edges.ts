import { forEachChunk } from "../chunks.ts";
import { EDGES, LOOKUP, SPARE } from "../layout.ts";
import { scaleModule } from "../scale-module.ts";
import { kindOf } from "../wasm.ts";
import { fitCurve, type Curve } from "./curve.ts";
import { buildLookup, lookUpLevels, type LevelLookup } from "./level-lookup.ts";
import { inChunks, type Mapper } from "./mapper.ts";

/** For fewer values than this, searching the edges is quicker than building a lookup table. */
const FEW = 1024;

/** Counts the ascending edges that each value reaches. Its tables are made on first need. */
export function edgeMapper(edges: Float64Array): Mapper {
  const plans: (Curve | LevelLookup)[] = [];
  let scriptLookup: LevelLookup | undefined;
  // Where each level holds the same power of two of integers from 0 up, a level is a shift.
  const bits = 31 - Math.clz32(Math.ceil(edges[0]));
  const isShift = edges.every((edge, k) => Math.ceil(edge) === (k + 1) * 2 ** bits);

  return (values, levels, missing) => {
    const module = scaleModule(values.length);
    if (!module) {
      const lookup = values.length < FEW ? scriptLookup : (scriptLookup ??= buildLookup(edges, 2));
      return forEachChunk(values, (part, at) =>
        lookUpLevels(lookup, edges, part, levels.subarray(at), missing),
      );
    }
    const { run, bytes, lanes } = module;
    const given = kindOf(values);
    if (given === 0 && isShift) {
      return inChunks(module, 0, values, levels, (count) => run.shifted(count, bits, edges.length));
    }
    const plan = (plans[given] ??= fitCurve(edges, given) ?? buildLookup(edges, given));
    const isLookup = "table" in plan;
    const { kind, pivot, gain } = plan;
    if (isLookup) bytes.set(plan.table, LOOKUP);
    const starts = lanes[2].subarray(EDGES / 8, SPARE / 8).fill(NaN);
    starts[0] = -Infinity;
    starts.set(edges, 1);
    return inChunks(module, kind, values, levels, (count) => {
      const hasMissing = run.measure(kind, count, pivot, gain);
      if (isLookup) {
        run.findBins(count, plan.shift, plan.first, plan.last);
        run.lookUp(count);
      } else run.followCurve(count, plan.isRoot, plan.offset, edges.length);
      run.settle(kind, count, isLookup);
      if (hasMissing) run.markMissing(count, missing);
      return hasMissing;
    });
  };
}
