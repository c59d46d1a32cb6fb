import { extentOf, isEmpty, kindOf, mostlyWords } from "../cell/cell.ts";
import { columnsNamed, countNamed, entriesOf } from "../cell/names.ts";
import { peek } from "../input/peek.ts";
import { allowedValues } from "../options.ts";
import { columnLetters } from "../range.ts";
import type { Reading } from "../reading.ts";
import { cutRow, mapRows, type Row, type RowBatches } from "../table.ts";
import { TableBody } from "./body.ts";
import { roughFrame } from "./frame.ts";
import { tableStart } from "./table-start.ts";
import { asText, filledCells, firstTable, hasNumber, isFilled, type TextRow } from "./sample.ts";

/** How much of a table is looked at to find its regions. */
const SAMPLE = { rows: 200, cells: 100_000, leastRows: 4 };

interface SampledRows {
  /** The first rows, from the first that holds anything. */
  sample: Row[];
  /** All the rows, the sample included. */
  rows: RowBatches;
}

/** The columns that one of several tables side by side takes up. */
interface ColumnSpan {
  left: number;
  right: number;
  hasNumbers: boolean;
}

export async function sampled(batches: RowBatches): Promise<SampledRows> {
  let rowCount = 0;
  let cellCount = 0;
  const [head, rows] = await peek(batches, (batch) => {
    rowCount += batch.filter(isFilled).length;
    for (const { cells } of batch) cellCount += cells.length;
    return rowCount >= (cellCount > SAMPLE.cells ? SAMPLE.leastRows : SAMPLE.rows);
  });
  const seen = head.flat();
  const first = seen.findIndex(isFilled);
  return { sample: first < 0 ? [] : seen.slice(first, first + SAMPLE.rows), rows };
}

/**
 * Finds the table that the options ask for, among those that lie beside and below each other. They
 * are numbered in reading order. `nextTable` is the number of the first one below it.
 */
export async function chooseTable(
  batches: RowBatches,
  reading: Reading,
): Promise<SampledRows & { isFirst: boolean; nextTable: number }> {
  for (let passed = 0; ;) {
    const { sample, rows } = await sampled(batches);
    if (sample.length === 0 && passed > 0) reading.lacksTable(passed);
    if (sample.length === 0)
      reading.fail({}, `there is no data in ${reading.range ? "that range" : "it"}.`);
    const texts = sample.map(asText);
    const spans = reading.range ? [] : sideBySide(texts, reading);
    const tables = spans.filter((span) => span.hasNumbers);
    const count = Math.max(tables.length, 1);
    const parts =
      tables.length > 0
        ? tables.map((span) => texts.map((row) => asText(cutRow(row, span))))
        : [texts];
    const index = wantedAmong(parts, passed, reading);
    if (index === undefined || index >= 0) {
      const span = index === undefined ? undefined : tables[index];
      const other = spans.find((each) => each !== span && (each.hasNumbers || tables.length === 1));
      const place = { isFirst: passed === 0 && !index, nextTable: passed + count + 1 };
      if (!span || !other) return { sample, rows, ...place };
      if (reading.table === undefined) tellOf(other, passed + tables.indexOf(other) + 1, reading);
      return { ...(await sampled(mapRows(rows, (row) => cutRow(row, span)))), ...place };
    }
    passed += count;
    batches = await new TableBody(roughFrame(texts, reading), reading).passOver(rows);
  }
}

/** Which of some tables is wanted: -1 for none, and undefined if the options name columns of several. */
function wantedAmong(tables: TextRow[][], passed: number, reading: Reading): number | undefined {
  const { table, options } = reading;
  if (table !== undefined) {
    const holdsTitle = ({ cells }: TextRow): boolean =>
      cells.join(" ").toLowerCase().includes(table.toLowerCase());
    return tables.findIndex((rows, at) =>
      /^\d+$/.test(table)
        ? Number(table) === passed + at + 1
        : rows.length > 0 && roughFrame(rows, reading).preamble.some(holdsTitle),
    );
  }
  const listed = [options.labelColumns, options.columns, options.drop, options.tracks]
    .flatMap((list) => entriesOf(list, []))
    .flatMap((entry) => entry.split(".."));
  const names = [...listed, ...(reading.recordColumns ?? []), ...allowedValues(options).keys()];
  const holdsAll = (rows: TextRow[], at: number): boolean => {
    const cells = rows.flatMap((row) => row.cells);
    const isPlace = (name: string): boolean => at === 0 && Number(name) <= rows[0].cells.length;
    return (
      countNamed(
        cells,
        names.filter((name) => !isPlace(name)),
      ) === names.filter((name) => !isPlace(name)).length
    );
  };
  const index = tables.length === 1 && names.length === 0 ? 0 : tables.findIndex(holdsAll);
  return index < 0 ? undefined : index;
}

