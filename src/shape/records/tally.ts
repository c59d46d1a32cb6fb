import { check, checkName } from "../../error/check.ts";
import { PagedArray } from "./paged-array.ts";

export const AGGREGATES = ["sum", "mean", "count", "min", "max"] as const;

/** How the values that fall in one cell combine. Missing values are left out. */
export type Aggregate = (typeof AGGREGATES)[number];

/** The options that say what a cell holds. */
export interface AggregateOption {
  /** How the values in one cell combine. Default "sum"; without a `value`, records are counted. */
  aggregate?: Aggregate;
}

export function chooseAggregate(
  owner: string,
  { value, aggregate = "sum" }: AggregateOption & { value?: unknown },
): Aggregate {
  checkName(`${owner}: aggregate`, aggregate, AGGREGATES);
  const isCounting = aggregate === "sum" || aggregate === "count";
  check(value !== undefined || isCounting, `${owner}: value`, `given for "${aggregate}"`, value);
  return aggregate;
}

/** Running aggregates of numbered cells. A cell that nothing was added to is NaN. */
export class Tally {
  readonly #aggregate: Aggregate;
  readonly #values = new PagedArray(NaN);
  readonly #counts = new PagedArray(0);
  readonly #roundings = new PagedArray(0);

  constructor(aggregate: Aggregate) {
    this.#aggregate = aggregate;
  }

  add(cell: number, value: number): void {
    const aggregate = this.#aggregate;
    const held = this.#values.get(cell);
    if (aggregate === "count") {
      this.#values.set(cell, (held || 0) + (Number.isNaN(value) ? 0 : 1));
      return;
    }
    if (Number.isNaN(value)) return;
    if (aggregate === "mean") this.#counts.set(cell, this.#counts.get(cell) + 1);
    if (Number.isNaN(held)) this.#values.set(cell, value);
    else if (aggregate === "min") this.#values.set(cell, Math.min(held, value));
    else if (aggregate === "max") this.#values.set(cell, Math.max(held, value));
    else this.#sum(cell, held, value);
  }

  get(cell: number): number {
    const total = this.#values.get(cell) + this.#roundings.get(cell);
    return this.#aggregate === "mean" ? total / this.#counts.get(cell) : total;
  }

  release(): void {
    for (const array of [this.#values, this.#counts, this.#roundings]) array.release();
  }

  // Knuth's two-sum keeps what each addition rounds away. Without it, ten times 0.1 is just
  // under 1, and lands a level too low.
  #sum(cell: number, a: number, b: number): void {
    const sum = a + b;
    const kept = sum - a;
    const lost = a - (sum - kept) + (b - kept);
    this.#values.set(cell, sum);
    if (lost) this.#roundings.set(cell, this.#roundings.get(cell) + lost);
    // Infinity less Infinity has no sum, and must not pass for a cell that is still empty.
    else if (Number.isNaN(sum)) this.#roundings.set(cell, NaN);
  }
}
