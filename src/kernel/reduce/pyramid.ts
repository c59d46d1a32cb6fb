import type { NumberArray } from "../arrays.ts";
import { isFloatArray } from "../chunks.ts";
import { reduceBlocks, type Pivot, type Reduction } from "./reduce.ts";
import { workspace } from "../workspace.ts";

/** Something across, and the same thing down. */
type Pair<T> = readonly [across: T, down: T];

/** The grid, or a copy of it in which each cell stands for a tile of its cells. */
interface Copy {
  values: NumberArray;
  size: Pair<number>;
  /** Powers of two. */
  tile: Pair<number>;
}

/** A copy that is made from the top down. */
interface Job {
  copy: Copy;
  from: Copy;
  row: number;
}

/** Cells to reduce, and the boundaries of the blocks among them. */
export interface Blocks {
  values: NumberArray;
  stride: number;
  columns: Int32Array;
  rows: Int32Array;
}

/** Up to this many cells a block, reading them is the lesser part of a frame. */
const FEW_CELLS = 8;
/** A copy with smaller tiles would take more memory than it is worth. */
const LEAST_TILE = 4;
/** The cells that a step of building reads: a few milliseconds' worth. */
const STEP = 1 << 20;

const stepSpace = /* @__PURE__ */ workspace(Float64Array);

/**
 * Reduced copies of a grid, by which the cost of reducing it follows the blocks and not the cells.
 * Together they take at most half its memory.
 */
export class Pyramid {
  readonly #grid: Copy;
  readonly #how: Reduction;
  readonly #pivot: Pivot;
  readonly #Kind: { new (length: number): NumberArray; BYTES_PER_ELEMENT: number };
  #copies: Copy[] = [];
  #job?: Job;

  constructor(values: NumberArray, size: Pair<number>, how: Reduction, pivot: Pivot) {
    this.#grid = { values, size, tile: [1, 1] };
    this.#how = how;
    this.#pivot = pivot;
    this.#Kind =
      how === "mean" && !isFloatArray(values) ? Float32Array : (values.constructor as never);
  }

  /** The memory that the copies take. */
  get bytes(): number {
    const all = this.#job ? [...this.#copies, this.#job.copy] : this.#copies;
    return all.reduce((sum, { values }) => sum + values.byteLength, 0);
  }

  /**
   * A cheaper way to nearly the same blocks, if one is needed. Boundaries move to those of tiles, so
   * a cell may count toward the block next to its own, but none is left out. A copy that is lacking
   * gets built over some calls, each costing a small multiple of reducing without it.
   */
  shortcut(columns: Int32Array, rows: Int32Array): Blocks | undefined {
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
   * Takes one short step toward the copies that zooming into a plot of so many blocks will want.
   * Returns false when there is none left to take.
   */
  buildAhead(blocks: Pair<number>): boolean {
    const [across, down] = this.#grid.size.map((cells, side) => cells / blocks[side]);
    if (across * down <= FEW_CELLS) return false;
    const finestFirst: Pair<number>[] = [];
    for (let zoom = 1; ; zoom *= 2) {
      const tile = [powerWithin(across / zoom), powerWithin(down / zoom)] as const;
      if (area(tile) < LEAST_TILE) break;
      finestFirst.unshift(tile);
    }
    // The whole view's copy is wanted soonest. The rest are cheapest to make from one another.
    const wanted = [...finestFirst.slice(-1), ...finestFirst];
    if (!this.#job && !wanted.some((tile) => this.#start(tile, false))) return false;
    this.#step();
    return true;
  }

  #coarsestWithin([across, down]: Pair<number>): Copy {
    return this.#copies
      .filter(({ tile }) => tile[0] <= across && tile[1] <= down)
      .reduce((best, copy) => (area(copy.tile) > area(best.tile) ? copy : best), this.#grid);
  }

  /** Makes a copy the job in hand, unless it exists or there is no room for it. */
  #start(tile: Pair<number>, mayEvict: boolean): boolean {
    if (String(this.#job?.copy.tile) === String(tile)) return true;
    const [width, height] = this.#grid.size.map((cells, side) => Math.ceil(cells / tile[side]));
    const room = this.#grid.values.byteLength / 2 - width * height * this.#Kind.BYTES_PER_ELEMENT;
    if (area(tile) < LEAST_TILE || room < 0) return false;
    this.#job = undefined;
    this.#copies.sort((a, b) => a.values.length - b.values.length);
    if (mayEvict) while (this.bytes > room) this.#copies.pop();
    const from = this.#coarsestWithin(tile);
    if (this.bytes > room || area(from.tile) === area(tile)) return false;
    const copy = { values: new this.#Kind(width * height), size: [width, height] as const, tile };
    this.#job = { copy, from, row: 0 };
    return true;
  }

  /** Adds some rows to the job in hand, and counts the cells that it read. */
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

function area([across, down]: Pair<number>): number {
  return across * down;
}

function powerWithin(limit: number): number {
  return 1 << (31 - Math.clz32(Math.max(1, limit)));
}

/** No wider than any block, so that each keeps a tile. A repeated boundary makes no block. */
function largestTile(bounds: Int32Array): number {
  let least = bounds.at(-1)! - bounds[0];
  for (let i = 1; i < bounds.length; i++)
    least = Math.min(least, bounds[i] - bounds[i - 1] || least);
  return powerWithin(least);
}

/** The ends round outward, so that no cell is lost. */
function inTiles(bounds: Int32Array, tile: number): Int32Array {
  const [first, last] = [bounds[0], bounds.at(-1)];
  return bounds.map((at) =>
    (at === first ? Math.floor : at === last ? Math.ceil : Math.round)(at / tile),
  );
}

function multiples(step: number, from: number, to: number, limit: number): Int32Array {
  return new Int32Array(to - from + 1).map((_, i) => Math.min((from + i) * step, limit));
}
