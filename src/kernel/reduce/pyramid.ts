import type { NumberArray } from "../arrays.ts";
import { isFloatArray } from "../chunks.ts";
import { reduceBlocks, type Pivot, type Reduction } from "./reduce.ts";
import { workspace } from "../workspace.ts";

/** One value for the horizontal direction, and one for the vertical. */
type AcrossAndDown<T> = readonly [across: T, down: T];

/**
 * A smaller copy of the grid, in which each cell stands for a tile of the grid's cells. The grid
 * itself counts as a copy with tiles of 1 × 1.
 */
interface ReducedCopy {
  values: NumberArray;
  size: AcrossAndDown<number>;
  /** How many of the grid's cells a tile has in each direction. Both are powers of two. */
  tile: AcrossAndDown<number>;
}

/**
 * A copy that is being built, a few rows at a time, from a finer one. `row` is the next row to
 * make.
 */
interface UnfinishedCopy {
  copy: ReducedCopy;
  from: ReducedCopy;
  row: number;
}

/** Some cells, and the boundaries of the blocks that they are to be reduced in. */
export interface Blocks {
  values: NumberArray;
  stride: number;
  columns: Int32Array;
  rows: Int32Array;
}

/**
 * With up to this many cells in a block, reducing them is a small part of painting a frame, and no
 * copy is needed.
 */
const FEW_CELLS = 8;
/**
 * The fewest cells in a tile. A copy with smaller tiles would take more memory than it is worth.
 */
const LEAST_TILE = 4;
/** How many cells one step of building a copy reads. That takes a few milliseconds. */
const STEP = 1 << 20;

const stepSpace = /* @__PURE__ */ workspace(Float64Array);

/**
 * Keeps smaller copies of a large grid, like the mipmaps of a texture. With them, the time to paint
 * a frame depends on the number of pixels, and not on the number of cells. Together the copies take
 * at most half as much memory as the grid.
 */
export class Pyramid {
  readonly #grid: ReducedCopy;
  readonly #how: Reduction;
  readonly #pivot: Pivot;
  readonly #ArrayType: { new (length: number): NumberArray; BYTES_PER_ELEMENT: number };
  #copies: ReducedCopy[] = [];
  #job?: UnfinishedCopy;

  constructor(values: NumberArray, size: AcrossAndDown<number>, how: Reduction, pivot: Pivot) {
    this.#grid = { values, size, tile: [1, 1] };
    this.#how = how;
    this.#pivot = pivot;
    this.#ArrayType =
      how === "mean" && !isFloatArray(values) ? Float32Array : (values.constructor as never);
  }

  /** The memory that the copies take. */
  get bytes(): number {
    const all = this.#job ? [...this.#copies, this.#job.copy] : this.#copies;
    return all.reduce((sum, { values }) => sum + values.byteLength, 0);
  }

