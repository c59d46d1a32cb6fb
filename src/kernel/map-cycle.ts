import { decimal, divide, floor, lowestTerms, subtract, type Ratio } from "../numeric/ratio.ts";
import { forEachChunk, isFloatArray } from "./chunks.ts";
import type { Mapper } from "./map-edges.ts";

interface Cycle {
  levelOf(value: number): number;
  levelOfWide(value: bigint): number;
  mapper: Mapper;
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

  return {
    levelOf(value) {
      const level = quickLevel(line, value);
      return level < 0 ? exactLevel(value) : level;
    },
    levelOfWide: exactLevel,
    mapper(values, into, missing) {
      if (!isLowByte || isFloatArray(values)) {
        return forEachChunk(values, (part, at) =>
          mapChunk(line, exactLevel, part, into.subarray(at), missing),
        );
      }
      // Storing an integer in a byte takes it modulo 256.
      into.set(values);
      return false;
    },
  };
}

function mapChunk(
  line: Float64Array,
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
