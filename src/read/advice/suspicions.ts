import type { Grid } from "../../grid/grid.ts";
import { listOf, nameColumns } from "../cell/names.ts";
import { isEvenlySpaced, isMonotone, isYears, numbersIn } from "../cell/series.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { Doubt, Remedy } from "../doubt.ts";
import type { Reading } from "../reading.ts";
import { findSeries, isDescriptive } from "../region/column-names.ts";
import type { ColumnRoles } from "../region/columns.ts";
import type { TableFrame } from "../region/frame.ts";
import type { Evidence } from "./evidence.ts";
import { oddLayout } from "./odd-layout.ts";
import { RecordKeys } from "./records.ts";

/** A strip has at least so many rows, at most so many columns, and so many rows for each column. */
const STRIP = { rows: 50, columns: 8, ratio: 12 };

/** What is odd about a wide table as it was read, the most serious first. */
export function suspicionsOf(grid: Grid, evidence: Evidence, reading: Reading): Doubt[] {
  const { options } = reading;
  const [columns, frame] = [evidence.columns!, evidence.frame!];
  if (grid.values.length === 0) return [];
  const layout = evidence.table.schema
    ? undefined
    : oddLayout(grid, columns, frame.body, options.keepTotals);
  const doubts: (Doubt | undefined)[] = [
    layout ? { topic: "layout", place: {}, cause: layout } : undefined,
  ];
  if ((options.columns ?? options.labelColumns) === undefined) {
    const isGuessed = !columns.holdsWords && options.rowLabels !== false;
    const records = likeRecords(grid, evidence, reading);
    doubts.push(
      isGuessed ? leadingKeys(columns, frame) : undefined,
      records
        ? { topic: "records", place: {}, cause: records, remedies: innerLabel(grid, columns) }
        : undefined,
      isGuessed ? firstColumn(columns, frame) : undefined,
      options.keepTotals ? undefined : lastColumn(grid, columns),
    );
  }
  return doubts.filter((doubt) => doubt !== undefined);
}

/** A sign that each row is a record, which a pivot or bins would make a better heatmap of. */
function likeRecords(grid: Grid, evidence: Evidence, reading: Reading): string | undefined {
  const { width, height, rowLabels } = grid;
  const { values, names } = evidence.columns!;
  const labels = (rowLabels ?? []).slice(0, 1000).filter(Boolean);
  const distinct = new Set(labels).size;
  if (labels.length > 3 && distinct * 2 <= labels.length) return "the rows' labels repeat.";
  if (width > STRIP.columns || findSeries(names)) return undefined;
  const keys = new RecordKeys(evidence, evidence.rows(), reading);
  const [pair] = keys.pairs;
  const isStrip = height >= STRIP.rows && height >= STRIP.ratio * width;
  if (pair?.isCrossed) {
    const { x, y, density } = pair;
    // Columns of small counts may happen to pair up, but seldom so fully, and in order.
    const isPainted = values.includes(x.at) || values.includes(y.at);
    const isPlain = height >= 6 && density >= 0.75 && (x.isSorted || y.isSorted);
    const both = [x.at, y.at].sort((a, b) => a - b);
    if (isStrip || (isPainted ? isPlain : width === 1))
      return `the columns ${nameColumns(names, both)} look like keys.`;
  }
  return isStrip && (keys.dates || !rowLabels) ? "this makes a long thin strip." : undefined;
}

/** Labels that repeat may be outer ones, whose inner labels are numbers. */
function innerLabel({ rowLabels = [] }: Grid, { names, labels, values }: ColumnRoles): Remedy[] {
  const first = rowLabels.slice(0, 1000);
  if (labels.length === 0 || values.length < 3 || new Set(first).size === first.length) return [];
  const settings = { labelColumns: listOf(names, [...labels, values[0]]) };
  const accepts = (grid: Grid): boolean => new Set(grid.rowLabels).size === grid.height;
  return [{ hint: "If the next column labels them too, say so", settings, accepts }];
}

