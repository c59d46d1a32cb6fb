// The kernel that `Dial` in ../map/map-cycle.ts explains.
import { DOUBTS, INPUT, OUTPUT } from "../layout";
import { loadPair, pinned } from "./lanes";

function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 2, 4, 6);
}

function wholeIn<T>(at: usize, a: v128, b: v128): v128 {
  if (sizeof<T>() === 8) return lowHalves(f64x2.eq(a, f64x2.floor(a)), f64x2.eq(b, f64x2.floor(b)));
  const four = v128.load(at);
  return isFloat<T>() ? f32x4.eq(four, f32x4.floor(four)) : i32x4.splat(-1);
}

function follow<T>(count: usize, rate: f64, phase: f64, levels: i32, isWholeSure: bool): usize {
  const rates = pinned(f64x2.splat(rate));
  const phases = pinned(f64x2.splat(phase));
  const totals = pinned(i32x4.splat(levels));
  const sureIfWhole = pinned(i32x4.splat(-i32(isWholeSure)));
  const fractionBits = pinned(i32x4.splat(0xffffff));
  // Within a level, the bits that are all 0 up to 8 units, times 256 levels, past its start.
  const surplusBits = pinned(i32x4.splat(0xfff800));
  // That of the phase. A sum with any other lies too many periods away, or is not finite.
  const exponents = pinned(i32x4.splat(1023 + 28));
  const topBytes = pinned(i32x4.splat(0x0f0b0703));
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

/** Gives each value a level. Lists the start of each four that has one in doubt, and counts those. */
export function followCycle(
  kind: i32,
  count: usize,
  rate: f64,
  phase: f64,
  levels: i32,
  isWholeSure: bool,
): usize {
  if (kind === 0) return follow<i32>(count, rate, phase, levels, isWholeSure);
  if (kind === 1) return follow<f32>(count, rate, phase, levels, isWholeSure);
  return follow<f64>(count, rate, phase, levels, isWholeSure);
}
