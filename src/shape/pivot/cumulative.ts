import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import type { Line } from "../../grid/lines.ts";
import { numberOf } from "../order/label-kinds.ts";
import { orderBy } from "../order/label-order.ts";
import { detached } from "../records/detached.ts";
import type { KeyArrangement, KeySet } from "./keys.ts";

/** Sums of rates differ in their last digits, so a rise of less than this share of a total counts as 0. */
const NOISE = 1e-12;

/** Keys that are the upper bounds of buckets. "1" and "1.0" are one bound. */
export class BoundKeys implements KeySet {
  readonly #ids = new Map<number, number>();
  readonly #labels: string[] = [];

  get size(): number {
    return this.#ids.size;
  }

  idOf(key: unknown): number {
    const bound = typeof key === "number" ? key : numberOf(String(key).trim());
    const id = this.#ids.get(bound);
    if (id !== undefined) return id;
    if (!(bound > -Infinity)) {
      throw new FairheatError(
        "data",
        `a cumulative key must be a number or "+Inf", not ${show(key)}.`,
      );
    }
    this.#ids.set(bound, this.size);
    return this.#labels.push(detached(String(key))) - 1;
  }

  arrange(): KeyArrangement {
    const bounds = [...this.#ids.keys()];
    const ids = orderBy(bounds);
    const lowest = bounds[ids[0]] > 0 ? 0 : -Infinity;
    const edges = [lowest, ...ids.map((id) => bounds[id])];
    return {
      ids,
      labels: ids.map((id) => this.#labels[id]),
      axis: ids.length > 0 ? { edges, type: "ordinal" } : {},
      isArbitrary: false,
    };
  }
}

/**
 * Turns running totals along the rows or the columns into each bucket's own amount, in place. If a
 * bucket is missing, the next one holds the amounts of both. A total that falls, as when buckets are scraped a moment
 * apart, gives 0.
 */
export function unaccumulate(values: Float64Array, width: number, line: Line): void {
  const height = values.length / width;
  const [count, length, start, stride] =
    line === "row" ? [width, height, 1, width] : [height, width, width, 1];
  for (let run = 0; run < count; run++) {
    let below = 0;
    for (let i = 0; i < length; i++) {
      const at = run * start + i * stride;
      const total = values[at];
      if (!Number.isFinite(total)) continue;
      values[at] = total - below > below * NOISE ? total - below : 0;
      below = Math.max(below, total);
    }
  }
}
