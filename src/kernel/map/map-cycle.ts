import {
  decimal,
  divide,
  floor,
  lowestTerms,
  multiply,
  subtract,
  type Ratio,
} from "../../numeric/ratio.ts";
import { ceilToDouble } from "../../numeric/real.ts";
import type { NumberArray } from "../arrays.ts";
import { forEachChunk, isFloatArray } from "../chunks.ts";
import { DOUBTS, OUTPUT } from "../layout.ts";
import { scaleModule } from "../scale-module.ts";
import { kindOf } from "../wasm.ts";
import { inChunks, type Mapper } from "./mapper.ts";

/** The three ways in which a modulo scale finds levels. */
interface CycleMapping {
  /** The level of any double but NaN. */
  levelOf(value: number): number;
  /** The level of an integer that a double might round. */
  levelOfWide(value: bigint): number;
  mapper: Mapper;
}

/**
 * The constants of the SIMD kernel in assembly/cycle.ts, which works out `value * rate + phase`.
 *
 * The product counts periods. The phase is about 1.5 · 2^28, so that for a value within 2^27
 * periods of 0, the sum is a double whose last 24 bits are its fraction: how far the value is
 * through its period. Call the last of those bits a unit.
 *
 * Rounding, and the difference between a double and the decimal that it stands for, put the
 * fraction out by less than 3 units either way. The phase has 4 units added, so the fraction is
 * always too high, by less than 8 units. A level is therefore certain unless the fraction is less
 * than 8 units past the start of that level.
 */
interface CycleConstants {
  rate: number;
  phase: number;
  /**
   * Whether an integer's level is always right, even that close to the start of a level. It is, if
   * no integer can lie so little below a level's start that the error would carry it across.
   */
  trustsIntegers: boolean;
}

/**
 * A bound on the relative error in `quickLevel`: twice what its roundings, and reading a double as
 * a decimal, can add up to.
 */
const MOST_ERROR = 2 ** -49;

/**
 * Finds the levels of a modulo scale. A value's level is the number of whole `step`s from `start`
 * to the value, modulo `levels`. There is no end to the edges, so they cannot be kept in a table.
 * Floating point gives the level where its error cannot matter, and exact fractions give the rest.
 */
export function cycleMapper(start: Ratio, step: Ratio, levels: number): CycleMapping {
  const [a, b] = [lowestTerms(start), lowestTerms(step)];
  const total = BigInt(levels);
  // A value v lies (v · gain - bias) / width steps from the start. The three are integers, and are
  // converted to doubles here, since doing so for each value would take longer than all the rest.
  const [gain, bias, width] = [a.d * b.d, a.n * b.d, a.d * b.n];
  const coefficients = Float64Array.from([gain, bias, width, total], Number);
  const isLowByte = levels === 256 && gain === width && bias === 0n;

  function exactLevel(value: number | bigint): number {
    if (value === Infinity || value === -Infinity) return value > 0 ? levels - 1 : 0;
    const steps = floor(divide(subtract(decimal(value), a), b));
    return Number(((steps % total) + total) % total);
  }

  const constants = constantsOf(a, multiply(b, decimal(levels)), width);

  return {
    levelOf(value) {
      const level = quickLevel(coefficients, value);
      return level < 0 ? exactLevel(value) : level;
    },
    levelOfWide: exactLevel,
    mapper(values, into, missing) {
      if (isLowByte && !isFloatArray(values)) {
        // Storing an integer in a byte takes it modulo 256.
        into.set(values);
        return false;
      }
      const module = scaleModule(values.length);
      if (!module) {
        return forEachChunk(values, (part, at) =>
          mapRun(coefficients, exactLevel, part, 0, part.length, into.subarray(at), missing),
        );
      }
      const kind = kindOf(values);
      const [input, output] = [module.lanes[kind], module.bytes.subarray(OUTPUT)];
      const doubts = new Uint16Array(output.buffer, DOUBTS);
      return inChunks(module, kind, values, into, (count) => {
        let hasMissing = false;
        const { rate, phase, trustsIntegers } = constants;
        // The kernel lists the groups of four values in which it could not be sure of a level.
        for (
          let i = module.run.followCycle(kind, count, rate, phase, levels, trustsIntegers);
          i--;
        ) {
          if (mapRun(coefficients, exactLevel, input, doubts[i], doubts[i] + 4, output, missing))
            hasMissing = true;
        }
        return hasMissing;
      });
    },
  };
}

/** An integer's distance from the start of any level is a multiple of 1 / `width` of a level. */
function constantsOf(start: Ratio, period: Ratio, width: bigint): CycleConstants {
  const turns = divide(start, period);
  const lag = ceilToDouble(subtract(turns, decimal(floor(turns))));
  return {
    rate: ceilToDouble(divide(decimal(1), period)),
    phase: 1.5 * 2 ** 28 + 4 * 2 ** -24 - lag,
    trustsIntegers: width <= 4096n,
  };
}

/** Writes the levels of the values from `start` up to `end`, and tells whether one was NaN. */
function mapRun(
  coefficients: Float64Array,
  exactLevel: (value: number) => number,
  values: NumberArray,
  start: number,
  end: number,
  into: Uint8Array,
  missing: number,
): boolean {
  let hasMissing = false;
  for (let i = start; i < end; i++) {
    const level = quickLevel(coefficients, values[i]);
    if (level >= 0) into[i] = level;
    else if (Number.isNaN(values[i])) [into[i], hasMissing] = [missing, true];
    else into[i] = exactLevel(values[i]);
  }
  return hasMissing;
}

/** A value's level by floating point, or -1 if the rounding error might have changed it. */
function quickLevel(coefficients: Float64Array, value: number): number {
  const gain = coefficients[0];
  const bias = coefficients[1];
  const width = coefficients[2];
  const levels = coefficients[3];
  const size = Math.abs(value * gain) + Math.abs(bias) + width;
  const position = (value * gain - bias) / width;
  const steps = Math.floor(position);
  // For an integer the top of the fraction is exact. Only the division rounds, and it cannot round
  // across a whole number.
  const doubt = Number(value !== Math.floor(value)) * size * MOST_ERROR;
  // How far the value is from the nearer end of its step, in the units of `size`.
  const margin = (0.5 - Math.abs(position - steps - 0.5)) * width;
  if (!(margin >= doubt && size < 2 ** 52)) return -1;
  return steps - Math.floor(steps / levels) * levels;
}
