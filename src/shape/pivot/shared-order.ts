import { BLANK_LABEL } from "../../grid/date-labels.ts";
import { orderBy } from "../order/label-order.ts";
import type { KeyArrangement } from "./keys.ts";

/**
 * Gives rows and columns that name nearly the same things one order, so that the cells where a
 * key meets itself lie on the diagonal. The keys that only one side has come last.
 */
export function shareOrder(
  rows: KeyArrangement,
  columns: KeyArrangement,
): [rows: KeyArrangement, columns: KeyArrangement] {
  const [leader, other] =
    rows.isArbitrary && !columns.isArbitrary ? [columns, rows] : [rows, columns];
  const others = new Set(other.labels);
  const shared = leader.labels.filter((label) => others.has(label) && label !== BLANK_LABEL);
  const [fewer, more] = [rows, columns].map(({ ids }) => ids.length).sort((a, b) => a - b);
  if (shared.length < 2 || shared.length < fewer * (2 / 3) || shared.length < more / 2) {
    return [rows, columns];
  }
  const places = new Map(shared.map((label, place) => [label, place]));
  const follow = (side: KeyArrangement): KeyArrangement => {
    if (!side.isArbitrary) return side;
    const order = orderBy(side.labels.map((label) => places.get(label) ?? NaN));
    const ids = order.map((at) => side.ids[at]);
    return { ...side, ids, labels: order.map((at) => side.labels[at]) };
  };
  return [follow(rows), follow(columns)];
}
