import { check, checkKeys, checkName } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { binEdges, WARPS, type Edges, type Spacing } from "./bin-edges.ts";
import type { Clock } from "../../time/clock.ts";
import type { Field } from "../records/field.ts";
import { PackedList } from "../records/packed-list.ts";
import { DAY } from "../../time/names.ts";
import { isBlank, PLAIN_NUMBER, toNumber } from "../records/to-number.ts";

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

export type Bins = Edges & { spacing: Spacing };

/** Data with more decimal places than this is taken to be continuous. */
const FINEST_SCALE = 1e6;

/** The positions along one axis of a binning, held until all are known and the bins can be laid. */
export class BinPositions {
  readonly held = new PackedList();
  readonly #options: Omit<BinAxis<never>, "field">;
  readonly #clock: Clock;
  readonly #domain?: [number, number];
  #type?: BinAxis<never>["type"];

  constructor(name: string, options: BinAxis<never>, clock: Clock) {
    checkKeys(name, options, ["field", "type", "bins", "step", "domain"]);
    const { type, bins, step, domain } = options;
    this.#options = options;
    this.#clock = clock;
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

  /** A value's position, or NaN if it has none or lies outside the domain. */
  read(value: unknown): number {
    if (isBlank(value)) return NaN;
    this.#type ??= looksLikeDate(value) ? "time" : "linear";
    const position = this.#type === "time" ? this.#clock.read(value) : toNumber(value);
    if (this.#domain === undefined) return Number.isFinite(position) ? position : NaN;
    return position >= this.#domain[0] && position <= this.#domain[1] ? position : NaN;
  }

  /** Lays bins over the positions. */
  layOut(): Bins {
    const count = this.held.length;
    let [lo, hi] = this.#domain ?? [Infinity, -Infinity];
    for (let i = 0; i < count; i++) {
      lo = Math.min(lo, this.held.get(i));
      hi = Math.max(hi, this.held.get(i));
    }
    const spacing = this.#type === "log" && lo <= 0 ? "symlog" : (this.#type ?? "linear");
    const edges = binEdges({
      spacing,
      lo,
      hi,
      isFixed: this.#domain !== undefined,
      bins: this.#options.bins,
      step: this.#options.step,
      // A few points to a cell, up to about as many cells as a figure shows distinctly.
      target: Math.min(80, Math.max(10, Math.round(Math.sqrt(count) / 2))),
      grain: lo < hi || spacing === "time" ? grainOf(this.held, spacing) : 0,
      weekOrigin: -this.#clock.dayOfWeek(0) * DAY,
    });
    return { ...edges, spacing };
  }

  get hasDomain(): boolean {
    return this.#domain !== undefined;
  }

  /** Whether the options alone decide the bins, so that no position need be held. */
  get isSettled(): boolean {
    return this.hasDomain && (this.#options.bins ?? this.#options.step) !== undefined;
  }

  #readDomain(name: string, domain: readonly unknown[]): [number, number] {
    const wanted = "two finite numbers or dates, the lower first";
    check(Array.isArray(domain) && domain.length === 2, name, wanted, domain);
    try {
      if (domain.some(looksLikeDate)) this.#type ??= "time";
      const read = (end: unknown) =>
        this.#type === "time" ? this.#clock.read(end) : toNumber(end);
      const [lo, hi] = domain.map(read);
      if (lo < hi && Number.isFinite(hi - lo)) return [lo, hi];
    } catch (error) {
      if (!(error instanceof FairheatError)) throw error;
    }
    check(false, name, wanted, domain);
  }
}

/** A function from a position to its bin. One on an edge goes to the upper bin. */
export function binFinder({ count, at, spacing }: Bins) {
  const edges = Float64Array.from({ length: count + 1 }, (_, i) => at(i));
  const { to } = WARPS[spacing];
  const start = to(edges[0]);
  const density = count / (to(edges[count]) - start);
  return (position: number): number => {
    let index = Math.max(0, Math.min(count - 1, Math.floor((to(position) - start) * density) || 0));
    while (index > 0 && position < edges[index]) index--;
    while (index < count - 1 && position >= edges[index + 1]) index++;
    return index;
  };
}

function looksLikeDate(value: unknown): boolean {
  if (typeof value === "string") return /\d[-/ ]/.test(value) && !PLAIN_NUMBER.test(value.trim());
  return typeof value === "object";
}

/** The greatest common divisor of decimal values; for times, of them and a day. */
function grainOf(values: PackedList, spacing: Spacing): number {
  let scale = 1;
  let divisor = spacing === "time" ? DAY : 0;
  for (let i = 0; i < values.length; i++) {
    const value = Math.abs(values.get(i));
    while (Math.round(value * scale) / scale !== value) {
      if (scale === FINEST_SCALE) return 0;
      scale *= 10;
      divisor *= 10;
    }
    let rest = Math.round(value * scale);
    if (!Number.isSafeInteger(rest)) return 0;
    if (divisor !== 1) while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  }
  return divisor / scale;
}
