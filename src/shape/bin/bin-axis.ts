import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import * as rule from "../../error/rules.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { range } from "../../kernel/range.ts";
import { clamp } from "../../numeric/clamp.ts";
import { Clock, type TimeOptions } from "../../time/clock.ts";
import { EARLIEST, LATEST, LONGEST_BIN } from "../../time/range.ts";
import { DAY } from "../../time/names.ts";
import type { Field } from "../records/field.ts";
import { isBlank, looksLikeDate, toNumber } from "../records/to-number.ts";
import { binEdges, type BinEdges, type BinSpacing } from "./bin-edges.ts";
import { FINITE, type PositionRange } from "./batch.ts";
import { grainOf, type Spread } from "./spread.ts";

export const BIN_TYPES = ["linear", "log", "time"] as const;

/** A field to bin, and how. */
export interface BinAxis<Row> {
  /** The field that holds the positions. */
  field: Field<Row>;
  /**
   * "linear" (the default), "log", or "time" (the default for dates; numbers are then epoch
   * milliseconds). Log bins that must hold zero or negative values are even in ln(1 + abs(v)).
   */
  type?: (typeof BIN_TYPES)[number];
  /** Exactly this many bins. By default the number suits the data, and the edges are round. */
  bins?: number;
  /** The width of linear bins, or of time bins in milliseconds. In place of `bins`. */
  step?: number;
  /** The range to bin, with both ends included. Points outside it are left out. */
  domain?: readonly [number | Date | string, number | Date | string];
}

const BIN_AXIS: rule.Rules<BinAxis<never>> = {
  field: rule.checkedWhereUsed,
  type: rule.oneOf(...BIN_TYPES),
  bins: rule.wholeAboveZero,
  step: rule.size,
  domain: rule.checkedWhereUsed,
};

/** The bins along one axis, and the bounds of the points that go into them. */
export type Bins = BinEdges & PositionRange & { spacing: BinSpacing };

/** One axis of a binning: it reads positions, and lays bins over them. */
export class AxisBinner {
  readonly #options: BinAxis<never>;
  readonly #clock: Clock;
  readonly #isUTC: boolean;
  readonly #domain?: PositionRange;
  #type?: BinAxis<never>["type"];

  constructor(owner: string, side: "x" | "y", options: BinAxis<never>, time: TimeOptions = {}) {
    const name = `${owner}: ${side}`;
    rule.shaped(BIN_AXIS)(name, options);
    const { type, bins, step, domain } = options;
    this.#options = options;
    this.#clock = new Clock(owner, time);
    this.#isUTC = (time.timeZone ?? "UTC") === "UTC";
    this.#type = type;
    if (step !== undefined) {
      const isAlone = bins === undefined && type !== "log";
      check(isAlone, `${name}.step`, "left out for log bins and when bins is given", step);
    }
    if (domain !== undefined) this.#domain = this.#readDomain(`${name}.domain`, domain);
  }

  /** The type, as far as it is known. If neither `type` nor `domain` tells, the first value decides. */
  get type(): BinAxis<never>["type"] {
    return this.#type;
  }

  /** The range outside which points are left out. */
  get bounds(): PositionRange {
    return this.#domain ?? FINITE;
  }

  get hasDomain(): boolean {
    return this.#domain !== undefined;
  }

  /** Whether the options alone decide the bins, so that no position need be held. */
  get isSettled(): boolean {
    return this.hasDomain && (this.#options.bins ?? this.#options.step) !== undefined;
  }

  /** A value's position, or NaN if it has none. */
  read(value: unknown): number {
    if (typeof value === "number" && this.#type === "linear") return value;
    if (isBlank(value)) return NaN;
    this.#type ??= looksLikeDate(value) ? "time" : "linear";
    return this.#type === "time" ? this.#clock.read(value) : toNumber(value);
  }

  /** Whether reading these numbers would neither change nor refuse any. */
  takesAsIs(numbers: NumberArray): boolean {
    if (this.#type !== "time") return true;
    const { min, max, hasInfinite } = range(numbers);
    return this.#isUTC && !hasInfinite && min >= EARLIEST && max < LATEST;
  }

  /** Lays bins over positions with this spread. If `isSettled`, no spread is needed. */
  layOut(spread: Spread = { ...this.bounds, count: 0 }): Bins {
    const { lo, hi } = this.#domain ?? spread;
    const { bins, step } = this.#options;
    const spacing = this.#type === "log" && lo <= 0 ? "symlog" : (this.#type ?? "linear");
    const isTime = spacing === "time";
    check(!isTime || !(step! > LONGEST_BIN), "step", "at most 100 years for dates", step);
    const isFree = (bins ?? step) === undefined;
    const positions = lo === hi && isTime ? [[lo]] : lo < hi && isFree && spread.positions?.();
    const edges = binEdges({
      spacing,
      lo,
      hi,
      isFixed: this.hasDomain,
      bins,
      step,
      // Aim for a few points in each cell, but no more bins than a figure shows distinctly.
      target: clamp(Math.round(Math.sqrt(spread.count) / 2), 10, 80),
      grain: positions ? grainOf(positions, isTime ? DAY : 0) : 0,
      weekOrigin: -this.#clock.dayOfWeek(0) * DAY,
    });
    return { ...edges, spacing, lo, hi };
  }

  #readDomain(name: string, domain: readonly unknown[]): PositionRange {
    const wanted = "two finite numbers or dates, the lower first";
    check(Array.isArray(domain) && domain.length === 2, name, wanted, domain);
    try {
      if (domain.some(looksLikeDate)) this.#type ??= "time";
      const read = (end: unknown) =>
        this.#type === "time" ? this.#clock.read(end) : toNumber(end);
      const [lo, hi] = domain.map(read);
      if (lo < hi && Number.isFinite(hi - lo)) return { lo, hi };
    } catch (error) {
      if (!(error instanceof FairheatError)) throw error;
    }
    check(false, name, wanted, domain);
  }
}
