import { forEachChunk } from "../chunks.ts";
import { EDGES, GUIDE, SPARE } from "../layout.ts";
import { scaleModule } from "../scale-module.ts";
import { kindOf } from "../wasm.ts";
import { fitCurve, type Curve } from "./curve.ts";
import { buildGuide, followGuide, type Guide } from "./guide.ts";
import { inChunks, type Mapper } from "./mapper.ts";

/** For fewer values than this, searching the edges is quicker than building a guide. */
const FEW = 1024;

/** Counts the ascending edges that each value reaches. Its tables are made on first need. */
export function edgeMapper(edges: Float64Array): Mapper {
  const plans: (Curve | Guide)[] = [];
  let scriptGuide: Guide | undefined;
  // Where each level holds the same power of two of integers from 0 up, a level is a shift.
  const bits = 31 - Math.clz32(Math.ceil(edges[0]));
  const isShift = edges.every((edge, k) => Math.ceil(edge) === (k + 1) * 2 ** bits);

  return (values, levels, missing) => {
    const module = scaleModule(values.length);
    if (!module) {
      const guide = values.length < FEW ? scriptGuide : (scriptGuide ??= buildGuide(edges, 2));
      return forEachChunk(values, (part, at) =>
        followGuide(guide, edges, part, levels.subarray(at), missing),
      );
    }
    const { run, bytes, lanes } = module;
    const given = kindOf(values);
    if (given === 0 && isShift) {
      return inChunks(module, 0, values, levels, (count) => run.shifted(count, bits, edges.length));
    }
    const plan = (plans[given] ??= fitCurve(edges, given) ?? buildGuide(edges, given));
    const isGuide = "table" in plan;
    const { kind, pivot, gain } = plan;
    if (isGuide) bytes.set(plan.table, GUIDE);
    const starts = lanes[2].subarray(EDGES / 8, SPARE / 8).fill(NaN);
    starts[0] = -Infinity;
    starts.set(edges, 1);
    return inChunks(module, kind, values, levels, (count) => {
      const hasMissing = run.measure(kind, count, pivot, gain);
      if (isGuide) {
        run.findBins(count, plan.shift, plan.first, plan.last);
        run.lookUp(count);
      } else run.followCurve(count, plan.isRoot, plan.offset, edges.length);
      run.settle(kind, count, isGuide);
      if (hasMissing) run.markMissing(count, missing);
      return hasMissing;
    });
  };
}
