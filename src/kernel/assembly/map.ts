// The kernels of ../map-edges.ts. `guided` is the twin of the loop that ../guide.ts explains.
import { BINS, EDGES, GUIDE, INPUT, OUTPUT, UNSURE } from "../layout";
import { loadPair } from "./lanes";

function leadingBits(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 1, 3, 5, 7);
}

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

function sizesOf(a: v128, b: v128, knee: v128, shift: i32): v128 {
  const bits = leadingBits(f64x2.add(f64x2.abs(a), knee), f64x2.add(f64x2.abs(b), knee));
  return i32x4.shr_s(i32x4.sub(bits, leadingBits(knee, knee)), shift);
}

/** A 16-bit lane for each of eight 64-bit ones. Narrowing saturates, so it keeps their signs. */
function narrowed(a: v128, b: v128, c: v128, d: v128): v128 {
  return i16x8.narrow_i32x4_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}

function findBins<T>(count: usize, pivot: f64, knee: f64, shift: i32, first: i32, last: i32): bool {
  // Added, so that -0 about a pivot of 0 loses its sign.
  const back = f64x2.splat(0 - pivot);
  const knees = f64x2.splat(knee);
  const firsts = i16x8.splat(<i16>first);
  const lasts = i16x8.splat(<i16>last);
  const missingBins = i16x8.splat(<i16>(last - first + 1));
  let anyMissing = i16x8.splat(0);
  for (let i: usize = 0; i < count; i += 8) {
    const at = INPUT + i * sizeof<T>();
    const a = f64x2.add(loadPair<T>(at), back);
    const b = f64x2.add(loadPair<T>(at + 2 * sizeof<T>()), back);
    const c = f64x2.add(loadPair<T>(at + 4 * sizeof<T>()), back);
    const d = f64x2.add(loadPair<T>(at + 6 * sizeof<T>()), back);
    const sizes = i16x8.narrow_i32x4_s(
      inline.always(sizesOf(a, b, knees, shift)),
      inline.always(sizesOf(c, d, knees, shift)),
    );
    const signs = i16x8.shr_s(narrowed(a, b, c, d), 15);
    let bins = i16x8.sub(i16x8.min_s(i16x8.max_s(v128.xor(sizes, signs), firsts), lasts), firsts);
    if (isFloat<T>()) {
      const missing = narrowed(f64x2.ne(a, a), f64x2.ne(b, b), f64x2.ne(c, c), f64x2.ne(d, d));
      anyMissing = v128.or(anyMissing, missing);
      bins = i16x8.max_s(bins, v128.and(missing, missingBins));
    }
    v128.store(i * 2, bins, BINS);
  }
  return v128.any_true(anyMissing);
}

/** WebAssembly has no gather, so this is scalar, and written out to save the loop's own work. */
function lookUp(count: usize): void {
  for (let i: usize = 0; i < count; i += 8) {
    const at = i * 2;
    store<u8>(i, load<u8>(load<u16>(at, BINS), GUIDE), OUTPUT);
    store<u8>(i, load<u8>(load<u16>(at, BINS + 2), GUIDE), OUTPUT + 1);
    store<u8>(i, load<u8>(load<u16>(at, BINS + 4), GUIDE), OUTPUT + 2);
    store<u8>(i, load<u8>(load<u16>(at, BINS + 6), GUIDE), OUTPUT + 3);
    store<u8>(i, load<u8>(load<u16>(at, BINS + 8), GUIDE), OUTPUT + 4);
    store<u8>(i, load<u8>(load<u16>(at, BINS + 10), GUIDE), OUTPUT + 5);
    store<u8>(i, load<u8>(load<u16>(at, BINS + 12), GUIDE), OUTPUT + 6);
    store<u8>(i, load<u8>(load<u16>(at, BINS + 14), GUIDE), OUTPUT + 7);
  }
}

function unsureBits(i: usize): u64 {
  return <u64>i8x16.bitmask(i8x16.eq(v128.load(i, OUTPUT), i8x16.splat(<i8>UNSURE)));
}

/** The edges are padded to 256 with NaN, which no value reaches. */
function search(value: f64): usize {
  let at: usize = 0;
  for (let step: usize = 128 * 8; step >= 8; step >>= 1) {
    at += step * usize(value >= load<f64>(at + step, EDGES - 8));
  }
  return at / 8;
}

function settle(kind: i32, count: usize): void {
  for (let start: usize = 0; start < count; start += 64) {
    let unsure = unsureBits(start) | (unsureBits(start + 16) << 16);
    unsure |= (unsureBits(start + 32) << 32) | (unsureBits(start + 48) << 48);
    for (; unsure; unsure &= unsure - 1) {
      const i = start + <usize>ctz(unsure);
      let value = load<f64>(i * 8, INPUT);
      if (kind === 0) value = <f64>load<i32>(i * 4, INPUT);
      if (kind === 1) value = <f64>load<f32>(i * 4, INPUT);
      if (!isNaN(value)) store<u8>(i, <u8>search(value), OUTPUT);
    }
  }
}

/** A `kind` is 0 for i32, 1 for f32 and 2 for f64. Tells whether any value was NaN. */
export function guided(
  kind: i32,
  count: usize,
  pivot: f64,
  knee: f64,
  shift: i32,
  first: i32,
  last: i32,
): bool {
  let hasMissing: bool;
  if (kind === 0) hasMissing = findBins<i32>(count, pivot, knee, shift, first, last);
  else if (kind === 1) hasMissing = findBins<f32>(count, pivot, knee, shift, first, last);
  else hasMissing = findBins<f64>(count, pivot, knee, shift, first, last);
  lookUp(count);
  settle(kind, count);
  return hasMissing;
}
