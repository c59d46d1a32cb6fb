import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import type { Clock } from "../../time/clock.ts";
import { BLANK_LABEL, naturalRanks, orderBy } from "../label-order.ts";
import { timeLabel } from "../../time/names.ts";
import type { PartRule } from "../../time/part.ts";
import { isBlank } from "../records/to-number.ts";

/** Well below the 2^24 entries at which a Map throws, and far beyond what an axis can show. */
const MAX_KEYS = 2 ** 22;

/** The distinct keys along one direction of a pivot, numbered as they first appear. */
export interface Keys {
  /** How many rows or columns the keys so far would make. */
  readonly size: number;
  idOf(key: unknown): number;
  /** The rows or columns in order. One with no records has no id. */
  arrange(): { ids: (number | undefined)[]; labels: string[] };
}

/** Keys that are their own labels. */
export class LabelKeys implements Keys {
  readonly #ids = new Map<string, number>();
  readonly #clock: Clock;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get size(): number {
    return this.#ids.size;
  }

  idOf(key: unknown): number {
    const label = typeof key === "string" && key !== "" ? key : this.#label(key);
    const id = this.#ids.get(label);
    if (id !== undefined) return id;
    if (this.size === MAX_KEYS) {
      throw new FairheatError("limit", `a field has over ${MAX_KEYS} distinct keys. Bin it.`);
    }
    this.#ids.set(detached(label), this.size);
    return this.size - 1;
  }

  arrange(): { ids: number[]; labels: string[] } {
    const labels = [...this.#ids.keys()];
    const ranks = naturalRanks(labels, this.#clock.weekStart);
    const ids = orderBy(ranks ?? labels.map((label) => (label === BLANK_LABEL ? 1 : 0)));
    return { ids, labels: ids.map((id) => labels[id]) };
  }

  #label(key: unknown): string {
    if (isBlank(key)) return BLANK_LABEL;
    if (key instanceof Date) return timeLabel(this.#clock.read(key));
    if (typeof key !== "object" && typeof key !== "function") return String(key);
    throw new FairheatError("data", `a key must be text, a number or a date, not ${show(key)}.`);
  }
}

/** Keys that are dates, grouped by one of their parts. Parts with no records keep their place. */
export class PartKeys implements Keys {
  readonly #ids = new Map<number, number>();
  readonly #clock: Clock;
  readonly #rule: PartRule;
  #first: number;
  #last: number;

  constructor(clock: Clock, rule: PartRule) {
    this.#clock = clock;
    this.#rule = rule;
    [this.#first, this.#last] = rule.cycle ? [0, rule.cycle - 1] : [Infinity, -Infinity];
  }

  get size(): number {
    return Math.max(0, this.#last - this.#first + 1) + (this.#ids.has(NaN) ? 1 : 0);
  }

  idOf(key: unknown): number {
    const index = this.#rule.index(this.#clock.read(key));
    const id = this.#ids.get(index);
    if (id !== undefined) return id;
    if (index < this.#first) this.#first = index;
    if (index > this.#last) this.#last = index;
    this.#ids.set(index, this.#ids.size);
    return this.#ids.size - 1;
  }

  arrange(): { ids: (number | undefined)[]; labels: string[] } {
    const indices = Array.from({ length: this.size }, (_, i) =>
      this.#first + i <= this.#last ? this.#first + i : NaN,
    );
    return {
      ids: indices.map((index) => this.#ids.get(index)),
      labels: indices.map((index) => (Number.isNaN(index) ? BLANK_LABEL : this.#rule.label(index))),
    };
  }
}

/** A copy of a string. A parser's slice would keep alive the whole chunk that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
