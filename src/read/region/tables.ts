import { columnsNamed, entriesOf } from "../cell/names.ts";
import { peek } from "../input/peek.ts";
import { allowedValues } from "../options.ts";
import { columnLetters } from "../range.ts";
import type { Reading } from "../reading.ts";
import { cutRow, mapRows, type Row, type RowBatches } from "../table.ts";
import { TableBody } from "./body.ts";
import { roughFrame } from "./frame.ts";
import { asText, isFilled, type TextRow } from "./sample.ts";
import { sideBySide, type ColumnSpan } from "./side-by-side.ts";

/** How much of a table is looked at to find its regions. */
const SAMPLE = { rows: 200, cells: 100_000, leastRows: 4 };

interface SampledRows {
  /** The first rows, from the first that holds anything. */
  sample: Row[];
  /** All the rows, the sample included. */
  rows: RowBatches;
  /** Whether the sample is all of them. */
  isWhole: boolean;
}

export async function sampled(batches: RowBatches): Promise<SampledRows> {
  let rowCount = 0;
  let cellCount = 0;
  const isEnough = (): boolean =>
    rowCount >= (cellCount > SAMPLE.cells ? SAMPLE.leastRows : SAMPLE.rows);
  const [head, rows] = await peek(batches, (batch) => {
    rowCount += batch.filter(isFilled).length;
    for (const { cells } of batch) cellCount += cells.length;
    return isEnough();
  });
  const seen = head.flat();
  const first = seen.findIndex(isFilled);
  return {
    sample: first < 0 ? [] : seen.slice(first, first + SAMPLE.rows),
    rows,
    isWhole: !isEnough() && seen.length - first <= SAMPLE.rows,
  };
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
    const all = await sampled(batches);
    if (all.sample.length === 0 && passed > 0) reading.lacksTable(passed);
    if (all.sample.length === 0)
      reading.fail({}, `there is no data in ${reading.range ? "that range" : "it"}.`);
    const texts = all.sample.map(asText);
    const spans = reading.range ? [] : sideBySide(texts, reading.options.na);
    const tables = spans.filter((span) => span.hasNumbers);
    const parts =
      tables.length > 0 ? tables.map((span) => texts.map((row) => cutRow(row, span))) : [texts];
    const index = wantedAmong(parts, passed, reading);
    const place = { isFirst: passed === 0 && !index, nextTable: passed + parts.length + 1 };
    if (index === -1) {
      passed += parts.length;
      batches = await new TableBody(roughFrame(texts, reading), reading).passOver(all.rows);
      continue;
    }
    if (index === undefined || tables.length === 0) return { ...all, ...place };
    const other = (tables.length > 1 ? tables : spans).find((span) => span !== tables[index])!;
    if (reading.table === undefined) tellOf(other, passed + tables.indexOf(other) + 1, reading);
    return { ...(await sampled(mapRows(all.rows, (row) => cutRow(row, tables[index])))), ...place };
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
        : rows.some(isFilled) && roughFrame(rows, reading).preamble.some(holdsTitle),
    );
  }
  const listed = [options.labelColumns, options.columns, options.drop, options.tracks]
    .flatMap((list) => entriesOf(list, []))
    .flatMap((entry) => entry.split(".."));
  const names = [...listed, ...(reading.recordColumns ?? []), ...allowedValues(options).keys()];
  const holdsAll = (rows: TextRow[], at: number): boolean => {
    const cells = rows.flatMap((row) => row.cells);
    // Columns given by number, and the open ends of ranges, count within the first table.
    const isPlace = (name: string): boolean => at === 0 && Number(name) <= rows[0].cells.length;
    return names.every((name) => isPlace(name) || columnsNamed(cells, name).length > 0);
  };
  const index = tables.findIndex(holdsAll);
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
