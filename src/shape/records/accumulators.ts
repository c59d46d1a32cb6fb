import { PagedArray } from "./paged-array.ts";

/** One aggregate of numbered cells. NaN is a missing value, and the result of an empty cell. */
export interface Accumulator {
  /** Its storage, to be released when the grid is made. */
  readonly arrays: readonly PagedArray[];
  add(cell: number, value: number): void;
  get(cell: number): number;
}

export class Sums implements Accumulator {
  readonly #sums = new PagedArray(NaN);
  readonly #roundings = new PagedArray(0);
  readonly arrays = [this.#sums, this.#roundings];
  merged = false;

  // Knuth's two-sum keeps what each addition rounds away. Without it, ten times 0.1 is just
  // under 1, and lands a level too low.
  add(cell: number, value: number): void {
    if (Number.isNaN(value)) return;
    const held = this.#sums.get(cell);
    if (Number.isNaN(held)) return this.#sums.set(cell, value);
    const sum = held + value;
    const kept = sum - held;
    const lost = held - (sum - kept) + (value - kept);
    this.merged = true;
    this.#sums.set(cell, sum);
    if (lost) this.#roundings.add(cell, lost);
    // Infinity minus Infinity is NaN. Record that here, since a NaN sum means a cell that is still empty.
    else if (Number.isNaN(sum)) this.#roundings.set(cell, NaN);
  }

  get(cell: number): number {
    return this.#sums.get(cell) + this.#roundings.get(cell);
  }
}

export class Means implements Accumulator {
  readonly #sums = new Sums();
  readonly #counts = new PagedArray(0);
  readonly arrays = [...this.#sums.arrays, this.#counts];

  add(cell: number, value: number): void {
    if (Number.isNaN(value)) return;
    this.#sums.add(cell, value);
    this.#counts.add(cell, 1);
  }

  get(cell: number): number {
    return this.#sums.get(cell) / this.#counts.get(cell);
  }
}

/** A cell whose values were all missing counts 0. */
export class Counts implements Accumulator {
  readonly #counts = new PagedArray(NaN);
  readonly arrays = [this.#counts];

  add(cell: number, value: number): void {
    this.#counts.set(cell, (this.#counts.get(cell) || 0) + (Number.isNaN(value) ? 0 : 1));
  }

  get(cell: number): number {
    return this.#counts.get(cell);
  }
}

export class Extremes implements Accumulator {
  readonly #values = new PagedArray(NaN);
  readonly #choose: (a: number, b: number) => number;
  readonly arrays = [this.#values];

  constructor(choose: (a: number, b: number) => number) {
    this.#choose = choose;
  }

  add(cell: number, value: number): void {
    if (Number.isNaN(value)) return;
    const held = this.#values.get(cell);
    this.#values.set(cell, Number.isNaN(held) ? value : this.#choose(held, value));
  }

  get(cell: number): number {
    // Adding 0 turns −0 into 0, as a sum does.
    return this.#values.get(cell) + 0;
  }
}

/** An exact median needs every value, so this alone grows with the records. */
export class Medians implements Accumulator {
  readonly #places = new PagedArray(-1);
  readonly #lists: number[][] = [];
  readonly arrays = [this.#places];

  add(cell: number, value: number): void {
    if (Number.isNaN(value)) return;
    const place = this.#places.get(cell);
    if (place >= 0) this.#lists[place].push(value);
    else this.#places.set(cell, this.#lists.push([value]) - 1);
  }

  get(cell: number): number {
    const place = this.#places.get(cell);
    if (place < 0) return NaN;
    const sorted = new Float64Array(this.#lists[place]).sort();
    const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
    return Number.isFinite(low + high) ? (low + high) / 2 : low / 2 + high / 2;
  }
}
