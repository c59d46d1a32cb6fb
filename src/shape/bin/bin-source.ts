import { checkKeys } from "../../error/check.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import type { Source } from "../../grid/source.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { parseDate } from "../../time/parse-date.ts";
import { feed, type Columns, type Field } from "../records/field.ts";
import { isBlank, PLAIN_NUMBER, toNumber } from "../records/to-number.ts";
import { batchesOf, doublesOf, isNumberArray, typedColumns, type Points } from "./batch.ts";
import { Ruler, type Bins } from "./bin-axis.ts";
import { inLabelOrder, type Side } from "./binned-grid.ts";
import { Histogram } from "./histogram.ts";
import { spreadsOf } from "./spread.ts";
import {
  mayBeText,
  planOf,
  SIDES,
  storeSource,
  type SourceAxis,
  type SourceOptions,
  type Store,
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
 * once, now, though typed arrays of numbers are used where they lie.
 */
export function binSource<Row>(
  points: Iterable<Row> | Columns,
  options: SourceOptions<Row>,
): Source {
  checkKeys(OWNER, options, ["x", "y", "value", "aggregate"]);
  const plan = planOf(OWNER, options);
  const fields = { x: plan.axes[0].field, y: plan.axes[1].field, value: options.value };
  const given = typedColumns(OWNER, points, fields) ?? collect(points, fields);
  const [x, y] = SIDES.map((side, i) => positionsOf(given[side], side, plan.axes[i]));
  const value =
    given.value && (isNumberArray(given.value) ? given.value : convert(given.value, toNumber));
  const batches = () => batchesOf({ x: x.numbers, y: y.numbers, value }, doublesOf);
  const store: Store = {
    types: [x.type, y.type],
    labels: async (side) => [...[x, y][side].labels!],
    spreads: async ([across, up]) => spreadsOf(batches, across, up),
    async cells(sides) {
      const [across, up] = sides.map(binsOf);
      const histogram = new Histogram(across, up, value && plan.subject.aggregate, MAX_CELLS);
      for (const batch of batches()) histogram.add(batch);
      return { sides, values: histogram.finish() };
    },
  };
  return storeSource(plan, () => store);
}

function collect<Row>(points: Iterable<Row> | Columns, fields: Points<Field<Row>>) {
  const [xs, ys, values]: unknown[][] = [[], [], []];
  feed(OWNER, points, fields, {
    add(x, y, value) {
      xs.push(x);
      ys.push(y);
      if (fields.value !== undefined) values.push(value);
    },
  });
  return { x: xs, y: ys, value: fields.value === undefined ? undefined : values };
}

function positionsOf(
  column: NumberArray | unknown[],
  side: "x" | "y",
  axis: SourceAxis<never>,
): Positions {
  const { type } = axis;
  if (type === "text" || (mayBeText(axis) && isText(column))) return indexLabels(column, side);
  const ruler = new Ruler(OWNER, side, { ...axis, type });
  const isReady = isNumberArray(column) && ruler.takesAsIs(column);
  const numbers = isReady ? column : convert(column, (value) => ruler.read(value));
  return { numbers, type: ruler.type };
}

/** Whether most are words. A stray word among numbers or dates is a fault, and not a label. */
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

function binsOf(side: Side): Bins {
  if ("at" in side) return side;
  return { count: side.count, at: (i) => i, spacing: "linear", lo: 0, hi: side.count };
}

/** Goes through `feed`, whose errors name the record. */
function convert<Value>(column: ArrayLike<Value>, read: (value: Value) => number): Float64Array {
  const numbers = new Float64Array(column.length);
  let at = 0;
  const add = (value: unknown) => void (numbers[at++] = read(value as Value));
  feed(OWNER, { column }, { x: "column" }, { add });
  return numbers;
}
