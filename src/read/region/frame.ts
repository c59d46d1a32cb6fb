import { extentOf, kindOf } from "../cell/cell.ts";
import type { Remedy } from "../doubt.ts";
import type { Reading } from "../reading.ts";
import type { RawTable, Row, Schema } from "../table.ts";
import { findHeader, headerOf, noHeader, type TableHeader } from "./header-rows.ts";
import { recordsHeader, type WantedColumn } from "./header.ts";
import { declaredMissing, isWordy, mayBeHeader, withoutPreamble } from "./preamble.ts";
import { tableStart, type TableStart } from "./table-start.ts";
import {
  asText,
  commonest,
  firstTable,
  hasNumber,
  indentOf,
  isFilled,
  isSameRow,
  type TextRow,
} from "./sample.ts";

/** Where a table lies among the rows of a file. */
export interface TableFrame extends Omit<Schema, "traits">, TableHeader {
  preamble: TextRow[];
  /** How many empty columns lie to the left of the table. */
  margin: number;
  /** The line after which the body starts. */
  after: number;
  /** The first rows of the body. */
  body: readonly Row[];
  /** The marks for a missing value that the preamble declares. */
  missing?: string[];
  /** Whether runs of spaces separate the fields. */
  isSpaced?: boolean;
}

/** The frame of a table whose format leaves nothing to find. */
export function frameOf(schema: Schema, body: readonly Row[]): TableFrame {
  return { ...noHeader(), ...schema, preamble: [], margin: 0, after: -1, body };
}

/** A name for each column, which is empty if the table has no header. */
export function namesOf({ names, width }: Schema): string[] {
  return names ?? Array<string>(width).fill("");
}

/** Finds the preamble and the header in a table's first rows. Records give the columns `wanted`. */
export function findFrame(
  sample: readonly Row[],
  table: RawTable,
  reading: Reading,
  wanted?: readonly WantedColumn[],
): TableFrame {
  const rows = reading.range ? squared(sample.map(asText)) : sample.map(asText);
  const frame =
    wanted && reading.options.headerRows === undefined
      ? recordsFrame(rows, table.comment, wanted, reading)
      : wideFrame(ownRows(rows, reading), table.comment, reading);
  const { preamble, header } = frame;
  const comments = (table.comments ?? []).map((text) => ({ cells: [text], line: 0 }));
  const missing = [...comments, ...preamble].flatMap((row) => declaredMissing(row) ?? []);
  if (missing.length > 0)
    reading.omit({}, `${missing.join(" and ")} was read as missing, as the preamble says.`);
  const top = header[0]?.line ?? frame.after + 1;
  const isPassedOver = reading.table ?? reading.range;
  if (top > 1) reading.note(isPassedOver ? "Passed over" : "Preamble", reading.lines(1, top - 1));
  if (header.length > 0) reading.note("Header", reading.lines(top, frame.after));
  return { ...frame, missing, isSpaced: table.delimiter === " " };
}

/** Enough of a frame to tell where a table ends, for one that is not to be read. */
export function roughFrame(sample: readonly TextRow[], { options }: Reading): TableFrame {
  const rows = firstTable(sample);
  const [first = rows[0], ...rest] = withoutPreamble(rows, options.na).filter(isFilled);
  const width = commonest((rest.length > 0 ? rest : [first]).map(({ cells }) => cells.length));
  return framed(rows, first, { ...noHeader(), header: [first] }, width);
}

/** The rows that belong to the first table. In a range with a last row, they all do. */
function ownRows(rows: TextRow[], { range }: Reading): TextRow[] {
  return Number.isFinite(range?.bottom) ? rows : firstTable(rows);
}

/** Pads short rows, as a spreadsheet shows them. A header that is one short, as R writes it, stays so. */
function squared(rows: TextRow[]): TextRow[] {
  const length = Math.max(...rows.map(({ cells }) => cells.length));
  return rows.map((row, at) =>
    at === 0 && row.cells.length === length - 1 && !hasNumber(row)
      ? row
      : { ...row, cells: Array.from({ length }, (_, column) => row.cells[column] ?? "") },
  );
}

