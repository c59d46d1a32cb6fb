import { range } from "../../kernel/range.ts";
import { BATCH_SIZE } from "./batch.ts";

const PAGE_SIZE = 4 * BATCH_SIZE;
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Some of a list's numbers, as `(base + units[i]) / scale`. */
interface Page {
  units: Float64Array | Uint32Array | Uint16Array | Uint8Array;
  base: number;
  scale: number;
}

/**
 * A list of doubles that only grows. Most data is short decimals, which it stores exactly, as
 * integers, in half the memory or less.
 */
export class PackedList {
  length = 0;
  readonly #pages: Page[] = [];
  readonly #open = new Float64Array(PAGE_SIZE);

  pushAll(values: Float64Array): void {
    for (let from = 0; from < values.length;) {
      const at = this.length % PAGE_SIZE;
      const run = values.subarray(from, from + PAGE_SIZE - at);
      this.#open.set(run, at);
      from += run.length;
      this.length += run.length;
      if (this.length % PAGE_SIZE === 0) this.#pages.push(pack(this.#open));
    }
  }

  /** Fills `into` with the numbers from `start` on. They must lie in one page, as a batch does. */
  copy(start: number, into: Float64Array): Float64Array {
    const page = this.#pages[Math.floor(start / PAGE_SIZE)];
    const at = start % PAGE_SIZE;
    into.set((page?.units ?? this.#open).subarray(at, at + into.length));
    if (!page) return into;
    const { base, scale } = page;
    for (let i = 0; i < into.length; i++) into[i] = (base + into[i]) / scale;
    return into;
  }
}

let wholes: Float64Array | undefined;

function pack(values: Float64Array): Page {
  const whole = (wholes ??= new Float64Array(PAGE_SIZE));
  const scale = SCALES.find((each) => scalesToWhole(values, each, whole));
  if (!scale) return unpacked(values.slice());
  const { min: base, max: top, hasInfinite } = range(whole);
  const Units = [Uint8Array, Uint16Array, Uint32Array].find(
    ({ BYTES_PER_ELEMENT }) => top - base < 256 ** BYTES_PER_ELEMENT,
  );
  if (!Units || hasInfinite) return unpacked(values.slice());
  for (let i = 0; i < PAGE_SIZE; i++) whole[i] -= base;
  return { units: new Units(whole), base, scale };
}

/** Multiplies the values into whole numbers, and tells whether dividing gives them all back. */
function scalesToWhole(values: Float64Array, scale: number, whole: Float64Array): boolean {
  for (let i = 0; i < PAGE_SIZE; i++) {
    whole[i] = Math.floor(values[i] * scale + 0.5);
    if (whole[i] / scale !== values[i]) return false;
  }
  return true;
}

function unpacked(units: Float64Array): Page {
  return { units, base: 0, scale: 1 };
}
