import { decimal, divide, floor, lowestTerms, subtract, type Ratio } from "../numeric/ratio.ts";
import { forEachChunk, isFloatArray } from "./chunks.ts";
import type { Mapper } from "./map-edges.ts";

interface Cycle {
  levelOf(value: number): number;
  levelOfWide(value: bigint): number;
  mapper: Mapper;
}

/** A value v is (v · gain - bias) / width steps along, and these three are integers. */
interface Line {
  gain: number;
  bias: number;
  width: number;
  levels: number;
}

/** Twice what printing a value and five roundings can add up to, as a share of the terms. */
const DOUBT = 2 ** -49;

/** Levels that count the `step`s from `start`, and wrap round. */
export function cycleMapper(start: Ratio, step: Ratio, levels: number): Cycle {
  const [a, b] = [lowestTerms(start), lowestTerms(step)];
  const [gain, bias, width] = [a.d * b.d, a.n * b.d, a.d * b.n].map(Number);
  const line = { gain, bias, width, levels };
  const total = BigInt(levels);
  const isLowByte = levels === 256 && gain === 1 && width === 1 && bias === 0;

  function exactLevel(value: number | bigint): number {
    if (value === Infinity || value === -Infinity) return value > 0 ? levels - 1 : 0;
    const steps = floor(divide(subtract(decimal(value), a), b));
    return Number(((steps % total) + total) % total);
  }

  return {
    levelOf(value) {
      const level = quickLevel(line, value);
      return level < 0 ? exactLevel(value) : level;
    },
    levelOfWide: exactLevel,
    mapper(values, into, missing) {
      let hasMissing = false;
      // Storing an integer in a byte takes it modulo 256.
      if (isLowByte && !isFloatArray(values)) into.set(values);
      else {
        forEachChunk(values, (doubles, at) => {
          if (mapChunk(line, exactLevel, doubles, into.subarray(at), missing)) hasMissing = true;
        });
      }
      return hasMissing;
    },
  };
}

function mapChunk(
  line: Line,
  exactLevel: (value: number) => number,
  values: Float64Array,
  into: Uint8Array,
  missing: number,
): boolean {
  let hasMissing = false;
  for (let i = 0; i < values.length; i++) {
    const level = quickLevel(line, values[i]);
    if (level >= 0) into[i] = level;
    else if (Number.isNaN(values[i])) [into[i], hasMissing] = [missing, true];
    else into[i] = exactLevel(values[i]);
  }
  return hasMissing;
}

/** The level where floating point is sure of it, and otherwise -1. */
function quickLevel({ gain, bias, width, levels }: Line, value: number): number {
  const size = Math.abs(value * gain) + Math.abs(bias) + width;
  const position = (value * gain - bias) / width;
  const steps = Math.floor(position);
  const isClear = (0.5 - Math.abs(position - steps - 0.5)) * width > size * DOUBT;
  // For a whole number, only the division rounds, and that never across an integer.
  if (!isClear && !(size < 2 ** 52 && Number.isInteger(value))) return -1;
  return (steps - Math.floor(steps / levels) * levels) | 0;
}
