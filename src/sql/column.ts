import { refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import type { PositionRange } from "../shape/bin/batch.ts";
import type { Bins } from "../shape/bin/bin-axis.ts";
import type { Dialect, NumericColumn } from "./dialect.ts";
import { binOfWhole } from "./guess-bin.ts";

export const SQL_AGGREGATES = ["count", "sum", "mean", "min", "max"] as const;

/** The aggregates that a database can work out for `sqlSource`. */
export type SqlAggregate = (typeof SQL_AGGREGATES)[number];

/** One column of the table, whose type is known, and the SQL that is written about it. */
export class SqlColumn {
  readonly name: string;
  readonly #dialect: Dialect;
  readonly #type: string;
  readonly #raw: string;
  readonly #measured?: NumericColumn;

  constructor(dialect: Dialect, name: string, type: string) {
    this.name = name;
    this.#dialect = dialect;
    this.#type = type;
    this.#raw = dialect.quote(name);
    this.#measured = dialect.measure(this.#raw, type);
  }

  get kind(): NumericColumn["kind"] | "text" {
    return this.#measured?.kind ?? "text";
  }

  /** For an enum, SQL that sorts its values in their declared order. */
  get enumOrder(): string | undefined {
    return this.#dialect.isEnum(this.#type) ? this.#raw : undefined;
  }

  get text(): string {
    return this.#dialect.text(this.#raw);
  }

  get double(): string {
    if (this.#measured) return this.#measured.double;
    const cause = `the column ${show(this.name)} holds ${this.#type}, and not numbers or times`;
    refuse("sqlSource", `${cause}. Cast it in a view.`, "data");
  }

  /** Conditions that hold exactly when the column has a label. */
  labelled(): string[] {
    return [`${this.text} <> ''`];
  }

  /** Conditions that hold exactly when the column lies within the bounds. NULL and NaN never do. */
  within({ lo, hi }: PositionRange): string[] {
    if (this.kind === "double") return [this.#between(this.#raw, lo, hi)];
    const [below, above] = [
      this.#measured?.writeBound?.(lo, -1),
      this.#measured?.writeBound?.(hi, 1),
    ];
    const isExact = this.#measured?.isTight && below && above && Math.max(-lo, hi) < 2 ** 53;
    return [
      ...(below ? [`${this.#raw} >= ${below}`] : []),
      ...(above ? [`${this.#raw} <= ${above}`] : []),
      ...(isExact ? [] : [this.#between(this.double, lo, hi)]),
    ];
  }

  bin(bins: Bins): string {
    const quick = this.#isWhole ? binOfWhole(this.double, bins, this.#dialect) : undefined;
    return quick ?? this.#dialect.bin(this.double, bins);
  }

  /** The column's aggregate, with NaN left out as NULL is. */
  aggregate(aggregate: SqlAggregate): string {
    const { double } = this;
    const value = this.#isWhole
      ? double
      : `CASE WHEN ${this.#between(double, -Infinity, Infinity)} THEN ${double} ELSE NULL END`;
    if (aggregate !== "sum" && aggregate !== "mean") return `${aggregate}(${value})`;
    const sum = this.#isWhole ? `sum(${value})` : this.#carefulSum(value);
    return aggregate === "sum" ? sum : `${sum} / nullif(count(${value}), 0)`;
  }

  get #isWhole(): boolean {
    return this.kind === "whole" || this.kind === "time";
  }

  // Each value is split into its first 24 bits and the rest, and the two parts are summed separately.
  // That keeps what a plain sum would round away, so ten times 0.1 is 1, as in `bin`, in any order.
  #carefulSum(value: string): string {
    const { double } = this;
    const fitsSingle = this.#between(`abs(${double})`, 1e-30, 1e30);
    const rest = `CASE WHEN ${fitsSingle} THEN ${double} - ${this.#dialect.single(double)} ELSE 0 END`;
    return `(sum(${value} - ${rest}) + sum(${rest}))`;
  }

  #between(sql: string, lo: number, hi: number): string {
    return `${sql} BETWEEN ${this.#dialect.double(lo)} AND ${this.#dialect.double(hi)}`;
  }
}
