import { leadingBits } from "../numeric/double.ts";

/** A straight line that gives every 32-bit integer its level, with no table. */
export interface Ramp {
  gain: number;
  bias: number;
  /** Set if the line comes to no more than `value >> shift`. */
  shift?: number;
}

/** From 4096 to 8192, a double's leading bits less their last 8 count up by one per integer. */
const ORIGIN = 4096;
/** Those bits at `ORIGIN`. */
export const RAMP_BASE = 0x40b000;
/** Lifts an integer that is right on an edge clear of the rounding of the line. */
const LIFT = 2 ** -36;

/**
 * The line through evenly spaced edges, if it is exact. Rounding never makes the line descend, so
 * being right for the two integers around each edge proves it right for all the others.
 */
export function findRamp(edges: Float64Array): Ramp | false {
  const gain = (edges.length - 1) / (edges[edges.length - 1] - edges[0]);
  const bias = ORIGIN + 1 + LIFT - edges[0] * gain;
  const levelOf = (value: number): number => (leadingBits(value * gain + bias) >> 8) - RAMP_BASE;
  const isExact = edges.every(
    (edge, k) => levelOf(Math.ceil(edge)) > k && levelOf(Math.ceil(edge) - 1) <= k,
  );
  if (!isExact || !Number.isFinite(bias)) return false;
  const shift = 31 - Math.clz32(Math.ceil(edges[0]));
  const isShift =
    shift < 31 && edges.every((edge, k) => Math.ceil(edge) === (k + 1) * (1 << shift));
  return { gain, bias, shift: isShift && shift >= 0 ? shift : undefined };
}
