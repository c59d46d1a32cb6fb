/** The distance between two leaves. */
export type LeafDistance = (a: number, b: number) => number;

/**
 * The paths that visit every leaf of a branch of a tree. Each starts at a leaf of one child and ends at
 * a leaf of the other. Its length is the sum of the distances between consecutive leaves.
 */
export interface Branch {
  /** The leaves at which a path may start or end. The first `split` of them are in the first child. */
  ends: number[];
  split: number;
  /** The length of the shortest path between two ends, with a row for each end in the first child. */
  lengths: Float64Array;
  /** A lower bound for each end: no path is shorter than the sum of the floors of its two ends. */
  floors: Float64Array;
}

const NONE = /* @__PURE__ */ new Float64Array(0);

export function leafBranch(leaf: number): Branch {
  return { ends: [leaf], split: 0, lengths: NONE, floors: NONE };
}

export function join(a: Branch, b: Branch, between: LeafDistance): Branch {
  const [height, width] = [a.ends.length, b.ends.length];
  const lengths = new Float64Array(height * width);
  // First find the shortest path from each end of b, across to a and through it. Then extend those through b.
  const [before, after] = [new Float64Array(height), new Float64Array(height)];
  for (let j = 0; j < width; j++) {
    for (let i = 0; i < height; i++) before[i] = between(a.ends[i], b.ends[j]);
    through(a, before, after);
    for (let i = 0; i < height; i++) lengths[i * width + j] = after[i];
  }
  const row = new Float64Array(width);
  for (let at = 0; width > 1 && at < lengths.length; at += width) {
    lengths.set(through(b, lengths.subarray(at, at + width), row), at);
  }
  return withFloors([...a.ends, ...b.ends], height, lengths);
}

/** Keeps, in each child, the `most` ends that have the shortest paths. */
export function narrow(branch: Branch, most: number): Branch {
  const { ends, split, lengths } = branch;
  const width = ends.length - split;
  if (Math.max(split, width) <= most) return branch;
  const shortest = shortestPaths(branch);
  const best = (from: number, to: number): number[] =>
    [...ends.keys()]
      .slice(from, to)
      .sort((p, q) => shortest[p] - shortest[q])
      .slice(0, most);
  const [rows, columns] = [best(0, split), best(split, ends.length)];
  const kept = new Float64Array(rows.length * columns.length);
  let at = 0;
  for (const i of rows) for (const j of columns) kept[at++] = lengths[i * width + j - split];
  const keptEnds = [...rows, ...columns].map((end) => ends[end]);
  return withFloors(keptEnds, rows.length, kept);
}

/** The length of the shortest path to each end: from `leaf`, or else from any end. */
export function shortestPaths(branch: Branch, leaf?: number): Float64Array {
  const before = new Float64Array(branch.ends.length);
  if (leaf !== undefined) before.fill(Infinity)[branch.ends.indexOf(leaf)] = 0;
  return through(branch, before, new Float64Array(before.length));
}

function withFloors(ends: number[], split: number, lengths: Float64Array): Branch {
  const floors = new Float64Array(ends.length).fill(Infinity);
  const width = ends.length - split;
  for (let i = 0, at = 0; i < split; i++, at += width) {
    for (let j = 0; j < width; j++) if (lengths[at + j] < floors[i]) floors[i] = lengths[at + j];
    for (let j = 0; j < width; j++) {
      if (lengths[at + j] - floors[i] < floors[split + j])
        floors[split + j] = lengths[at + j] - floors[i];
    }
  }
  return { ends, split, lengths, floors };
}

/** The least total length on leaving the branch at each end, given the length `before` entering at each. */
function through(branch: Branch, before: Float64Array, after: Float64Array): Float64Array {
  if (before.length === 1) return after.fill(before[0]);
  after.fill(Infinity);
  cross(branch, 0, branch.split, before, after);
  cross(branch, branch.split, before.length, before, after);
  return after;
}

/**
 * Tries entering at each end of one child. The most promising goes first, after which the floors show
 * that most others cannot shorten the path to any exit.
 */
function cross(
  branch: Branch,
  from: number,
  to: number,
  before: Float64Array,
  after: Float64Array,
): void {
  const { floors } = branch;
  let best = from;
  for (let entry = from; entry < to; entry++) {
    if (before[entry] + floors[entry] < before[best] + floors[best]) best = entry;
  }
  let cutoff = enter(branch, best, before[best], after);
  for (let entry = from; entry < to; entry++) {
    if (entry === best || before[entry] + floors[entry] >= cutoff) continue;
    cutoff = enter(branch, entry, before[entry], after);
  }
}

/** Shortens the paths to the exits by way of one entry. Returns the most by which any exceeds its floor. */
function enter(
  { split, lengths, floors }: Branch,
  entry: number,
  cost: number,
  after: Float64Array,
): number {
  const width = after.length - split;
  const isFromFirst = entry < split;
  const end = isFromFirst ? after.length : split;
  const stride = isFromFirst ? 1 : width;
  let at = isFromFirst ? entry * width : entry - split;
  let most = -Infinity;
  for (let exit = isFromFirst ? split : 0; exit < end; exit++, at += stride) {
    if (cost + lengths[at] < after[exit]) after[exit] = cost + lengths[at];
    if (after[exit] - floors[exit] > most) most = after[exit] - floors[exit];
  }
  return most;
}
