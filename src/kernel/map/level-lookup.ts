import { nextDown, toFinite } from "../../numeric/double.ts";
import { INT32, UNSURE } from "../layout.ts";
import { countReached } from "../search.ts";
import type { Kind } from "../wasm.ts";
import { binOf, keyOf, float32Projection, type Binning } from "../projection.ts";

/**
 * A table that gives most values their level in one step. A value is put in a bin, and if no edge
 * falls inside that bin, all its values have the same level, which the table holds. The few bins
 * that do have an edge inside are marked `UNSURE`, and their values are compared with the edges.
 */
export interface LevelLookup extends Binning {
  /** The level of each bin. */
  table: Uint8Array;
}

/**
 * A table has between this many bins and twice as many, so that a bin fits a signed 16-bit lane.
 */
const BINS = 16_000;

/**
 * The lookup table for some ascending edges. If the values are integers, an edge that falls inside
 * a bin often leaves all of the bin's integers on one side, so far fewer bins are `UNSURE`.
 */
export function buildLookup(edges: Float64Array, kind: Kind): LevelLookup {
  if (kind === INT32) edges = edges.map(Math.ceil);
  // Bins are narrowest at the pivot, so it goes where the edges are closest together.
  let [pivot, leastGap] = [toFinite(edges[0]), Infinity];
  for (let k = 1; k < edges.length; k++) {
    const gap = edges[k] - edges[k - 1];
    if (gap > 0 && gap < leastGap) [pivot, leastGap] = [edges[k - 1], gap];
  }
  const projection = float32Projection(
    kind,
    pivot,
    leastGap < Infinity ? (leastGap * edges.length) / 2 : 1,
  );
  const below = (edge: number): number => (kind === INT32 ? edge - 1 : nextDown(edge));

  const [lowest, highest] = [keyOf(projection, below(edges[0])), keyOf(projection, edges.at(-1)!)];
  const shift = Math.max(0, 31 - Math.clz32((highest - lowest) / BINS));
  const [first, last] = [(lowest >> shift) - 1, (highest >> shift) + 1];
  const binning = { ...projection, shift, first, last };
  const table = new Uint8Array(last - first + 1).fill(UNSURE);
  let from = 0;
  for (const [level, edge] of edges.entries()) {
    // If the value just below an edge shares the edge's bin, that bin stays `UNSURE`.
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
