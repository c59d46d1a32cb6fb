import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { isProse } from "../cell/cell.ts";
import { listOf, nameColumns } from "../cell/names.ts";
import {
  isEvenlySpaced,
  isMonotone,
  isOneKind,
  isYears,
  numbersIn,
  risesInGroups,
  standsApart,
} from "../cell/series.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { Doubt, Remedy } from "../doubt.ts";
import type { Reading } from "../reading.ts";
import { findSeries, isDescriptive } from "../region/column-names.ts";
import type { ColumnRoles } from "../region/columns.ts";
import type { TableFrame } from "../region/frame.ts";
import type { Evidence } from "./evidence.ts";
import { RecordKeys } from "./records.ts";

/** A strip has at least so many rows, at most so many columns, and so many rows for each column. */
const STRIP = { rows: 50, columns: 8, ratio: 12 };

/** What is odd about a wide table as it was read, the most serious first. */
export function suspicionsOf(grid: Grid, evidence: Evidence, reading: Reading): Doubt[] {
  const { options } = reading;
  const [columns, frame] = [evidence.columns!, evidence.frame!];
  if (grid.values.length === 0) return [];
  const layout = evidence.table.schema ? undefined : oddLayout(grid, columns, frame, reading);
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
    );
  }
  return doubts.filter((doubt) => doubt !== undefined);
}

/** A sign that the header, the labels or the end of the table were misplaced. */
function oddLayout(
  grid: Grid,
  columns: ColumnRoles,
  { body }: TableFrame,
  { options }: Reading,
): string | undefined {
  const { width, height, rowLabels = [], columnLabels = [] } = grid;
  const rowAt = (y: number): number[] =>
    Array.from(grid.values.slice(y * width, (y + 1) * width) as Float64Array);
  const named = columnLabels.filter(Boolean).length;
  if (columns.isNamed && width > 1 && named < width) return "some columns have no name.";
  if (rowLabels.filter((label) => label === "").length * 2 > height)
    return "most rows have no label.";
  const used = [...columns.labels, ...columns.values];
  const isFilled = (at: number): boolean => body.some(({ cells }) => cells[at] !== "");
  const isGap = (at: number, i: number, all: number[]): boolean =>
    columns.isNamed &&
    !columns.names[at] &&
    !isFilled(at) &&
    all.slice(0, i).some(isFilled) &&
    all.slice(i).some(isFilled);
  if (used.length < 200 && [columns.labels, columns.values].some((all) => all.some(isGap)))
    return "an empty column lies within the table.";
  const isNames = (y: number): boolean => width > 1 && !rowAt(y).some(Number.isNaN);
  const firstValues = rowAt(0).map(String);
  if (
    new Set(columnLabels).size < named &&
    !grid.xAxis?.groups &&
    isNames(0) &&
    risesInGroups(firstValues, columnLabels)
  )
    return "the columns' names repeat, and the first row may tell them apart.";
  const labels = rowLabels.slice(0, 20);
  const lastWord = labels.findLastIndex((label) => isProse(label) && !isTotalLabel(label));
  if (
    lastWord >= 0 &&
    lastWord < 8 &&
    isNames(lastWord) &&
    isMonotone(rowAt(lastWord)) &&
    standsApart(labels[lastWord], labels.slice(lastWord + 1))
  )
    return `the row ${show(labels[lastWord])} may be a header.`;
  const last = rowLabels.at(-1) ?? "";
  const isEmpty = (y: number): boolean => rowAt(y).every(Number.isNaN);
  // Years still to come have no values either, so the label must be unlike the first ones.
  if (
    grid.rowLabels &&
    height > 2 &&
    isEmpty(height - 1) &&
    !isOneKind([last, ...labels.slice(0, 2)])
  )
    return `the last row, ${show(last)}, has no values and may be a note.`;
  if (isTotalLabel(last) && last !== columnLabels.at(-1) && height > 2 && !options.keepTotals)
    return `the row ${show(last)} was painted, since it is not the sum of the others.`;
  return undefined;
}

/** A sign that each row is a record, which a pivot or bins would make a better heatmap of. */
function likeRecords(grid: Grid, evidence: Evidence, reading: Reading): string | undefined {
  const { width, height, rowLabels } = grid;
  const { values, names } = evidence.columns!;
  const labels = (rowLabels ?? []).slice(0, 1000).filter(Boolean);
  const distinct = new Set(labels).size;
  if (distinct > 0 && distinct * 2 <= labels.length && (distinct > 1 || height > STRIP.rows))
    return "the rows' labels repeat.";
  if (width > STRIP.columns || findSeries(names)) return undefined;
  const keys = new RecordKeys(evidence, evidence.rows(), reading);
  const [pair] = keys.pairs;
  const isStrip = height >= STRIP.rows && height >= STRIP.ratio * width;
  if (pair?.isCrossed) {
    const { x, y, density } = pair;
    // Columns of small counts may happen to pair up, but seldom so fully, and in order.
    const isPainted = values.includes(x.at) || values.includes(y.at);
    const isPlain = height >= 6 && density >= 0.75 && (x.isSorted || y.isSorted);
    if (isStrip || (isPainted ? isPlain : width === 1))
      return `the columns ${nameColumns(
        names,
        [y.at, x.at].sort((a, b) => a - b),
      )} look like keys.`;
  }
  return isStrip && (keys.dates || !rowLabels) ? "this makes a long thin strip." : undefined;
}

/** Labels that repeat may be outer ones, whose inner labels are numbers. */
function innerLabel({ rowLabels, height }: Grid, { names, labels, values }: ColumnRoles): Remedy[] {
  if (labels.length === 0 || values.length < 3 || new Set(rowLabels).size === height) return [];
  const settings = { labelColumns: listOf(names, [...labels, values[0]]) };
  const accepts = (grid: Grid): boolean => new Set(grid.rowLabels).size === grid.height;
  return [{ hint: "If the next column labels them too, say so", settings, accepts }];
}

/** In a table with no header, first columns of settings, such as a frequency, before the readings. */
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
