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

interface Cycle {
  levelOf(value: number): number;
  levelOfWide(value: bigint): number;
  mapper: Mapper;
}

/**
 * What the SIMD kernel goes by. Up to 2^27 periods from 0, `value * rate + phase` has the share of
 * a period in its last 24 bits. Printing and rounding put that off by under 3 units, and the phase
 * has 4 added. So a level is sure unless the share lies under 8 units past its start.
 */
interface Dial {
  rate: number;
  phase: number;
  /** Whether a whole number is too far from every other level's start to be put past it. */
  isWholeSure: boolean;
}

/** Twice what printing a value and the roundings can add up to, as a share of the terms. */
const DOUBT = 2 ** -49;

/** Levels that count the `step`s from `start`, and wrap round. */
export function cycleMapper(start: Ratio, step: Ratio, levels: number): Cycle {
  const [a, b] = [lowestTerms(start), lowestTerms(step)];
  const total = BigInt(levels);
  // A value v is (v · gain - bias) / width steps along. These integers are stored as doubles,
  // since converting them for each value would take longer than all the rest.
  const [gain, bias, width] = [a.d * b.d, a.n * b.d, a.d * b.n];
  const line = Float64Array.from([gain, bias, width, total], Number);
  const isLowByte = levels === 256 && gain === width && bias === 0n;

  function exactLevel(value: number | bigint): number {
    if (value === Infinity || value === -Infinity) return value > 0 ? levels - 1 : 0;
    const steps = floor(divide(subtract(decimal(value), a), b));
    return Number(((steps % total) + total) % total);
  }

  const dial = dialOf(a, multiply(b, decimal(levels)), width);

  return {
    levelOf(value) {
      const level = quickLevel(line, value);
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
          mapRun(line, exactLevel, part, 0, part.length, into.subarray(at), missing),
        );
      }
      const kind = kindOf(values);
      const [input, output] = [module.lanes[kind], module.bytes.subarray(OUTPUT)];
      const doubts = new Uint16Array(output.buffer, DOUBTS);
      return inChunks(module, kind, values, into, (count) => {
        let hasMissing = false;
        const { rate, phase, isWholeSure } = dial;
        for (let i = module.run.followCycle(kind, count, rate, phase, levels, isWholeSure); i--;) {
          if (mapRun(line, exactLevel, input, doubts[i], doubts[i] + 4, output, missing))
            hasMissing = true;
        }
        return hasMissing;
      });
    },
  };
}

/** Whole numbers lie a multiple of 1 / `width` of a level from a level's start. */
function dialOf(start: Ratio, period: Ratio, width: bigint): Dial {
  const turns = divide(start, period);
  const lag = ceilToDouble(subtract(turns, decimal(floor(turns))));
  return {
    rate: ceilToDouble(divide(decimal(1), period)),
    phase: 1.5 * 2 ** 28 + 4 * 2 ** -24 - lag,
    isWholeSure: width <= 4096n,
  };
}

function mapRun(
  line: Float64Array,
  exactLevel: (value: number) => number,
  values: NumberArray,
  start: number,
  end: number,
  into: Uint8Array,
  missing: number,
): boolean {
  let hasMissing = false;
  for (let i = start; i < end; i++) {
    const level = quickLevel(line, values[i]);
    if (level >= 0) into[i] = level;
    else if (Number.isNaN(values[i])) [into[i], hasMissing] = [missing, true];
    else into[i] = exactLevel(values[i]);
  }
  return hasMissing;
}

/** The level where floating point is sure of it, and otherwise -1. */
function quickLevel(line: Float64Array, value: number): number {
  const gain = line[0];
  const bias = line[1];
  const width = line[2];
  const levels = line[3];
  const size = Math.abs(value * gain) + Math.abs(bias) + width;
  const position = (value * gain - bias) / width;
  const steps = Math.floor(position);
  // For a whole number, only the division rounds, and that never across an integer.
  const doubt = Number(value !== Math.floor(value)) * size * DOUBT;
  const margin = (0.5 - Math.abs(position - steps - 0.5)) * width;
  if (!(margin >= doubt && size < 2 ** 52)) return -1;
  return steps - Math.floor(steps / levels) * levels;
}
