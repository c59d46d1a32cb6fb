/** The distance between two leaves. */
export type Between = (a: number, b: number) => number;

/** The ways through all the leaves of a branch of a tree: in by one child, and out by the other. */
export interface Branch {
  /** The leaves that a way may end at. The first `split` of them are in the first child. */
  ends: number[];
  split: number;
  /** The shortest way between two ends: one row for each in the first child. */
  lengths: Float64Array;
  /** No way is shorter than the sum of its two ends' floors. */
  floors: Float64Array;
}

const NONE = /* @__PURE__ */ new Float64Array(0);

export function leafBranch(leaf: number): Branch {
  return { ends: [leaf], split: 0, lengths: NONE, floors: NONE };
}

export function join(a: Branch, b: Branch, between: Between): Branch {
  const [height, width] = [a.ends.length, b.ends.length];
  const lengths = new Float64Array(height * width);
  // From each end of b, across the seam and through a; then from each end of a on through b.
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

/** Keeps, in each child, the `most` ends that have the shortest ways. */
export function narrow(branch: Branch, most: number): Branch {
  const { ends, split, lengths } = branch;
  const width = ends.length - split;
  if (Math.max(split, width) <= most) return branch;
  const shortest = waysFrom(branch);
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

/** The shortest way to each end: from `leaf`, or else from wherever is best. */
export function waysFrom(branch: Branch, leaf?: number): Float64Array {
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

/** The least cost of coming out at each end, given that of going in at each. */
function through(branch: Branch, before: Float64Array, after: Float64Array): Float64Array {
  if (before.length === 1) return after.fill(before[0]);
  after.fill(Infinity);
  cross(branch, true, before, after);
  cross(branch, false, before, after);
  return after;
}

/** Goes in by one child only. Most entries are too dear to better any exit, and are passed over. */
function cross(branch: Branch, isForth: boolean, before: Float64Array, after: Float64Array): void {
  const { split, lengths, floors } = branch;
  const count = before.length;
  const width = count - split;
  const [entries, entriesEnd] = isForth ? [0, split] : [split, count];
  const [exits, exitsEnd, stride] = isForth ? [split, count, 1] : [0, split, width];
  let tooDear = Infinity;
  for (let entry = entries; entry < entriesEnd; entry++) {
    if (before[entry] + floors[entry] >= tooDear) continue;
    tooDear = -Infinity;
    let at = isForth ? entry * width : entry - split;
    for (let exit = exits; exit < exitsEnd; exit++, at += stride) {
      const cost = before[entry] + lengths[at];
      if (cost < after[exit]) after[exit] = cost;
      if (after[exit] - floors[exit] > tooDear) tooDear = after[exit] - floors[exit];
    }
  }
}
