import { check, checkKeys, checkName } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { range } from "../../kernel/range.ts";
import { Clock, EARLIEST, LATEST, type TimeOptions } from "../../time/clock.ts";
import { DAY } from "../../time/names.ts";
import type { Field } from "../records/field.ts";
import { isBlank, looksLikeDate, toNumber } from "../records/to-number.ts";
import { binEdges, type Edges, type Spacing } from "./bin-edges.ts";
import { FINITE, type Bounds } from "./batch.ts";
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

/** The bins along one axis, and the bounds of the points that go into them. */
export type Bins = Edges & Bounds & { spacing: Spacing };

/** One axis of a binning: it reads positions, and lays bins over them. */
export class Ruler {
  readonly #options: BinAxis<never>;
  readonly #clock: Clock;
  readonly #isUTC: boolean;
  readonly #domain?: Bounds;
  #type?: BinAxis<never>["type"];

  constructor(owner: string, side: "x" | "y", options: BinAxis<never>, time: TimeOptions = {}) {
    const name = `${owner}: ${side}`;
    checkKeys(name, options, ["field", "type", "bins", "step", "domain"]);
    const { type, bins, step, domain } = options;
    this.#options = options;
    this.#clock = new Clock(owner, time);
    this.#isUTC = (time.timeZone ?? "UTC") === "UTC";
    if (type !== undefined) this.#type = checkName(`${name}.type`, type, BIN_TYPES);
    if (bins !== undefined) {
      check(Number.isInteger(bins) && bins > 0, `${name}.bins`, "a whole number above 0", bins);
    }
    if (step !== undefined) {
      check(Number.isFinite(step) && step > 0, `${name}.step`, "a number above 0", step);
      const isAlone = bins === undefined && type !== "log";
      check(isAlone, `${name}.step`, "left out for log bins and when bins is given", step);
    }
    if (domain !== undefined) this.#domain = this.#readDomain(`${name}.domain`, domain);
  }

  /** What is known so far: with no `type` or `domain` to tell, the first value read decides. */
  get type(): BinAxis<never>["type"] {
    return this.#type;
  }

  /** The positions that count. */
  get bounds(): Bounds {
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

  /** Lays bins over positions with this spread, which a settled ruler can do without. */
  layOut(spread: Spread = { ...this.bounds, count: 0 }): Bins {
    const { lo, hi } = this.#domain ?? spread;
    const { bins, step } = this.#options;
    const spacing = this.#type === "log" && lo <= 0 ? "symlog" : (this.#type ?? "linear");
    const isTime = spacing === "time";
    const isFree = (bins ?? step) === undefined;
    const positions = lo === hi && isTime ? [[lo]] : lo < hi && isFree && spread.positions?.();
    const edges = binEdges({
      spacing,
      lo,
      hi,
      isFixed: this.hasDomain,
      bins,
      step,
      // A few points to a cell, up to about as many cells as a figure shows distinctly.
      target: Math.min(80, Math.max(10, Math.round(Math.sqrt(spread.count) / 2))),
      grain: positions ? grainOf(positions, isTime ? DAY : 0) : 0,
      weekOrigin: -this.#clock.dayOfWeek(0) * DAY,
    });
    return { ...edges, spacing, lo, hi };
  }

  #readDomain(name: string, domain: readonly unknown[]): Bounds {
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