/** An instrument's log has no header, and may give its settings, such as a frequency, before the readings. */
function leadingKeys({ values, isNamed }: ColumnRoles, { body }: TableFrame): Doubt | undefined {
  if (isNamed || body.length < 4) return undefined;
  const column = (at: number): number[] => numbersIn(body.map(({ cells }) => cells[at]));
  const readings = values.slice(-3).flatMap(column);
  const [least, most] = [Math.min(...readings), Math.max(...readings)];
  const isSetting = (at: number): boolean => {
    const numbers = column(at);
    const isRegular =
      new Set(numbers).size * 2 <= numbers.length ||
      numbers.every(Number.isInteger) !== readings.every(Number.isInteger);
    return (
      isRegular && numbers.length > 0 && numbers.every((number) => number < least || number > most)
    );
  };
  const count = values.findIndex((at) => !isSetting(at));
  if (count < 2 || values.length - count < 3) return undefined;
  const cause = `the columns ${values[0] + 1} to ${values[count - 1] + 1} are unlike the rest, and may describe the rows.`;
  const remedies = [
    {
      hint: "To paint only the rest, choose them",
      settings: { columns: `${values[count] + 1}..` },
    },
  ];
  return { topic: "columns", place: {}, cause, remedies };
}

/** A last column that is called a total, and was painted since it holds no sums. */
function lastColumn(
  { width, rowLabels, columnLabels = [] }: Grid,
  { names, values }: ColumnRoles,
): Doubt | undefined {
  const column = columnLabels.at(-1);
  if (width < 3 || !isTotalLabel(column) || column === rowLabels?.at(-1) || column === "ALL")
    return undefined;
  const remedies = [
    {
      hint: "If it is a margin, drop it",
      settings: {
        drop: listOf(
          names,
          values.filter((at) => names[at] === column),
        ),
      },
    },
  ];
  const cause = "this column was painted, since it is not the sum of the others.";
  return { topic: "columns", place: { column }, cause, remedies };
}

/** A first column of values that may name or describe the rows. */
function firstColumn(
  { values, labels, names, isNamed }: ColumnRoles,
  frame: TableFrame,
): Doubt | undefined {
  if (values.length < 2) return undefined;
  const [at] = values;
  const numbers = numbersIn(frame.body.map(({ cells }) => cells[at]));
  const remedies: Remedy[] = [];
  if (labels.length === 0) {
    const others = values
      .slice(1, 20)
      .map((each) => numbersIn(frame.body.map(({ cells }) => cells[each])));
    const isOnlyOrder =
      isMonotone(numbers) &&
      numbers.length > 2 &&
      !others.every(isMonotone) &&
      (numbers.length > 3 || numbers.every(Number.isInteger));
    const isSeries = isNamed
      ? isOnlyOrder || (isEvenlySpaced(numbers) && numbers.length > 4)
      : isEvenlySpaced(numbers) && isYears(numbers);
    // What was taken for a title may be a header that names only this column.
    const above = frame.preamble.at(-1);
    const isHeaded =
      !isNamed &&
      above?.line === frame.after &&
      above.cells.length === frame.width &&
      new Set(numbers).size === numbers.length;
    if (isSeries || isHeaded)
      remedies.push({ hint: "If it names the rows, say so", settings: { rowLabels: true } });
  } else if (
    !frame.groups &&
    values.some((each) => !isDescriptive(names, each)) &&
    (isDescriptive(names, at) || at < (findSeries(names)?.start ?? 0))
  ) {
    remedies.push(
      {
        hint: "If it describes the rows, make it a label",
        settings: { labelColumns: listOf(names, [...labels, at]) },
      },
      { hint: "Or drop it", settings: { drop: listOf(names, [at]) } },
    );
  }
  const place = { column: names[at] || at + 1 };
  return remedies.length > 0
    ? { topic: "columns", place, cause: "this column was read as values.", remedies }
    : undefined;
}