function tellOf({ left, hasNumbers }: ColumnSpan, number: number, reading: Reading): void {
  const where = `from column ${columnLetters(left)}`;
  reading.note(hasNumbers ? "Table beside" : "Notes beside", where);
  if (!hasNumbers) return reading.omit({}, `the text beside the table, ${where}, was left out.`);
  const table = [reading.partName ?? [], number].flat().join("#");
  const advice = reading.advice("To read it, name it", { table });
  reading.warn({}, `another table stands beside this one, ${where}, and was left out. ${advice}`);
}

/** Splits the first rows at empty columns, wherever what follows does not continue the same rows. */
function sideBySide(sample: readonly TextRow[], { options }: Reading): ColumnSpan[] {
  const table = firstTable(sample);
  const rows = table
    .slice(table.indexOf(tableStart(table, options.na).start))
    .filter((row) => filledCells(row).length > 1 || hasNumber(row));
  const isUsed: boolean[] = [];
  for (const { cells } of rows) cells.forEach((cell, at) => (isUsed[at] ||= !isEmpty(cell)));
  const spans: ColumnSpan[] = [];
  let before: TextRow[] = [];
  for (let left = isUsed.indexOf(true), end; left >= 0; left = isUsed.indexOf(true, end)) {
    for (end = left; isUsed[end];) end++;
    if (spans.length === 0 && isUsed.indexOf(true, end) < 0) break;
    const part = rows.map(({ cells, line }) => ({ cells: cells.slice(left, end), line }));
    if (spans.length === 0 || (spans.at(-1)!.hasNumbers && isSeparate(before, part))) {
      if (spans.length > 0) spans.at(-1)!.right = isUsed.lastIndexOf(true, left - 1);
      spans.push({ left: spans.length > 0 ? left : 0, right: Infinity, hasNumbers: false });
      before = part;
    } else if (!spans.at(-1)!.hasNumbers) {
      // Labels or notes to the left of the numbers belong with them.
      before = before.map((row, at) => ({
        ...row,
        cells: [...row.cells.slice(0, 1), ...part[at].cells],
      }));
    }
    spans.at(-1)!.hasNumbers ||= before.some(hasNumber);
  }
  return spans.length > 1 ? spans : [];
}

/** Whether the cells to the right of an empty column have labels, a header or rows of their own. */
function isSeparate(left: readonly TextRow[], right: readonly TextRow[]): boolean {
  const [leftTop, rightTop] = [left, right].map((rows) => rows.findIndex(isFilled));
  const firsts = (rows: readonly TextRow[]): string[] =>
    rows.filter((_, at) => hasNumber(left[at]) && at > leftTop).map(({ cells }) => cells[0]);
  if (
    !left.some(({ cells }) => cells.some((cell) => kindOf(cell) === "word")) &&
    left[leftTop].cells[0]
  )
    return false;
  if (!right.some(hasNumber)) return mostlyWords(firsts(left)) || firsts(right).some(isEmpty);
  const [corner] = right[rightTop].cells;
  return (
    mostlyWords(firsts(right)) ||
    right.some((row, at) => hasNumber(row) && extentOf(left[at].cells) === 0 && at > leftTop) ||
    (rightTop > leftTop && hasNumber(left[rightTop]) && hasNumber(left[rightTop - 1])) ||
    corner === "" ||
    (columnsNamed([left[leftTop].cells[0]], corner).length > 0 && kindOf(corner) === "word")
  );
}
