import * as rule from "../../error/rules.ts";
import type { Source } from "../../grid/source.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { parseDate } from "../../time/parse-date.ts";
import { feed, type RecordColumns, type Field } from "../records/field.ts";
import { isBlank, PLAIN_NUMBER, toNumber } from "../records/to-number.ts";
import { batchesOf, doublesOf, isNumberColumn, typedColumns, type Points } from "./batch.ts";
import { AxisBinner, type Bins } from "./bin-axis.ts";
import { inLabelOrder, type BinnedSide } from "./binned-grid.ts";
import { BinnedCells } from "./binned-cells.ts";
import { spreadsOf } from "./spread.ts";
import {
  mayBeText,
  planOf,
  SIDES,
  SOURCE_RULES,
  storeSource,
  type SourceAxis,
  type SourceOptions,
  type PointStore,
} from "./store-source.ts";

const OWNER = "binSource";

/** How many of a column's first values tell whether it is text. */
const SAMPLE = 100;

/** A column as positions. Those of a text column are the indices of its labels. */
interface Positions {
  numbers: NumberArray;
  type: SourceAxis<never>["type"];
  labels?: string[];
}

/**
 * A source over points in memory: each window gives the grid that `bin` would. The points are read
 * once, when the source is made. Typed arrays of numbers are not copied.
 *
 * @example
 * import { binSource } from "fairheat";
 *
 * const source = binSource({ km: [90, 400, 450], delay: [0, 5, 8] }, { x: "km", y: "delay" });
 * const grid = await source({ x: [0, 500], y: [0, 10], width: 2, height: 2 });
 * grid.values; // Float64Array [NaN, 2, 1, NaN]
 */
export function binSource<Row>(
  points: Iterable<Row> | RecordColumns,
  options: SourceOptions<Row>,
): Source {
  rule.shaped(SOURCE_RULES, `${OWNER}: `)(OWNER, options);
  const plan = planOf(OWNER, options);
  const fields = {
    x: plan.axes[0].field,
    y: plan.axes[1].field,
    carried: options.value === undefined ? [] : [options.value],
  };
  const given = typedColumns(OWNER, points, fields) ?? collect(points, fields);
  const [x, y] = SIDES.map((side, i) => positionsOf(given[side], side, plan.axes[i]));
  const carried = given.carried.map((values: ArrayLike<unknown>) =>
    isNumberColumn(values) ? values : convert(values, toNumber),
  );
  const measure = carried.length > 0 ? { aggregate: plan.named.aggregate, column: 0 } : "points";
  const batches = () => batchesOf({ x: x.numbers, y: y.numbers, carried }, doublesOf);
  const store: PointStore = {
    types: [x.type, y.type],
    labels: async (side) => [...[x, y][side].labels!],
    spreads: async ([across, up]) => spreadsOf(batches, across, up),
    async cells(sides) {
      const [across, up] = sides.map(binsOf);
      const cells = new BinnedCells(across, up, [measure]);
      for (const batch of batches()) cells.add(batch);
      const [values] = cells.finish();
      cells.release();
      return { sides, values };
    },
  };
  return storeSource(plan, () => store);
}

function collect<Row>(
  points: Iterable<Row> | RecordColumns,
  { x, y, carried: [value] }: Points<Field<Row>>,
): Points<unknown[]> {
  const [xs, ys, values]: unknown[][] = [[], [], []];
  feed(
    OWNER,
    points,
    { x, y, value },
    {
      add(across, up, amount) {
        xs.push(across);
        ys.push(up);
        if (value !== undefined) values.push(amount);
      },
    },
  );
  return { x: xs, y: ys, carried: value === undefined ? [] : [values] };
}

function positionsOf(
  column: NumberArray | unknown[],
  side: "x" | "y",
  axis: SourceAxis<never>,
): Positions {
  const { type } = axis;
  if (type === "text" || (mayBeText(axis) && isText(column))) return indexLabels(column, side);
  const binner = new AxisBinner(OWNER, side, { ...axis, type });
  const isReady = isNumberColumn(column) && binner.takesAsIs(column);
  const numbers = isReady ? column : convert(column, (value) => binner.read(value));
  return { numbers, type: binner.type };
}

/** Whether most of a column's first values are words. One word among numbers or dates is an error. */
function isText(column: ArrayLike<unknown>): boolean {
  let [words, others] = [0, 0];
  for (let i = 0; i < column.length && words + others < SAMPLE; i++) {
    const value = column[i];
    if (isBlank(value)) continue;
    if (typeof value === "string" && isWord(value.trim())) words++;
    else others++;
  }
  return words > others;
}

function isWord(text: string): boolean {
  return !PLAIN_NUMBER.test(text) && parseDate(text) === undefined;
}

function indexLabels(column: ArrayLike<unknown>, side: "x" | "y"): Positions {
  const texts = Array.from(column, (value) => (isBlank(value) ? "" : String(value)));
  const labels = inLabelOrder(texts.filter(Boolean));
  // The highest position is on top, where the first label belongs.
  const rising = side === "y" ? [...labels].reverse() : labels;
  const indices = new Map(rising.map((label, i) => [label, i]));
  return { numbers: convert(texts, (text) => indices.get(text) ?? NaN), type: "text", labels };
}

function binsOf(side: BinnedSide): Bins {
  if ("at" in side) return side;
  return { count: side.count, at: (i) => i, spacing: "linear", lo: 0, hi: side.count };
}

/** Reads each value of a column. It uses `feed`, so that an error names the record. */
function convert<Value>(column: ArrayLike<Value>, read: (value: Value) => number): Float64Array {
  const numbers = new Float64Array(column.length);
  let at = 0;
  const add = (value: unknown) => void (numbers[at++] = read(value as Value));
  feed(OWNER, { column }, { x: "column" }, { add });
  return numbers;
}
