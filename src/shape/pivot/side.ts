import { FairheatError } from "../../error/fairheat-error.ts";
import * as rule from "../../error/rules.ts";
import type { Axis } from "../../grid/axis.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { stampAxis } from "../../grid/edited-axis.ts";
import type { Line } from "../../grid/lines.ts";
import type { LineOrder } from "../../grid/reorder.ts";
import type { Clock } from "../../time/clock.ts";
import { TIME_PARTS, type TimePart } from "../../time/part.ts";
import { orderBy } from "../order/label-order.ts";
import {
  type CheckedOrder,
  checkOrder,
  type LabelList,
  lineOrder,
  SORT_ORDERS,
  type SortBy,
  type SortOrder,
} from "../order/line-order.ts";
import { axisOption, type Field } from "../records/field.ts";
import { BoundKeys } from "./cumulative.ts";
import type { KeyArrangement, KeySet } from "./keys.ts";
import { LabelKeys } from "./label-keys.ts";
import { partClasses, RangeKeys } from "./range-keys.ts";
import { stepClasses } from "./steps.ts";

export const KEY_ORDERS = ["seen", "-seen", ...SORT_ORDERS] as const;
type OrderName = (typeof KEY_ORDERS)[number];

/** The order of a pivot's keys: a rule, where a leading minus descends, a list, or `{ by }`. */
export type KeyOrder = "seen" | "-seen" | SortOrder | LabelList | SortBy;

/** A field to group by, and how. `part`, `step` and `cumulative` exclude each other. */
export interface PivotKey<Row> {
  /** The field that holds the key. */
  field: Field<Row>;
  /** Groups dates by this part of them, such as "hour" or "weekday". */
  part?: TimePart;
  /** Bins numbers in steps of this width, or dates in steps of this many milliseconds. */
  step?: number;
  /** The keys are upper bounds, and each value includes those below, as with Prometheus' `le`. */
  cumulative?: boolean;
  /**
   * "seen", "-seen", or any order that `sortGrid` takes. A listed key that no record has is added,
   * and keys that the list leaves out follow it.
   */
  order?: KeyOrder;
}

/** The checked option of a pivot's rows or columns, with the keys that it collects. */
export interface PivotSide<Row> extends PivotKey<Row> {
  order?: CheckedOrder<OrderName>;
  keys: KeySet;
}

const KEY: rule.Rules<PivotKey<never>> = {
  field: rule.checkedWhereUsed,
  part: rule.oneOf(...TIME_PARTS),
  step: rule.size,
  cumulative: rule.flag,
  order: rule.checkedWhereUsed,
};

export function readSide<Row>(
  name: string,
  option: Field<Row> | PivotKey<Row>,
  clock: Clock,
): PivotSide<Row> {
  const key = axisOption<Row, PivotKey<Row>>(name, option);
  rule.shaped(KEY)(name, key);
  const order =
    key.order === undefined ? undefined : checkOrder(`${name}.order`, key.order, KEY_ORDERS, clock);
  return { ...key, order, keys: keysOf(name, key, clock) };
}

/** The axis of a side. It is titled by its field, or by its part if the other side has the same field. */
export function axisOfSide<Row>(
  { field, part, step, cumulative }: PivotSide<Row>,
  { axis, labels }: KeyArrangement,
  other: PivotSide<Row>,
): Axis {
  const title = part && field === other.field ? part : field;
  const titled = typeof title === "string" ? { title, ...axis } : axis;
  // Steps and bounds were asked for. Any other places are a guess from the labels.
  return step !== undefined || cumulative ? titled : stampAxis(titled, labels);
}

/** The order that a side's option asks for, if any. All the panels get the same one. */
export function orderOfSide<Row>(
  { order }: PivotSide<Row>,
  { ids }: KeyArrangement,
  panels: readonly DenseGrid[],
  line: Line,
  clock: Clock,
): LineOrder | undefined {
  if (order !== "seen" && order !== "-seen") return order && lineOrder(panels, line, order, clock);
  const seen = ids.map((id) => id ?? NaN);
  return orderBy(seen, order === "seen" ? 1 : -1);
}

function keysOf(name: string, key: Omit<PivotKey<never>, "field">, clock: Clock): KeySet {
  const { part, step, cumulative } = key;
  if ([part, step, cumulative].filter(Boolean).length > 1) {
    throw new FairheatError("option", `${name} takes only one of part, step and cumulative.`);
  }
  if (cumulative) return new BoundKeys();
  if (step) return new RangeKeys(stepClasses(`${name}.step`, step, clock));
  return part ? new RangeKeys(partClasses(part, clock)) : new LabelKeys(clock);
}
