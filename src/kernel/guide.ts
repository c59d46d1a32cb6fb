import { leadingBits, nextDown, toFinite } from "../numeric/double.ts";
import { UNSURE } from "./layout.ts";
import { countReached } from "./search.ts";

/**
 * Gives most values their level in one look-up. A value's bin comes from the leading bits of its
 * distance from a pivot, which is put where the edges are densest. Bins never descend as values
 * rise, so a bin that no edge cuts has one level throughout. The few others are marked `UNSURE`.
 */
export interface Guide {
  pivot: number;
  /** Bins are equally wide up to about this distance, and beyond it they grow in proportion. */
  knee: number;
  /** How many of the leading bits are dropped. */
  shift: number;
  /** The bins just outside those of the edges. They stand for all that lie further out. */
  first: number;
  last: number;
  /** The level of each bin from `first` to `last`, and then the level for NaN. */
  table: Uint8Array;
}

/** A table has from this many bins to twice as many, which a signed 16-bit lane can count. */
const BINS = 16_000;

/** Far fewer bins are cut if the guide is only for whole numbers. */
export function buildGuide(edges: Float64Array, isWhole: boolean): Guide {
  if (isWhole) edges = edges.map(Math.ceil);
  let [pivot, leastGap] = [toFinite(edges[0]), Infinity];
  for (let k = 1; k < edges.length; k++) {
    const gap = edges[k] - edges[k - 1];
    if (gap > 0 && gap < leastGap) [pivot, leastGap] = [edges[k - 1], gap];
  }
  const knee = Math.min((leastGap * edges.length) / 2, 1e300);
  const key = (value: number): number => keyOf(value - pivot, knee, leadingBits(knee));
  const below = (edge: number): number => (isWhole ? edge - 1 : nextDown(edge));

  const [lowest, highest] = [key(below(edges[0])), key(edges.at(-1)!)];
  const shift = Math.max(0, 31 - Math.clz32((highest - lowest) / BINS));
  const [first, last] = [(lowest >> shift) - 1, (highest >> shift) + 1];
  const table = new Uint8Array(last - first + 2).fill(UNSURE);
  let from = 0;
  for (const [level, edge] of edges.entries()) {
    const [under, on] = [(key(below(edge)) >> shift) - first, (key(edge) >> shift) - first];
    table.fill(level, from, on);
    from = under === on ? on + 1 : on;
  }
  table.fill(edges.length, from);
  return { pivot, knee, shift, first, last, table };
}

/** Writes the level of each value, and tells whether any was NaN. */
export function followGuide(
  { pivot, knee, shift, first, last, table }: Guide,
  edges: Float64Array,
  values: Float64Array,
  into: Uint8Array,
): boolean {
  const kneeBits = leadingBits(knee);
  let hasMissing = false;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) {
      into[i] = table[table.length - 1];
      hasMissing = true;
      continue;
    }
    const bin = keyOf(value - pivot, knee, kneeBits) >> shift;
    const level = table[Math.min(Math.max(bin, first), last) - first];
    into[i] = level === UNSURE ? countReached(edges, value) : level;
  }
  return hasMissing;
}

function keyOf(distance: number, knee: number, kneeBits: number): number {
  return (leadingBits(Math.abs(distance) + knee) - kneeBits) ^ -Number(distance < 0);
}
