// The kernel for evenly spaced edges. `Curve` in ../map/curve.ts explains its method.
import { DISTANCES, DOUBT_BITS, OUTPUT } from "../layout";
import { hoisted } from "./lanes";

/**
 * 2^23. Adding it to a smaller 32-bit float rounds that to an integer, held in the sum's low bits.
 */
const ROUNDER: f32 = 8_388_608;

/**
 * The positions of four distances, as integers. None is less than 1, because position 0 would count
 * as being on an edge, and data often has many values at the very bottom of a scale.
 */
function positions(at: usize, isRoot: bool, offsets: v128, ones: v128, rounders: v128): v128 {
  const distances = v128.load(at, DISTANCES);
  const bent = isRoot ? f32x4.add(f32x4.sqrt(distances), offsets) : distances;
  // The square root of a negative distance is NaN. With its operands in this order, `pmax` gives 1
  // for that.
  return i32x4.sub(f32x4.add(f32x4.pmax(ones, bent), rounders), rounders);
}

function follow(count: usize, isRoot: bool, offset: f32, top: i32): void {
  const offsets = hoisted(f32x4.splat(offset));
  const ones = hoisted(f32x4.splat(1));
  const rounders = hoisted(f32x4.splat(ROUNDER));
  const most = hoisted(i16x8.splat(<i16>(top * 256 + 255)));
  for (let i: usize = 0; i < count; i += 16) {
    const a = inline.always(positions(i * 4, isRoot, offsets, ones, rounders));
    const b = inline.always(positions(i * 4 + 16, isRoot, offsets, ones, rounders));
    const c = inline.always(positions(i * 4 + 32, isRoot, offsets, ones, rounders));
    const d = inline.always(positions(i * 4 + 48, isRoot, offsets, ones, rounders));
    const low = i16x8.min_u(i16x8.narrow_i32x4_u(a, b), most);
    const high = i16x8.min_u(i16x8.narrow_i32x4_u(c, d), most);
    // The high byte of a position is the level. If the low byte is 0, the value may be below the
    // edge.
    v128.store(i, i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8)), OUTPUT);
    const fractions = i8x16.narrow_i16x8_s(i16x8.shl(low, 8), i16x8.shl(high, 8));
    store<u16>(i / 8, <u16>i8x16.bitmask(i8x16.eq(fractions, i8x16.splat(0))), DOUBT_BITS);
  }
}

/**
 * Gives each distance a level of at most `top`, and sets the DOUBT_BITS of those that are next to
 * an edge.
 */
export function followCurve(count: usize, isRoot: bool, offset: f32, top: i32): void {
  // Inlining compiles the loop once for each case, so that it does not test `isRoot` for every
  // value.
  if (isRoot) inline.always(follow(count, true, offset, top));
  else inline.always(follow(count, false, offset, top));
}
