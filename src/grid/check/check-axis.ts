import { check, checkName, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import * as rule from "../../error/rules.ts";
import { show } from "../../error/show.ts";
import { isAxisTime } from "../../time/range.ts";
import { zoneOffset } from "../../time/zone.ts";
import { type Axis, type AxisValue, PLACE_KEYS, placesOf } from "../axis.ts";
import { checkTree } from "../tree.ts";

/** In epoch milliseconds, a little before the last time that a Date can hold. */
const LAST_DATE = 8e15;

const numberOf = (value: unknown): unknown => (value instanceof Date ? +value : value);
const isPoint = (value: unknown): boolean => Number.isFinite(numberOf(value));
const isEdge = (value: unknown): boolean =>
  isPoint(value) || value === Infinity || value === -Infinity;
const isTick = (tick: unknown): boolean =>
  isRecord(tick) && Number.isFinite(tick.at) && rule.isText(tick.label);

/** A rule for each item of a list. The list may be long, so only a wrong item is given a name. */
const each =
  (wanted: string, test: (item: unknown) => boolean): rule.Rule =>
  (name, list) => {
    const isTyped = ArrayBuffer.isView(list) && "findIndex" in list;
    check(Array.isArray(list) || isTyped, name, "an array", list);
    const wrong = (list as unknown[]).findIndex((item) => !test(item));
    check(wrong < 0, `${name}[${wrong}]`, wanted, (list as unknown[])[wrong]);
  };

const AXIS: rule.Rules<Axis> = {
  title: rule.text,
  extent: rule.is("two numbers or dates", (value) => rule.isPair(value, isPoint)),
  edges: each("a number or a date", isEdge),
  starts: each("a finite number or a date", isPoint),
  step: rule.size,
  type: rule.oneOf("linear", "log", "symlog", "time", "ordinal"),
  timeZone: rule.text,
  ticks: rule.is("an array of { at, label }", (value) => rule.isList(value, isTick)),
  format: rule.format,
  dateLabels: rule.flag,
  labelStamp: rule.text,
  sampledAt: rule.is(
    "epoch milliseconds",
    (value) => typeof value === "number" && isAxisTime(value),
  ),
  groups: each("text", rule.isText),
  tree: rule.checkedWhereUsed,
  position: rule.oneOf("top", "right", "bottom", "left"),
  size: rule.length,
};

export const checkAxis = rule.shaped(AXIS);

/** Lays the caller's options for an axis of `count` cells over the grid's own, and checks the result. */
export function mergeAxis(name: string, count: number, own: Axis = {}, given: Axis = {}): Axis {
  checkAxis(`grid.${name}`, own);
  const overrides: Axis = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
  const isReplaced =
    PLACE_KEYS.some((key) => overrides[key] && !own[key]) && PLACE_KEYS.some((key) => own[key]);
  const cleared = {
    extent: undefined,
    edges: undefined,
    starts: undefined,
    step: undefined,
    type: undefined,
  };
  const axis: Axis = { ...own, ...(isReplaced && cleared), ...overrides };
  const sides = name === "xAxis" ? ["bottom", "top"] : ["left", "right"];
  if (axis.position) checkName(`${name}.position`, axis.position, sides);
  if (axis.groups) checkLength(`${name}.groups`, axis.groups, count, count);
  if (axis.tree !== undefined) checkTree(`${name}.tree`, axis.tree, count);
  if (axis.step) check(axis.starts !== undefined, `${name}.starts`, "given with a step", undefined);

  const [key, other] = PLACE_KEYS.filter((place) => axis[place]);
  if (other) throw new FairheatError("option", `${name}: give ${key} or ${other}, not both.`);
  if (!key) {
    const needsNone = !axis.type || axis.type === "ordinal" || count === 0;
    check(needsNone, `${name}.extent`, `given on a ${axis.type} axis`, undefined);
    return axis;
  }
  const values = axis[key]!;
  const type = typeOfAxis(axis);
  if (key !== "extent" && count > 0) {
    checkLength(`${name}.${key}`, values, key === "edges" ? count + 1 : count, count);
    checkOrder(`${name}.${key}`, values);
  }
  checkRange(`${name}.${key}`, values, type);
  if (axis.step) checkStep(`${name}.step`, axis.step, values, type);
  if (type === "time") zoneOffset(name, axis.timeZone);
  return type ? { ...axis, type } : axis;
}

/** An axis's `type`, or the one that its values imply. Plain numbers imply none, and are linear. */
export function typeOfAxis(axis: Axis): Axis["type"] {
  if (axis.type) return axis.type;
  const values = placesOf(axis) ?? [];
  if (values.length > 0 && !(isPoint(values[0]) && isPoint(values.at(-1)))) return "ordinal";
  return values[0] instanceof Date ? "time" : undefined;
}

function checkLength(name: string, list: readonly unknown[], wanted: number, cells: number): void {
  if (list.length === wanted) return;
  const message = `${name} needs ${wanted} values for ${cells} cells, not ${list.length}.`;
  throw new FairheatError("option", message);
}

function checkOrder(name: string, values: readonly AxisValue[]): void {
  const sign = +values.at(-1)! < +values[0] ? -1 : 1;
  const wrong = values.findIndex((value, i) => i > 0 && !(sign * +value > sign * +values[i - 1]));
  if (wrong < 0) return;
  const [value, before] = [values[wrong], values[wrong - 1]].map((each) =>
    each instanceof Date ? each.toISOString() : show(each),
  );
  throw new FairheatError(
    "option",
    `${name} must ascend or descend with no repeat, but ${value} at index ${wrong} follows ${before}.`,
  );
}

function checkRange(name: string, values: readonly AxisValue[], type: Axis["type"]): void {
  if (type === "ordinal" || values.length === 0) return;
  const ends = [values[0], values.at(-1)!];
  const [first, last] = ends.map(Number);
  check(
    ends.every(isPoint),
    name,
    `finite on a ${type ?? "linear"} axis (or use type "ordinal")`,
    ends,
  );
  if (type === "log") check(first > 0 && last > 0, name, "above 0 on a log axis", ends);
  else if (type === "time")
    check(isAxisTime(first) && isAxisTime(last), name, "dates or epoch milliseconds", ends);
  else if (type !== "symlog")
    check(Number.isFinite(last - first), name, "less than 1.8e308 apart", ends);
}

/** The last cell reaches one step past its start, which must still be a number or a date. */
function checkStep(
  name: string,
  step: number,
  starts: readonly AxisValue[],
  type: Axis["type"],
): void {
  if (starts.length === 0) return;
  const [first, last] = [+starts[0], +starts.at(-1)!];
  const end = Math.max(first, last) + step;
  const fits = type === "time" ? end < LAST_DATE : Number.isFinite(end - Math.min(first, last));
  check(
    fits,
    name,
    `short enough for the last cell to end at a ${type === "time" ? "date" : "finite number"}`,
    step,
  );
}
