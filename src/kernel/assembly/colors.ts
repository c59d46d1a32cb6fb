// The WebAssembly versions of the loops in ../colors.ts. They write a chunk's colours to
// COLOR_OUTPUT.
import {
  COLOR_LEVELS,
  COLOR_OUTPUT,
  COLOR_TABLE,
  FLOAT32,
  INPUT,
  INT32,
  SPECIAL_COLORS,
} from "../layout";
import { loadPair, lowHalves } from "./lanes";

function colorOf(level: usize): u32 {
  return load<u32>(level * 4, COLOR_TABLE);
}

/**
 * Reads each level's colour from the table. WebAssembly cannot load a vector's lanes from separate
 * addresses, so this takes one value at a time, in a loop that is unrolled eight times.
 */
export function lookUp(count: usize): void {
  for (let i: usize = 0; i < count; i += 8) {
    const at = i * 4;
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS)), COLOR_OUTPUT);
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS + 1)), COLOR_OUTPUT + 4);
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS + 2)), COLOR_OUTPUT + 8);
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS + 3)), COLOR_OUTPUT + 12);
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS + 4)), COLOR_OUTPUT + 16);
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS + 5)), COLOR_OUTPUT + 20);
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS + 6)), COLOR_OUTPUT + 24);
    store<u32>(at, colorOf(load<u8>(i, COLOR_LEVELS + 7)), COLOR_OUTPUT + 28);
  }
}

function paintSpecialsAs<T>(count: usize, zero: f64, lo: f64, hi: f64): void {
  const zeros = f64x2.splat(zero);
  const los = f64x2.splat(lo);
  const his = f64x2.splat(hi);
  const missingColor = v128.load32_splat(SPECIAL_COLORS);
  const zeroColor = v128.load32_splat(SPECIAL_COLORS + 4);
  const underColor = v128.load32_splat(SPECIAL_COLORS + 8);
  const overColor = v128.load32_splat(SPECIAL_COLORS + 12);
  for (let i: usize = 0; i < count; i += 4) {
    const a = loadPair<T>(INPUT + i * sizeof<T>());
    const b = loadPair<T>(INPUT + (i + 2) * sizeof<T>());
    let colors = v128.load(i * 4, COLOR_OUTPUT);
    colors = v128.bitselect(underColor, colors, lowHalves(f64x2.lt(a, los), f64x2.lt(b, los)));
    colors = v128.bitselect(overColor, colors, lowHalves(f64x2.gt(a, his), f64x2.gt(b, his)));
    colors = v128.bitselect(zeroColor, colors, lowHalves(f64x2.eq(a, zeros), f64x2.eq(b, zeros)));
    if (isFloat<T>()) {
      colors = v128.bitselect(missingColor, colors, lowHalves(f64x2.ne(a, a), f64x2.ne(b, b)));
    }
    v128.store(i * 4, colors, COLOR_OUTPUT);
  }
}

/**
 * Replaces the colours of the values that are missing, equal to `zero`, below `lo` or above `hi`.
 */
export function paintSpecials(kind: i32, count: usize, zero: f64, lo: f64, hi: f64): void {
  if (kind === INT32) paintSpecialsAs<i32>(count, zero, lo, hi);
  else if (kind === FLOAT32) paintSpecialsAs<f32>(count, zero, lo, hi);
  else paintSpecialsAs<f64>(count, zero, lo, hi);
}
