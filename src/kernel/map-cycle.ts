import { decimal, divide, floor, lowestTerms, subtract, type Ratio } from "../numeric/ratio.ts";
import { forEachChunk, isFloatArray } from "./chunks.ts";
import type { Mapper } from "./map-edges.ts";

interface Cycle {
  levelOf(value: number): number;
  levelOfWide(value: bigint): number;
  mapper: Mapper;
}

/** Twice what printing a value and five roundings can add up to, as a share of the terms. */
const DOUBT = 2 ** -49;

/** Levels that count the `step`s from `start`, and wrap round. */
export function cycleMapper(start: Ratio, step: Ratio, levels: number): Cycle {
  // A value v is (v · gain - bias) / width steps along, and these three are integers.
  const [a, b] = [lowestTerms(start), lowestTerms(step)];
  const [gain, bias, width] = [a.d * b.d, a.n * b.d, a.d * b.n].map(Number);
  const total = BigInt(levels);

  function exactLevel(value: number | bigint): number {
    const steps = floor(divide(subtract(decimal(value), a), b));
    return Number(((steps % total) + total) % total);
  }

  function levelOf(value: number): number {
    const size = Math.abs(value * gain) + Math.abs(bias) + width;
    if (size < 2 ** 52) {
      const position = (value * gain - bias) / width;
      const steps = Math.floor(position);
      // For a whole number, nothing but the division rounds, and that never across an integer.
      const doubt = Number.isInteger(value) ? -1 : (size / width) * DOUBT;
      if (position - steps > doubt && steps + 1 - position > doubt) {
        return steps - Math.floor(steps / levels) * levels;
      }
    }
    if (Number.isFinite(value)) return exactLevel(value);
    return value > 0 ? levels - 1 : 0;
  }

  const isLowByte = levels === 256 && gain === 1 && width === 1 && bias === 0;
  const mapper: Mapper = (values, into, missing) => {
    let hasMissing = false;
    if (isLowByte && !isFloatArray(values)) into.set(values);
    else {
      forEachChunk(values, (doubles, at) => {
        for (let i = 0; i < doubles.length; i++) {
          const isMissing = Number.isNaN(doubles[i]);
          into[at + i] = isMissing ? missing : levelOf(doubles[i]);
          if (isMissing) hasMissing = true;
        }
      });
    }
    return hasMissing;
  };
  return { levelOf, levelOfWide: exactLevel, mapper };
}
