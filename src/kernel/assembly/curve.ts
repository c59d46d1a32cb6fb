// The kernel that ../map/curve.ts explains.
import { DISTANCES, DOUBT_BITS, OUTPUT } from "../layout";
import { pinned } from "./lanes";

/** Added to a lesser 32-bit float, it leaves the nearest integer in the low bits. */
const ROUNDER: f32 = 8_388_608;

/** At least 1, so that the many values at the foot of a scale are in no doubt. */
function positions(at: usize, isRoot: bool, offsets: v128, ones: v128, rounders: v128): v128 {
  const distances = v128.load(at, DISTANCES);
  const bent = isRoot ? f32x4.add(f32x4.sqrt(distances), offsets) : distances;
  // This order of the operands drops a NaN, which is the root of a distance below 0.
  return i32x4.sub(f32x4.add(f32x4.pmax(ones, bent), rounders), rounders);
}

function follow(count: usize, isRoot: bool, offset: f32, top: i32): void {
  const offsets = pinned(f32x4.splat(offset));
  const ones = pinned(f32x4.splat(1));
  const rounders = pinned(f32x4.splat(ROUNDER));
  const most = pinned(i16x8.splat(<i16>(top * 256 + 255)));
  for (let i: usize = 0; i < count; i += 16) {
    const a = inline.always(positions(i * 4, isRoot, offsets, ones, rounders));
    const b = inline.always(positions(i * 4 + 16, isRoot, offsets, ones, rounders));
    const c = inline.always(positions(i * 4 + 32, isRoot, offsets, ones, rounders));
    const d = inline.always(positions(i * 4 + 48, isRoot, offsets, ones, rounders));
    const low = i16x8.min_u(i16x8.narrow_i32x4_u(a, b), most);
    const high = i16x8.min_u(i16x8.narrow_i32x4_u(c, d), most);
    v128.store(i, i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8)), OUTPUT);
    const fractions = i8x16.narrow_i16x8_s(i16x8.shl(low, 8), i16x8.shl(high, 8));
    store<u16>(i / 8, <u16>i8x16.bitmask(i8x16.eq(fractions, i8x16.splat(0))), DOUBT_BITS);
  }
}

/** Gives each distance a level, and marks those that are in doubt. */
export function followCurve(count: usize, isRoot: bool, offset: f32, top: i32): void {
  // Compiled twice, to keep the choice out of the loop.
  if (isRoot) inline.always(follow(count, true, offset, top));
  else inline.always(follow(count, false, offset, top));
}
