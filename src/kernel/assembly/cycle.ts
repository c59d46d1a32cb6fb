// The kernel of modulo scales. `CycleConstants` in ../map/map-cycle.ts explains its method.
import { DOUBTS, FLOAT32, INPUT, INT32, OUTPUT } from "../layout";
import { loadPair, lowHalves, hoisted } from "./lanes";

/** A mask of which of four values are integers. They are at `at`, and as doubles in `a` and `b`. */
function wholeIn<T>(at: usize, a: v128, b: v128): v128 {
  if (sizeof<T>() === 8) return lowHalves(f64x2.eq(a, f64x2.floor(a)), f64x2.eq(b, f64x2.floor(b)));
  const four = v128.load(at);
  return isFloat<T>() ? f32x4.eq(four, f32x4.floor(four)) : i32x4.splat(-1);
}

function follow<T>(count: usize, rate: f64, phase: f64, levels: i32, trustsIntegers: bool): usize {
  const rates = hoisted(f64x2.splat(rate));
  const phases = hoisted(f64x2.splat(phase));
  const totals = hoisted(i32x4.splat(levels));
  const sureIfWhole = hoisted(i32x4.splat(-i32(trustsIntegers)));
  const fractionBits = hoisted(i32x4.splat(0xffffff));
  // A position is the 24-bit fraction of a period times the number of levels. Its top byte is then
  // the level, and the other 24 bits say how far into the level the value is. The error there is
  // below 8 units times at most 256 levels, or 2^11. So the level is certain if any of these bits
  // is set.
  const surplusBits = hoisted(i32x4.splat(0xfff800));
  // The exponent of the phase. If a sum has any other, its value is too many periods from 0 or is
  // not finite, and its last 24 bits are not the fraction.
  const exponents = hoisted(i32x4.splat(1023 + 28));
  const topBytes = hoisted(i32x4.splat(0x0f0b0703));
  let end: usize = 0;
  for (let i: usize = 0; i < count; i += 4) {
    const at: usize = INPUT + i * sizeof<T>();
    const a = loadPair<T>(at);
    const b = loadPair<T>(at + 2 * sizeof<T>());
    const turnsA = f64x2.add(f64x2.mul(a, rates), phases);
    const turnsB = f64x2.add(f64x2.mul(b, rates), phases);
    const position = i32x4.mul(v128.and(lowHalves(turnsA, turnsB), fractionBits), totals);
    v128.store32_lane(i, i8x16.swizzle(position, topBytes), 0, OUTPUT);

    const isClear = v128.and(position, surplusBits);
    const isExact = v128.and(inline.always(wholeIn<T>(at, a, b)), sureIfWhole);
    const highHalves = v128.shuffle<i32>(turnsA, turnsB, 1, 3, 5, 7);
    const isInRange = i32x4.eq(i32x4.shr_u(highHalves, 20), exponents);
    if (!i32x4.all_true(v128.and(v128.or(isClear, isExact), isInRange))) {
      store<u16>(end++ * 2, <u16>i, DOUBTS);
    }
  }
  return end;
}

/**
 * Gives each value a level. It works on groups of four values, and writes to DOUBTS the first index
 * of each group in which a level is uncertain. Returns how many such groups there are.
 */
export function followCycle(
  kind: i32,
  count: usize,
  rate: f64,
  phase: f64,
  levels: i32,
  trustsIntegers: bool,
): usize {
  if (kind === INT32) return follow<i32>(count, rate, phase, levels, trustsIntegers);
  if (kind === FLOAT32) return follow<f32>(count, rate, phase, levels, trustsIntegers);
  return follow<f64>(count, rate, phase, levels, trustsIntegers);
}
