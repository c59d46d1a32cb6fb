import { check } from "../../error/check.ts";
import type { Grid } from "../../grid/grid.ts";
import { type Accumulator, Counts, Extremes, Means, Medians, Sums } from "./accumulators.ts";
import { Picks } from "./picks.ts";
import { toNumber } from "./to-number.ts";

export const AGGREGATES = [
  "sum",
  "mean",
  "count",
  "min",
  "max",
  "median",
  "first",
  "last",
] as const;

/**
 * How the values that fall in one cell combine. Missing values are left out. "first" and "last" go
 * by the order of the records, and also take text, which gives categories.
 */
export type Aggregate = (typeof AGGREGATES)[number];

/** The options that say what a cell holds. */
export interface AggregateOption {
  /** How the values in one cell combine. Default "sum"; without a `value`, records are counted. */
  aggregate?: Aggregate;
}

/** The aggregate of some checked options. In an error, `prefix` goes before the option's name. */
export function chooseAggregate(
  prefix: string,
  { value, aggregate = "sum" }: AggregateOption & { value?: unknown },
): Aggregate {
  const isCounting = aggregate === "sum" || aggregate === "count";
  check(value !== undefined || isCounting, `${prefix}value`, `given for "${aggregate}"`, value);
  return aggregate;
}

const ACCUMULATORS: Record<Aggregate, () => Accumulator> = {
  sum: () => new Sums(),
  mean: () => new Means(),
  count: () => new Counts(),
  min: () => new Extremes(Math.min),
  max: () => new Extremes(Math.max),
  median: () => new Medians(),
  first: () => new Picks("first"),
  last: () => new Picks("last"),
};

/** Running aggregates of numbered cells. A cell that nothing was added to is NaN. */
export class Tally {
  readonly #aggregate: Aggregate;
  readonly #cells: Accumulator;

  constructor(aggregate: Aggregate) {
    this.#aggregate = aggregate;
    this.#cells = ACCUMULATORS[aggregate]();
  }

  /** Whether some cell holds a sum of several values. */
  get merged(): boolean {
    return this.#cells instanceof Sums && this.#cells.merged;
  }

  /** Adds a record's value, of whatever type. */
  add(cell: number, value: unknown): void {
    const cells = this.#cells;
    if (typeof value === "number") cells.add(cell, value);
    else if (typeof value === "string" && cells instanceof Picks) cells.addText(cell, value);
    else cells.add(cell, toNumber(value));
  }

  /** Adds the first `count` values, each to its cell. A value whose cell is -1 is left out. */
  addAll(cells: Int32Array, values: ArrayLike<number>, count: number): void {
    const accumulator = this.#cells;
    for (let i = 0; i < count; i++) if (cells[i] >= 0) accumulator.add(cells[i], values[i]);
  }

  get(cell: number): number {
    // Adding 0 turns -0 into 0.
    return this.#cells.get(cell) + 0;
  }

  /** What the cells stand for, given the `value` option that they were made with. */
  describe(value: unknown): Pick<Grid, "measure" | "categories" | "hasSeenOrder"> {
    if (value === undefined) return { measure: { statistic: "count" } };
    const field = typeof value === "string" ? { field: value } : {};
    const isOwn = this.#aggregate === "sum" && !this.merged;
    const measure = isOwn ? field : { ...field, statistic: this.#aggregate };
    const categories = this.#cells instanceof Picks ? this.#cells.categories() : undefined;
    return categories ? { measure, categories, hasSeenOrder: true } : { measure };
  }

  release(): void {
    for (const array of this.#cells.arrays) array.release();
  }
}
