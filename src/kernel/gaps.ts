import { GAPS_MODULE } from "./gaps.generated.ts";
import { GAP_WIDTH, GAP_BATCH, GAP_SLICE, GAP_SUMS, INPUT } from "./layout.ts";
import { lazyModule, type Module } from "./wasm.ts";

/** See assembly/gaps.ts. */
interface GapsExports {
  sumGaps(length: number, power: 1 | 2): void;
}

const gapsModule = /* @__PURE__ */ lazyModule<GapsExports>(GAPS_MODULE);

type Vectors = readonly Float64Array[];

/**
 * Measures a batch of up to `GAP_WIDTH` vectors against others of their length. It puts the sum of
 * abs(batch[lane][i] - others[j][i]) ^ power in `into[GAP_WIDTH * j + lane]`. Lanes beyond a short
 * batch get any number.
 */
export function sumGaps(batch: Vectors, others: Vectors, power: 1 | 2, into: Float64Array): void {
  const { length } = batch[0];
  const module = gapsModule(length * others.length);
  // Fresh memory that is read before it is written is mapped twice.
  into.fill(0, 0, GAP_WIDTH * others.length);
  for (let from = 0; from < length; from += GAP_SLICE) {
    const slices = (vectors: Vectors): Vectors =>
      length > GAP_SLICE
        ? vectors.map((vector) => vector.subarray(from, from + GAP_SLICE))
        : vectors;
    if (module) addInWasm(module, slices(batch), slices(others), power, into);
    else addInJs(slices(batch), slices(others), power, into);
  }
}

function addInWasm(
  { run, lanes }: Module<GapsExports>,
  batch: Vectors,
  others: Vectors,
  power: 1 | 2,
  into: Float64Array,
): void {
  const memory = lanes[2];
  const [interleaved, sums] = [GAP_BATCH, GAP_SUMS].map((byte) => memory.subarray(byte / 8));
  for (const [lane, vector] of batch.entries()) {
    for (let i = 0; i < vector.length; i++) interleaved[GAP_WIDTH * i + lane] = vector[i];
  }
  for (let j = 0, at = 0; j < others.length; j++) {
    memory.set(others[j], INPUT);
    run.sumGaps(others[j].length, power);
    for (let lane = 0; lane < GAP_WIDTH; lane++) into[at++] += sums[lane];
  }
}

function addInJs(batch: Vectors, others: Vectors, power: 1 | 2, into: Float64Array): void {
  for (const [lane, vector] of batch.entries()) {
    for (const [j, other] of others.entries()) {
      let sum = 0;
      for (let i = 0; i < vector.length; i++) {
        const gap = Math.abs(vector[i] - other[i]);
        sum += power === 2 ? gap * gap : gap;
      }
      into[GAP_WIDTH * j + lane] += sum;
    }
  }
}
