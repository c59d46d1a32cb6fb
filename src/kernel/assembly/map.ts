// The kernels of ../map/map-edges.ts. They leave a chunk's levels in the output.
import {
  BINS,
  DISTANCES,
  DOUBT_BITS,
  DOUBTS,
  EDGES,
  LOOKUP,
  INPUT,
  OUTPUT,
  UNSURE,
} from "../layout";
import { pinned, valueAt } from "./lanes";

export function shifted(count: usize, shift: i32, top: i32): void {
  const tops = i8x16.splat(<i8>top);
  for (let i: usize = 0; i < count; i += 16) {
    const a = i32x4.shr_s(v128.load(i * 4, INPUT), shift);
    const b = i32x4.shr_s(v128.load(i * 4, INPUT + 16), shift);
    const c = i32x4.shr_s(v128.load(i * 4, INPUT + 32), shift);
    const d = i32x4.shr_s(v128.load(i * 4, INPUT + 48), shift);
    // Narrowing saturates, which clamps to 0 and 255.
    const levels = i8x16.narrow_i16x8_u(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
    v128.store(i, i8x16.min_u(levels, tops), OUTPUT);
  }
}

/** Reads each bin's level from the lookup table. WebAssembly has no gather, so this is scalar. */
export function lookUp(count: usize): void {
  for (let i: usize = 0; i < count; i += 8) {
    const a = load<u32>(i * 2, BINS);
    const b = load<u32>(i * 2, BINS + 4);
    const c = load<u32>(i * 2, BINS + 8);
    const d = load<u32>(i * 2, BINS + 12);
    store<u8>(i, load<u8>(a & 0xffff, LOOKUP), OUTPUT);
    store<u8>(i, load<u8>(a >> 16, LOOKUP), OUTPUT + 1);
    store<u8>(i, load<u8>(b & 0xffff, LOOKUP), OUTPUT + 2);
    store<u8>(i, load<u8>(b >> 16, LOOKUP), OUTPUT + 3);
    store<u8>(i, load<u8>(c & 0xffff, LOOKUP), OUTPUT + 4);
    store<u8>(i, load<u8>(c >> 16, LOOKUP), OUTPUT + 5);
    store<u8>(i, load<u8>(d & 0xffff, LOOKUP), OUTPUT + 6);
    store<u8>(i, load<u8>(d >> 16, LOOKUP), OUTPUT + 7);
  }
  const unsure = pinned(i8x16.splat(<i8>UNSURE));
  for (let i: usize = 0; i < count; i += 16) {
    store<u16>(i / 8, <u16>i8x16.bitmask(i8x16.eq(v128.load(i, OUTPUT), unsure)), DOUBT_BITS);
  }
}

/** Lists the values that are in doubt, and counts them. */
export function listDoubts(count: usize): usize {
  let end: usize = 0;
  for (let start: usize = 0; start < count; start += 64) {
    let bits = load<u64>(start / 8, DOUBT_BITS);
    // Few words have over two bits set, so two at a time leave the branch easy to predict.
    do {
      store<u16>(end, <u16>(start + <usize>ctz(bits)), DOUBTS);
      end += 2 * usize(bits !== 0);
      bits &= bits - 1;
      store<u16>(end, <u16>(start + <usize>ctz(bits)), DOUBTS);
      end += 2 * usize(bits !== 0);
      bits &= bits - 1;
    } while (bits);
  }
  return end / 2;
}

/** Where a level starts. Past the last level it is NaN, which no value reaches. */
function edge(level: usize): f64 {
  return load<f64>(level * 8, EDGES);
}

function search(value: f64): usize {
  let level: usize = 0;
  for (let step: usize = 128; step > 0; step >>= 1)
    level += step * usize(value >= edge(level + step));
  return level;
}

/** Compares each value that is in doubt with the edges. */
export function settle(kind: i32, count: usize, isGuided: bool): void {
  for (let doubt = listDoubts(count); doubt > 0; doubt--) {
    const i = <usize>load<u16>(doubt * 2, DOUBTS - 2);
    const value = inline.always(valueAt(kind, i));
    // Mostly just one edge is in question, and the next bin or the position tells which.
    const above: usize = isGuided
      ? load<u8>(load<u16>(i * 2, BINS), LOOKUP + 1)
      : load<u8>(i, OUTPUT);
    const level = above - usize(value < edge(above));
    const isRight = value >= edge(level) && !(value >= edge(level + 1));
    store<u8>(i, <u8>(isRight ? level : search(value)), OUTPUT);
  }
}

/** Gives a level to every value whose distance is NaN. */
export function markMissing(count: usize, level: i32): void {
  const levels = pinned(i8x16.splat(<i8>level));
  for (let i: usize = 0; i < count; i += 8) {
    const a = v128.load(i * 4, DISTANCES);
    const b = v128.load(i * 4, DISTANCES + 16);
    const eight = i16x8.narrow_i32x4_s(f32x4.ne(a, a), f32x4.ne(b, b));
    const missing = i8x16.narrow_i16x8_s(eight, eight);
    v128.store64_lane(i, v128.bitselect(levels, v128.load64_zero(i, OUTPUT), missing), 0, OUTPUT);
  }
}
