import { DISTANCES_MODULE } from "./distances.generated.ts";
import { VECTORS_PER_BATCH, VECTOR_BATCH, VECTOR_SLICE, DISTANCE_SUMS, INPUT } from "./layout.ts";
import { lazyModule, type Module } from "./wasm.ts";

/** See assembly/distances.ts. */
interface DistancesExports {
  sumDistances(length: number, power: 1 | 2, startsAfresh: boolean, takesRoots: boolean): void;
}

const distancesModule = /* @__PURE__ */ lazyModule<DistancesExports>(DISTANCES_MODULE);

type VectorList = readonly Float64Array[];

/** The sum of abs(a[i] - b[i]) ^ power, or else its square root. */
export interface Norm {
  power: 1 | 2;
  isRooted: boolean;
}

/**
 * Measures a batch of up to `VECTORS_PER_BATCH` vectors against others of their length. The norm between
 * batch[lane] and others[j] goes to `into[VECTORS_PER_BATCH * j + lane]`. If the batch is short, the
 * numbers in its unused lanes mean nothing.
 */
export function sumDistances(
  batch: VectorList,
  others: VectorList,
  norm: Norm,
  into: Float64Array,
): void {
  const { length } = batch[0];
  const module = distancesModule(length * others.length);
  if (!module) return sumInJs(batch, others, norm, into);
  for (let from = 0; from < length; from += VECTOR_SLICE) {
    sumSlice(module, batch, others, norm, from, into);
  }
}

function sumSlice(
  { run, lanes }: Module<DistancesExports>,
  batch: VectorList,
  others: VectorList,
  { power, isRooted }: Norm,
  from: number,
  into: Float64Array,
): void {
  const memory = lanes[2];
  const sums = memory.subarray(DISTANCE_SUMS / 8, DISTANCE_SUMS / 8 + VECTORS_PER_BATCH);
  const { length } = batch[0];
  const count = Math.min(length - from, VECTOR_SLICE);
  for (const [lane, vector] of batch.entries()) {
    // Interleaved eight at a time, which is how the module takes them.
    const start = VECTOR_BATCH / 8 + (lane - (lane % 8)) * count + (lane % 8);
    for (let i = 0; i < count; i++) memory[start + 8 * i] = vector[from + i];
  }
  for (let j = 0, at = 0; j < others.length; j++, at += VECTORS_PER_BATCH) {
    memory.set(count === length ? others[j] : others[j].subarray(from, from + count), INPUT);
    if (from > 0) sums.set(into.subarray(at, at + VECTORS_PER_BATCH));
    run.sumDistances(count, power, from === 0, isRooted && from + count === length);
    into.set(sums, at);
  }
}

function sumInJs(
  batch: VectorList,
  others: VectorList,
  { power, isRooted }: Norm,
  into: Float64Array,
): void {
  for (const [lane, vector] of batch.entries()) {
    for (const [j, other] of others.entries()) {
      let sum = 0;
      for (let i = 0; i < vector.length; i++) {
        const gap = Math.abs(vector[i] - other[i]);
        sum += power === 2 ? gap * gap : gap;
      }
      into[VECTORS_PER_BATCH * j + lane] = isRooted ? Math.sqrt(sum) : sum;
    }
  }
}
