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
  cross(branch, 0, branch.split, before, after);
  cross(branch, branch.split, before.length, before, after);
  return after;
}

/** Goes in by one child's ends. After the most promising, most are too dear to better any exit. */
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
  let tooDear = enter(branch, best, before[best], after);
  for (let entry = from; entry < to; entry++) {
    if (entry === best || before[entry] + floors[entry] >= tooDear) continue;
    tooDear = enter(branch, entry, before[entry], after);
  }
}

/** Betters the exits from one entry, and returns the most by which one is still above its floor. */
function enter(
  { split, lengths, floors }: Branch,
  entry: number,
  cost: number,
  after: Float64Array,
): number {
  const width = after.length - split;
  const isForth = entry < split;
  const end = isForth ? after.length : split;
  const stride = isForth ? 1 : width;
  let at = isForth ? entry * width : entry - split;
  let most = -Infinity;
  for (let exit = isForth ? split : 0; exit < end; exit++, at += stride) {
    if (cost + lengths[at] < after[exit]) after[exit] = cost + lengths[at];
    if (after[exit] - floors[exit] > most) most = after[exit] - floors[exit];
  }
  return most;
}
