import { nextDown, toFinite } from "../../numeric/double.ts";
import { UNSURE } from "../layout.ts";
import { countReached } from "../search.ts";
import type { Kind } from "../wasm.ts";
import { binOf, keyOf, float32Projection, type Binning } from "../projection.ts";

/**
 * Gives most values their level in one look-up. Its bins are finest where the edges are densest.
 * A bin that no edge cuts has one level throughout. The few others are marked `UNSURE`.
 */
export interface LevelLookup extends Binning {
  /** The level of each bin. */
  table: Uint8Array;
}

/** A table has from this many bins to twice as many, which a signed 16-bit lane can count. */
const BINS = 16_000;

/** Far fewer bins are cut if the lookup table is only for whole numbers. */
export function buildLookup(edges: Float64Array, kind: Kind): LevelLookup {
  if (kind === 0) edges = edges.map(Math.ceil);
  let [pivot, leastGap] = [toFinite(edges[0]), Infinity];
  for (let k = 1; k < edges.length; k++) {
    const gap = edges[k] - edges[k - 1];
    if (gap > 0 && gap < leastGap) [pivot, leastGap] = [edges[k - 1], gap];
  }
  const measure = float32Projection(
    kind,
    pivot,
    leastGap < Infinity ? (leastGap * edges.length) / 2 : 1,
  );
  const below = (edge: number): number => (kind === 0 ? edge - 1 : nextDown(edge));

  const [lowest, highest] = [keyOf(measure, below(edges[0])), keyOf(measure, edges.at(-1)!)];
  const shift = Math.max(0, 31 - Math.clz32((highest - lowest) / BINS));
  const [first, last] = [(lowest >> shift) - 1, (highest >> shift) + 1];
  const binning = { ...measure, shift, first, last };
  const table = new Uint8Array(last - first + 1).fill(UNSURE);
  let from = 0;
  for (const [level, edge] of edges.entries()) {
    const [under, on] = [binOf(binning, below(edge)), binOf(binning, edge)];
    table.fill(level, from, on);
    from = under === on ? on + 1 : on;
  }
  table.fill(edges.length, from);
  return { ...binning, table };
}

/** Writes the level of each value, or `missing` for NaN, and tells whether there was a NaN. */
export function lookUpLevels(
  lookup: LevelLookup | undefined,
  edges: Float64Array,
  values: Float64Array,
  into: Uint8Array,
  missing: number,
): boolean {
  let hasMissing = false;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) {
      into[i] = missing;
      hasMissing = true;
      continue;
    }
    const level = lookup ? lookup.table[binOf(lookup, value)] : UNSURE;
    into[i] = level === UNSURE ? countReached(edges, value) : level;
  }
  return hasMissing;
}
