import type { Axis } from "../../grid/axis.ts";
import { BLANK_LABEL } from "../../grid/date-labels.ts";
import type { Clock } from "../../time/clock.ts";
import { partRule, type TimePart } from "../../time/part.ts";
import { readLabels } from "../order/label-order.ts";
import { placeKeys } from "./holes.ts";
import type { KeyArrangement, KeySet } from "./keys.ts";

/** Sorts keys into consecutively numbered classes. */
export interface KeyClasses {
  /** The class of a key, or NaN if it is missing. */
  indexOf(key: unknown): number;
  label(index: number): string;
  /** The axis of some consecutive classes. The last index may be NaN, for the missing keys. */
  axis(indices: readonly number[], labels: readonly string[]): Axis;
  /** For classes that repeat, how many there are. All are shown, with data or without. */
  cycle?: number;
}

/** Keys that fall in classes. Every class from the first to the last gets a line, even an empty one. */
export class RangeKeys implements KeySet {
  readonly #classes: KeyClasses;
  readonly #ids = new Map<number, number>();
  #first: number;
  #last: number;
  #latestIndex = NaN;
  #latestId = 0;

  constructor(classes: KeyClasses) {
    this.#classes = classes;
    [this.#first, this.#last] = classes.cycle ? [0, classes.cycle - 1] : [Infinity, -Infinity];
  }

  get size(): number {
    return Math.max(0, this.#last - this.#first + 1) + (this.#ids.has(NaN) ? 1 : 0);
  }

  idOf(key: unknown): number {
    const index = this.#classes.indexOf(key);
    if (index === this.#latestIndex) return this.#latestId;
    this.#latestIndex = index;
    return (this.#latestId = this.#ids.get(index) ?? this.#add(index));
  }

  arrange(): KeyArrangement {
    const indices = Array.from({ length: this.size }, (_, i) =>
      this.#first + i <= this.#last ? this.#first + i : NaN,
    );
    const labels = indices.map((at) => (Number.isNaN(at) ? BLANK_LABEL : this.#classes.label(at)));
    return {
      ids: indices.map((index) => this.#ids.get(index)),
      labels,
      axis: this.#classes.axis(indices, labels),
      isArbitrary: false,
    };
  }

  #add(index: number): number {
    if (index < this.#first) this.#first = index;
    if (index > this.#last) this.#last = index;
    return this.#ids.set(index, this.#ids.size).size - 1;
  }
}

/** Dates, by one of their parts. */
export function partClasses(part: TimePart, clock: Clock): KeyClasses {
  const { index, label, cycle } = partRule(part, clock);
  return {
    indexOf: (key) => index(clock.read(key)),
    label,
    cycle,
    axis(_, labels) {
      const dates = cycle ? undefined : readLabels(labels, clock);
      return { ...(dates && placeKeys(dates, clock)), dateLabels: true };
    },
  };
}
