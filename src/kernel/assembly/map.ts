// The kernels that ../map/map-edges.ts calls. They write a chunk's levels to OUTPUT.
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
import { hoisted, valueAt } from "./lanes";

/** Gives each integer the level `value >> shift`, clamped to lie from 0 to `top`. */
export function shiftToLevels(count: usize, shift: i32, top: i32): void {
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

/**
 * Reads each bin's level from the lookup table, and sets the DOUBT_BITS of those that are UNSURE.
 * WebAssembly cannot load a vector's lanes from separate addresses, so the first loop takes one
 * value at a time, and is unrolled eight times.
 */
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
  const unsure = hoisted(i8x16.splat(<i8>UNSURE));
  for (let i: usize = 0; i < count; i += 16) {
    store<u16>(i / 8, <u16>i8x16.bitmask(i8x16.eq(v128.load(i, OUTPUT), unsure)), DOUBT_BITS);
  }
}

/** Turns the DOUBT_BITS into a list of indices at DOUBTS, and returns its length. */
export function listDoubts(count: usize): usize {
  let end: usize = 0;
  for (let start: usize = 0; start < count; start += 64) {
    let bits = load<u64>(start / 8, DOUBT_BITS);
    // Each turn handles two bits, without testing whether they exist. Few words have more than two
    // bits set, so the loop nearly always runs once, which the processor predicts well.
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

/** A value's level, by binary search of the edges. */
function search(value: f64): usize {
  let level: usize = 0;
  for (let step: usize = 128; step > 0; step >>= 1)
    level += step * usize(value >= edge(level + step));
  return level;
}

/** Gives each value that is in doubt its exact level, by comparing it with the edges. */
export function resolveDoubts(kind: i32, count: usize, usedLookup: bool): void {
  for (let doubt = listDoubts(count); doubt > 0; doubt--) {
    const i = <usize>load<u16>(doubt * 2, DOUBTS - 2);
    const value = inline.always(valueAt(kind, i));
    // Usually only one edge is in question. The level above it is that of the next bin in the
    // lookup table, or the one that the curve gave. If that guess proves wrong, all the edges are
    // searched.
    const above: usize = usedLookup
      ? load<u8>(load<u16>(i * 2, BINS), LOOKUP + 1)
      : load<u8>(i, OUTPUT);
    const level = above - usize(value < edge(above));
    const isRight = value >= edge(level) && !(value >= edge(level + 1));
    store<u8>(i, <u8>(isRight ? level : search(value)), OUTPUT);
  }
}

/** Gives a level to every value whose distance is NaN. */
export function markMissing(count: usize, level: i32): void {
  const levels = hoisted(i8x16.splat(<i8>level));
  for (let i: usize = 0; i < count; i += 8) {
    const a = v128.load(i * 4, DISTANCES);
    const b = v128.load(i * 4, DISTANCES + 16);
    const eight = i16x8.narrow_i32x4_s(f32x4.ne(a, a), f32x4.ne(b, b));
    const missing = i8x16.narrow_i16x8_s(eight, eight);
    v128.store64_lane(i, v128.bitselect(levels, v128.load64_zero(i, OUTPUT), missing), 0, OUTPUT);
  }
}