  /**
   * Nearly the same blocks, taken from a smaller copy of the grid. Undefined if the grid itself is
   * quick enough to reduce, or no copy suits yet.
   *
   * The blocks' boundaries move to the nearest boundaries of tiles, so a cell may count towards the
   * block next to its own, but no cell is left out. If a better copy is needed, each call builds
   * part of it, and spends about twice as long on that as the reduction will take.
   */
  coarseBlocks(columns: Int32Array, rows: Int32Array): Blocks | undefined {
    const cells = (columns.at(-1)! - columns[0]) * (rows.at(-1)! - rows[0]);
    const few = FEW_CELLS * (columns.length - 1) * (rows.length - 1);
    if (cells <= few) return undefined;
    const tile = [largestTile(columns), largestTile(rows)] as const;
    const cost = cells / area(this.#coarsestWithin(tile).tile);
    if (cost > few && this.#start(tile, true)) {
      for (let read = 0; read < 2 * cost && this.#job;) read += this.#step();
    }
    const copy = this.#coarsestWithin(tile);
    if (copy === this.#grid) return undefined;
    const [across, down] = copy.tile;
    const { values, size } = copy;
    return {
      values,
      stride: size[0],
      columns: inTiles(columns, across),
      rows: inTiles(rows, down),
    };
  }

  /**
   * Does a few milliseconds of work on the copies that will be needed when the user zooms into a
   * plot of this many blocks. Returns false if there is no work left.
   */
  buildAhead(blocks: AcrossAndDown<number>): boolean {
    const [across, down] = this.#grid.size.map((cells, side) => cells / blocks[side]);
    if (across * down <= FEW_CELLS) return false;
    const finestFirst: AcrossAndDown<number>[] = [];
    for (let zoom = 1; ; zoom *= 2) {
      const tile = [powerOfTwoWithin(across / zoom), powerOfTwoWithin(down / zoom)] as const;
      if (area(tile) < LEAST_TILE) break;
      finestFirst.unshift(tile);
    }
    // The coarsest copy comes first, since the unzoomed view needs it. The rest go from fine to
    // coarse, because each is then made from the one before it, and not from the whole grid.
    const wanted = [...finestFirst.slice(-1), ...finestFirst];
    if (!this.#job && !wanted.some((tile) => this.#start(tile, false))) return false;
    this.#step();
    return true;
  }

  #coarsestWithin([across, down]: AcrossAndDown<number>): ReducedCopy {
    return this.#copies
      .filter(({ tile }) => tile[0] <= across && tile[1] <= down)
      .reduce((best, copy) => (area(copy.tile) > area(best.tile) ? copy : best), this.#grid);
  }

  /**
   * Starts to build the copy with this tile, or goes on with it. Returns false if that copy exists
   * already or there is no room for it. With `mayEvict`, the largest copies are dropped to make
   * room.
   */
  #start(tile: AcrossAndDown<number>, mayEvict: boolean): boolean {
    if (String(this.#job?.copy.tile) === String(tile)) return true;
    const [width, height] = this.#grid.size.map((cells, side) => Math.ceil(cells / tile[side]));
    const room =
      this.#grid.values.byteLength / 2 - width * height * this.#ArrayType.BYTES_PER_ELEMENT;
    if (area(tile) < LEAST_TILE || room < 0) return false;
    this.#job = undefined;
    this.#copies.sort((a, b) => a.values.length - b.values.length);
    if (mayEvict) while (this.bytes > room) this.#copies.pop();
    const from = this.#coarsestWithin(tile);
    if (this.bytes > room || area(from.tile) === area(tile)) return false;
    const copy = {
      values: new this.#ArrayType(width * height),
      size: [width, height] as const,
      tile,
    };
    this.#job = { copy, from, row: 0 };
    return true;
  }

  /** Builds some more rows of the unfinished copy. Returns how many cells it read. */
  #step(): number {
    const job = this.#job!;
    const { copy, from, row } = job;
    const [across, down] = copy.tile.map((cells, side) => cells / from.tile[side]);
    const [width, height] = copy.size;
    const perRow = from.size[0] * down;
    job.row = Math.min(height, row + Math.max(1, Math.floor(STEP / perRow)));
    const columns = multiples(across, 0, width, from.size[0]);
    const rows = multiples(down, row, job.row, from.size[1]);
    const [how, pivot] = [this.#how, this.#pivot];
    const reduced = reduceBlocks(from.values, from.size[0], columns, rows, how, pivot, stepSpace);
    copy.values.set(reduced, row * width);
    if (job.row === height) {
      this.#copies.push(copy);
      this.#job = undefined;
    }
    return (job.row - row) * perRow;
  }
}

function area([across, down]: AcrossAndDown<number>): number {
  return across * down;
}

function powerOfTwoWithin(limit: number): number {
  return 1 << (31 - Math.clz32(Math.max(1, limit)));
}

/**
 * The longest tile that is no longer than any block, so that every block keeps at least one tile.
 * Blocks of no length, where a boundary is repeated, do not count.
 */
function largestTile(bounds: Int32Array): number {
  let least = bounds.at(-1)! - bounds[0];
  for (let i = 1; i < bounds.length; i++)
    least = Math.min(least, bounds[i] - bounds[i - 1] || least);
  return powerOfTwoWithin(least);
}

/**
 * Converts boundaries from cells to tiles. The two ends are rounded outwards, so that no cell is
 * lost.
 */
function inTiles(bounds: Int32Array, tile: number): Int32Array {
  const [first, last] = [bounds[0], bounds.at(-1)];
  return bounds.map((at) =>
    (at === first ? Math.floor : at === last ? Math.ceil : Math.round)(at / tile),
  );
}

function multiples(step: number, from: number, to: number, limit: number): Int32Array {
  return new Int32Array(to - from + 1).map((_, i) => Math.min((from + i) * step, limit));
}
