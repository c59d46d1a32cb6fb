import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import { BLANK_LABEL } from "../../grid/date-labels.ts";
import { MAX_LINES } from "../../grid/limits.ts";
import type { Clock } from "../../time/clock.ts";
import { orderBy, readLabels } from "../order/label-order.ts";
import { detached } from "../records/detached.ts";
import { isBlank } from "../records/to-number.ts";
import { placeKeys } from "./holes.ts";
import type { KeyArrangement, KeySet } from "./keys.ts";

/** Whole numbers below this are looked up in an array, which is quicker than a Map. */
const SMALL = 2 ** 16;

/** Keys that are their own labels. */
export class LabelKeys implements KeySet {
  readonly #clock: Clock;
  readonly #ids = new Map<string, number>();
  // Writing a number or a date as a label is slow, so these remember the id of each one seen.
  readonly #numberIds = new Map<number, number>();
  readonly #instantIds = new Map<number, number>();
  /** One more than the id of each small whole number, the usual key in a typed column. */
  #smallIds?: Int32Array;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get size(): number {
    return this.#ids.size;
  }

  idOf(key: unknown): number {
    if (typeof key === "string" && key !== "") return this.#ids.get(key) ?? this.#add(key);
    if (typeof key === "number" && (key & (SMALL - 1)) === key) {
      const ids = (this.#smallIds ??= new Int32Array(SMALL));
      return (ids[key] ||= this.idOf(String(key)) + 1) - 1;
    }
    if (typeof key === "number") return this.#remembered(this.#numberIds, key, key);
    if (key instanceof Date) return this.#remembered(this.#instantIds, key.getTime(), key);
    return this.idOf(this.#label(key));
  }

  arrange(): KeyArrangement {
    const seen = [...this.#ids.keys()];
    const meaning = readLabels(seen, this.#clock);
    const ids = orderBy(meaning?.ranks ?? seen.map((label) => (label === BLANK_LABEL ? NaN : 0)));
    const places = meaning && { ...meaning, ranks: ids.map((id) => meaning.ranks[id]) };
    const isDated = this.#instantIds.size > 0;
    return {
      ids,
      labels: ids.map((id) => seen[id]),
      axis: { ...(places && placeKeys(places, this.#clock)), ...(isDated && { dateLabels: true }) },
      isArbitrary: !meaning,
    };
  }

  #remembered(ids: Map<number, number>, number: number, key: unknown): number {
    let id = ids.get(number);
    if (id === undefined) ids.set(number, (id = this.idOf(this.#label(key))));
    return id;
  }

  #add(label: string): number {
    if (this.size === MAX_LINES) {
      throw new FairheatError("limit", `a field has over ${MAX_LINES} distinct keys. Bin it.`);
    }
    this.#ids.set(detached(label), this.size);
    return this.size - 1;
  }

  #label(key: unknown): string {
    if (isBlank(key)) return BLANK_LABEL;
    if (key instanceof Date) return this.#clock.label(this.#clock.instant(key));
    if (typeof key !== "object" && typeof key !== "function") return String(key);
    throw new FairheatError("data", `a key must be text, a number or a date, not ${show(key)}.`);
  }
}
