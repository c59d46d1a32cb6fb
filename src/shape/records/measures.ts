import { check, isRecord } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { TimeOptions } from "../../time/clock.ts";
import type { FacetOption } from "./facets.ts";
import { checkField, type Field } from "./field.ts";
import { type AggregateOption, AGGREGATES, chooseAggregate, Tally } from "./tally.ts";
import { toNumber } from "./to-number.ts";

/** One number for each cell, worked out from the records that fall in it. */
export interface ExtraOptions<Row> extends AggregateOption {
  /** The field to aggregate. Without it, records are counted. */
  value?: Field<Row>;
}

/** The options of `pivot`, `bin` and `calendar` that say what a cell holds. */
export interface CellOptions<Row> extends ExtraOptions<Row> {
  /** Further numbers for each cell, by name, such as `{ n: { aggregate: "count" } }`. */
  extras?: Readonly<Record<string, ExtraOptions<Row>>>;
}

const EXTRA: rule.Rules<ExtraOptions<never>> = {
  value: checkField,
  aggregate: rule.oneOf(...AGGREGATES),
};

/** The rules for the options that `pivot`, `bin` and `calendar` share. */
export const RECORD_RULES: rule.Rules<CellOptions<never> & FacetOption<never> & TimeOptions> = {
  ...EXTRA,
  extras(name, extras) {
    check(isRecord(extras), name, "an object of { value, aggregate } by name", extras);
    for (const [key, extra] of Object.entries(extras)) rule.shaped(EXTRA)(`${name}.${key}`, extra);
  },
  facet: checkField,
  timeZone: rule.checkedWhereUsed,
  weekStart: rule.checkedWhereUsed,
};

/** The keys of a grid that come from its records' values. */
export type MeasuredCells = Pick<DenseGrid, "measure" | "categories" | "hasSeenOrder"> & {
  values: Float64Array;
  extras?: Record<string, Float64Array>;
};

/** The running aggregates of numbered cells: one for the values, and one for each extra. */
export class CellAggregates<Row> {
  /** The fields to read from each record. An extra that counts records has none. */
  readonly fields: { value?: Field<Row>; extras?: (Field<Row> | undefined)[] };
  readonly #values: Tally;
  readonly #extras: { name: string; tally: Tally; isCounted: boolean }[];

  constructor(owner: string, options: CellOptions<Row>) {
    const extras = Object.entries(options.extras ?? {});
    this.fields = { value: options.value };
    if (extras.length > 0) this.fields.extras = extras.map(([, { value }]) => value);
    this.#values = new Tally(chooseAggregate(`${owner}: `, options));
    this.#extras = extras.map(([name, extra]) => ({
      name,
      tally: new Tally(chooseAggregate(`${owner}: extras.${name}.`, extra)),
      isCounted: extra.value === undefined,
    }));
  }

  /** Whether some cell's value is the sum of several records. */
  get merged(): boolean {
    return this.#values.merged;
  }

  /** Adds a record. `extras` has its value for each extra, in their order; one that counts ignores it. */
  add(cell: number, value: unknown, extras?: readonly unknown[]): void {
    this.#values.add(cell, value);
    if (this.#extras.length > 0) this.#addExtras(cell, extras);
  }

  #addExtras(cell: number, extras?: readonly unknown[]): void {
    for (let i = 0; i < this.#extras.length; i++) {
      const { tally, isCounted } = this.#extras[i];
      tally.add(cell, isCounted ? 1 : toNumber(extras?.[i]));
    }
  }

  /** The cells of one grid. `read` lays out one list of them, given the aggregate of each number. */
  collect(read: (get: (cell: number) => number) => Float64Array): MeasuredCells {
    const listOf = (tally: Tally): Float64Array => read((cell) => tally.get(cell));
    const extras = this.#extras.map(({ name, tally }) => [name, listOf(tally)] as const);
    return {
      values: listOf(this.#values),
      ...this.#values.describe(this.fields.value),
      ...(extras.length > 0 && { extras: Object.fromEntries(extras) }),
    };
  }

  /** Frees the memory of the aggregates, once every grid has been collected. */
  release(): void {
    for (const tally of [this.#values, ...this.#extras.map((extra) => extra.tally)])
      tally.release();
  }
}
