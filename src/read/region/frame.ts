import { cellText, extentOf, isEmpty, kindOf } from "../cell/cell.ts";
import type { Reading } from "../reading.ts";
import type { Row, Schema, Table } from "../table.ts";
import { endsWithMonths } from "./column-names.ts";
import { findHeader, headerOf, noHeader, type Header } from "./header-rows.ts";
import { recordsHeader } from "./header.ts";
import {
  declaredMissing,
  isSentence,
  isWordy,
  mayBeHeader,
  startBelowClutter,
  withoutPreamble,
} from "./preamble.ts";
import { commonest, firstTable, hasNumber, isFilled, isSameRow, type TextRow } from "./sample.ts";

/** Where a table lies among the rows of a file. */
export interface Frame extends Omit<Schema, "traits">, Header {
  preamble: TextRow[];
  /** How many empty columns lie to the left of it. */
  margin: number;
  /** The line after which the body starts. */
  after: number;
  /** The first rows of the body. */
  body: readonly Row[];
  /** The marks for a missing value that the preamble declares. */
  missing?: string[];
  /** The line on which the table might start instead, if its first rows are ragged. */
  otherStart?: number;
  /** Whether the last row may lack its last cells: between spaces, months to come leave no trace. */
  mayStopEarly?: boolean;
}

/** The frame of a table whose format leaves nothing to find. */
export function frameOf(schema: Schema, body: readonly Row[]): Frame {
  return { ...noHeader(), ...schema, preamble: [], margin: 0, after: -1, body };
}

/** Finds the preamble and the header in a sample of a sheet's rows. */
export function findFrame(sample: readonly Row[], table: Table, reading: Reading): Frame {
  const rows = sample.map(asText);
  const frame =
    reading.plan && reading.options.headerRows === undefined
      ? recordsFrame(rows, table.comment, reading)
      : matrixFrame(firstTable(rows), table.comment, reading);
  const { preamble, header } = frame;
  const comments = (table.comments ?? []).map((text) => ({ cells: [text], line: 0 }));
  const missing = [...comments, ...preamble].flatMap((row) => declaredMissing(row) ?? []);
  if (missing.length > 0)
    reading.warn({}, `${missing.join(" and ")} was read as missing, as the preamble says.`);
  const top = header[0]?.line ?? frame.after + 1;
  if (top > 1) reading.noteLines(reading.tableNumber > 1 ? "Passed over" : "Preamble", 1, top - 1);
  if (header.length > 0) reading.noteLines("Header", top, frame.after);
  const mayStopEarly = table.delimiter === " " && endsWithMonths(frame.names ?? []);
  return { ...frame, missing, mayStopEarly };
}

/** Enough of a frame to tell where a table ends, for one that is not to be read. */
export function roughFrame(sample: readonly Row[], { options }: Reading): Frame {
  const rows = firstTable(sample.map(asText));
  const [first, ...rest] = withoutPreamble(rows, options.na).filter(isFilled);
  const width = commonest((rest.length > 0 ? rest : [first]).map(({ cells }) => cells.length));
  return framed(rows, first, { ...noHeader(), header: [first] }, width);
}

function matrixFrame(rows: TextRow[], comment: TextRow | undefined, reading: Reading): Frame {
  const { header, headerRows, skip, na } = reading.options;
  const isBare = header === false || headerRows === 0;
  let [start] = isBare || skip !== undefined ? rows : withoutPreamble(rows, na);
  const other = startBelowClutter(rows.slice(rows.indexOf(start)), na);
  if (other && skip === undefined && !isBare) {
    const clutter = rows.slice(rows.indexOf(start), rows.indexOf(other));
    if (isWordy(other, na) || clutter.every((row) => isSentence(row, na))) {
      reading.warn({ line: start.line }, `the text above line ${other.line} was left out.`);
      start = other;
    }
  }
  const isNamedAbove =
    !isBare &&
    comment?.cells.length === start.cells.length &&
    !isWordy(start, na) &&
    isWordy(comment, na);
  const all = isNamedAbove ? [comment, ...rows.slice(rows.indexOf(start))] : rows;
  if (isNamedAbove) start = comment;
  const filled = all.slice(all.indexOf(start)).filter(isFilled);
  const margin = emptyMargin(filled);
  const found = isBare ? noHeader() : findHeader(all, start, margin, reading);
  if (
    !found.names &&
    start !== rows[0] &&
    start !== other &&
    kindOf(start.cells[margin], na) === "word"
  ) {
    const advice = "If it is a row, set header to false (--no-header).";
    reading.warn({ line: rows[0].line }, `this was left out as a title. ${advice}`);
  }
  const frame = framed(all, start, found, found.names?.length ?? unnamedWidth(filled));
  const above = frame.preamble.at(-1);
  if (above && skip === undefined && mayBeHeader(above, frame.width, na)) {
    const advice = `If the header starts here, set skip (--skip ${above.line - 1}).`;
    reading.warn({ line: above.line }, `this row was left out. ${advice}`);
  }
  return { ...frame, margin, otherStart: other === start ? undefined : other?.line };
}

function recordsFrame(sample: TextRow[], comment: TextRow | undefined, reading: Reading): Frame {
  const rows = comment ? [comment, ...sample] : sample;
  const header =
    reading.options.header === false ? undefined : recordsHeader(rows, reading.plan!, reading);
  if (!header) return framed(sample, sample[0], noHeader(), sample[0].cells.length);
  const at = rows.indexOf(header);
  const [, ...below] = firstTable(rows.slice(at));
  const found = headerOf(header, below.filter(isFilled), reading);
  if (rows.slice(0, at).filter(hasNumber).length > 2) {
    reading.warn({ line: header.line }, "the table starts here, and the rows above were left out.");
  }
  return framed([...rows.slice(0, at + 1), ...below], header, found, found.names!.length);
}

function framed(rows: readonly TextRow[], start: TextRow, found: Header, width: number): Frame {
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

function asText({ cells, line }: Row): TextRow {
  return { cells: cells.map((cell) => cellText(String(cell ?? ""))), line };
}

/** The empty columns to the left of a table that starts in the middle of a sheet. */
function emptyMargin(filled: readonly TextRow[]): number {
  if (filled.length < 2 || !filled[0].cells.some((cell) => kindOf(cell) === "word")) return 0;
  return Math.min(...filled.map(({ cells }) => cells.findIndex((cell) => !isEmpty(cell))));
}

/** One empty last column is a separator that ends each line. More are missing values. */
function unnamedWidth(rows: readonly TextRow[]): number {
  const { length } = rows[0].cells;
  const extent = Math.max(...rows.map((row) => extentOf(row.cells)));
  return extent === length - 1 ? extent : length;
}
