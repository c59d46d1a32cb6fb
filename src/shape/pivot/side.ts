import { check, checkKeys, checkName } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { Clock } from "../../time/clock.ts";
import { TIME_PARTS, type TimePart } from "../../time/part.ts";
import { checkOrder, type KeyList, SORT_ORDERS } from "../order/line-order.ts";
import { axisOption, type Field } from "../records/field.ts";
import { BoundKeys } from "./cumulative.ts";
import type { Keys } from "./keys.ts";
import { LabelKeys } from "./label-keys.ts";
import { partClasses, RangeKeys } from "./range-keys.ts";
import { stepClasses } from "./steps.ts";

export const KEY_ORDERS = ["seen", "-seen", ...SORT_ORDERS] as const;
type OrderName = (typeof KEY_ORDERS)[number];

/** The order of a pivot's keys: a rule, where a leading minus descends, or a list. */
export type KeyOrder = OrderName | KeyList;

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
   * "seen", "label" or "total" (a leading minus descends), or a list of keys. A listed key that no
   * record has is added, and keys that the list leaves out follow it.
   */
  order?: KeyOrder;
}

/** The checked option of a pivot's rows or columns, with the keys that it collects. */
export interface Side<Row> extends PivotKey<Row> {
  order?: OrderName | string[];
  keys: Keys;
}

export function readSide<Row>(
  name: string,
  option: Field<Row> | PivotKey<Row>,
  clock: Clock,
): Side<Row> {
  const key = axisOption<Row, PivotKey<Row>>(name, option);
  checkKeys(name, key, ["field", "part", "step", "cumulative", "order"]);
  const order =
    key.order === undefined ? undefined : checkOrder(`${name}.order`, key.order, KEY_ORDERS, clock);
  return { ...key, order, keys: keysOf(name, key, clock) };
}

function keysOf(name: string, key: Omit<PivotKey<never>, "field">, clock: Clock): Keys {
  const { part, step, cumulative = false } = key;
  check(typeof cumulative === "boolean", `${name}.cumulative`, "true or false", cumulative);
  if ([part !== undefined, step !== undefined, cumulative].filter(Boolean).length > 1) {
    throw new FairheatError("option", `${name} takes only one of part, step and cumulative.`);
  }
  if (cumulative) return new BoundKeys();
  if (step !== undefined) return new RangeKeys(stepClasses(`${name}.step`, step, clock));
  if (part === undefined) return new LabelKeys(clock);
  return new RangeKeys(partClasses(checkName(`${name}.part`, part, TIME_PARTS), clock));
}