function wideFrame(sample: TextRow[], comment: TextRow | undefined, reading: Reading): TableFrame {
  const { header, headerRows, skip, range, na } = reading.options;
  const isBare = header === false || headerRows === 0;
  const isStartGiven = isBare || (skip ?? range) !== undefined;
  const { start: first, strays }: TableStart = isStartGiven
    ? { start: sample[0], strays: [] }
    : tableStart(sample, na);
  let start = first;
  let rows = sample.filter((row) => row.line < start.line || !strays.includes(row));
  if (strays.length > 0)
    reading.omit(
      { line: strays[0].line },
      `the text in ${reading.lines(strays[0].line, strays.at(-1)!.line)} was left out.`,
    );
  const isNamedAbove = comment?.cells.length === start.cells.length && isWordy(comment, na);
  if (isNamedAbove && !isBare && !isWordy(start, na)) {
    rows = [comment, ...rows.slice(rows.indexOf(start))];
    start = comment;
  }
  const filled = rows.slice(rows.indexOf(start)).filter(isFilled);
  const margin = emptyMargin(filled);
  const found = isBare ? noHeader() : findHeader(rows, start, margin, reading);
  const width = found.names?.length ?? (range ? start.cells.length : unnamedWidth(filled));
  const frame = framed(rows, start, found, width);
  if (strays.length + reading.doubts.length === 0)
    doubtPreamble(frame, start.cells[margin], reading);
  return { ...frame, margin, after: Math.max(frame.after, strays.at(-1)?.line ?? 0) };
}

/** Tells of a row above the table that may belong to it. `corner` is the table's first cell. */
function doubtPreamble(
  { preamble, names, width }: TableFrame,
  corner: string,
  reading: Reading,
): void {
  const { na } = reading.options;
  const above = preamble.at(-1);
  if (!above) return;
  const doubt = (cause: string, ...remedies: Remedy[]): number =>
    reading.doubts.push({ topic: "omission", place: { line: above.line }, cause, remedies });
  if (mayBeHeader(above, width, na)) {
    doubt("this row was left out.", {
      hint: "If the header starts here, say so",
      settings: { skip: above.line - 1 },
    });
  } else if (!names && kindOf(corner, na) === "word") {
    doubt(
      "this was left out as a title.",
      { hint: "If it is a row, say so", settings: { header: false } },
      { hint: "If the next row is the header, say that", settings: { header: true } },
    );
  }
}

function recordsFrame(
  sample: TextRow[],
  comment: TextRow | undefined,
  wanted: readonly WantedColumn[],
  reading: Reading,
): TableFrame {
  const rows = comment ? [comment, ...sample] : sample;
  const header =
    reading.options.header === false ? undefined : recordsHeader(rows, wanted, reading);
  if (!header) return framed(sample, sample[0], noHeader(), sample[0].cells.length);
  const at = rows.indexOf(header);
  const [, ...below] = ownRows(rows.slice(at), reading);
  const found = headerOf(header, below.filter(isFilled), reading);
  if (rows.slice(0, at).filter(hasNumber).length > 2) {
    reading.warn({ line: header.line }, "the table starts here, and the rows above were left out.");
  }
  return framed([...rows.slice(0, at + 1), ...below], header, found, found.names!.length);
}

function framed(
  rows: readonly TextRow[],
  start: TextRow,
  found: TableHeader,
  width: number,
): TableFrame {
  const after = found.header.at(-1)?.line ?? start.line - 1;
  const top = (found.header[0] ?? start).line;
  const isBody = (row: TextRow): boolean =>
    row.line > after &&
    row.cells.length >= width &&
    isFilled(row) &&
    !found.header.some((each) => isSameRow(each, row));
  const preamble = rows.filter((row) => row.line < top && isFilled(row));
  return { ...found, width, after, margin: 0, preamble, body: rows.filter(isBody) };
}

/** How many empty columns lie to the left of a table that starts in the middle of a sheet. */
function emptyMargin(filled: readonly TextRow[]): number {
  const isHeaded = filled[0].cells.some((cell) => kindOf(cell) === "word");
  if (filled.length < 2 || !(isHeaded || indentOf(filled[0]) > indentOf(filled[1]))) return 0;
  // Notes below the table may start further left.
  const last = filled.findLastIndex(hasNumber);
  const rows = last > 1 ? filled.slice(0, last + 1) : filled;
  return Math.min(...rows.map(indentOf));
}

/** One empty last column comes from a separator that ends each line. More are missing values. */
function unnamedWidth(rows: readonly TextRow[]): number {
  const { length } = rows[0].cells;
  const extent = Math.max(...rows.map((row) => extentOf(row.cells)));
  return extent === length - 1 ? extent : length;
}
