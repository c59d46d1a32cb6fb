import { once } from "../memo/once.ts";
import type { NumberArray } from "./arrays.ts";
import { isFloatArray } from "./chunks.ts";
import { BATCH, INPUT } from "./layout.ts";

/** What a module reads its input as: 0 for i32, 1 for f32 and 2 for f64. */
export type Kind = 0 | 1 | 2;

/** A running WebAssembly module, and views of its memory. */
export interface Module<Exports> {
  run: Exports;
  bytes: Uint8Array;
  /** One view for each `Kind`. */
  lanes: [Int32Array, Float32Array, Float64Array];
}

/** For fewer values than this, JavaScript finishes sooner than a module can start. */
const LEAST_WORK = 1024;

/**
 * A function that takes the number of values in a job, and gives the module, started on first use.
 * It gives false if the job is too small or the module cannot run: then JavaScript does the job.
 */
export function lazyModule<Exports>(hex: string): (work: number) => Module<Exports> | false {
  const started = once(() => start<Exports>(hex));
  return (work) => work >= LEAST_WORK && started();
}

function start<Exports>(hex: string): Module<Exports> | false {
  try {
    const binary = Uint8Array.from(hex.match(/../g)!, (byte) => parseInt(byte, 16));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
    const { buffer } = exports.memory as WebAssembly.Memory;
    return {
      run: exports as Exports,
      bytes: new Uint8Array(buffer),
      lanes: [new Int32Array(buffer), new Float32Array(buffer), new Float64Array(buffer)],
    };
  } catch {
    // A content policy forbids WebAssembly, or the engine has no SIMD.
    return false;
  }
}

/** The narrowest kind that holds every value of an array exactly. */
export function kindOf(values: NumberArray): Kind {
  const name = values[Symbol.toStringTag];
  if (name === "Float64Array" || name === "Uint32Array") return 2;
  return isFloatArray(values) ? 1 : 0;
}

/** Copies a chunk into a module, padded to whole batches with its first value. Returns that length. */
export function load(module: Module<unknown>, kind: Kind, chunk: NumberArray): number {
  const input = module.lanes[kind];
  const padded = Math.ceil(chunk.length / BATCH) * BATCH;
  input.set(chunk, INPUT);
  input.fill(input[INPUT], chunk.length, padded);
  return padded;
}
