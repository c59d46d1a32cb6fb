import type { Grid } from "../../../grid/grid.ts";
import type { Builder } from "../../build/builder.ts";
import { CellReader } from "../../cell/cell-reader.ts";
import { extentOf, kindOf, type Row } from "../../cell/cell.ts";
import { detectDelimiter } from "./delimiter.ts";
import { columnsNamed, LongForm } from "../../build/long-form.ts";
import { alignHeader, matrixLayout } from "../../region/matrix-layout.ts";
import { Matrix } from "../../build/matrix.ts";
import { peek } from "../../input/peek.ts";
import { isUnits, isWordy, withoutPreamble } from "../../region/preamble.ts";
import type { Reading } from "../../reading.ts";
import { splitRows } from "./split-rows.ts";
import type { Table } from "../../build/table.ts";
import { TableBody, type BodyShape } from "../../region/table-body.ts";
import type { Text } from "../../input/text.ts";

type TextRow = Row<string>;

/** How much of a file is looked at to work out its layout. */
const SAMPLE = { rows: 200, cells: 100_000, leastRows: 4 };

/** Reads CSV, TSV or space-separated text, as a stream. */
export async function readDelimited(
  text: Text,
  reading: Reading,
  builder: Builder | undefined,
): Promise<Grid> {
  const delimiter = reading.options.delimiter ?? text.separator ?? detectDelimiter(text.head);
  // To the parser, a quote after ", " is mid-field unless the space belongs to the delimiter.
  const isPadded = text.head.includes(`${delimiter} "`) && isAlwaysPadded(text.head, delimiter);
  const split = splitRows(text.chunks, isPadded ? `${delimiter} ` : delimiter, text.line, reading);
  let [rowCount, cellCount] = [0, 0];
  const [head] = await peek(split, (rows) => {
    for (const { cells } of rows) {
      rowCount += extentOf(cells) > 0 ? 1 : 0;
      cellCount += cells.length;
    }
    return rowCount >= (cellCount > SAMPLE.cells ? SAMPLE.leastRows : SAMPLE.rows);
  });
  const rows = head.flat();
  const first = rows.findIndex(({ cells }) => extentOf(cells) > 0);
  if (first < 0) reading.fail({}, "there is no data in it.");
  const sample = rows.slice(first, first + SAMPLE.rows);
  const names = commentedNames(text, delimiter);
  const reader = new CellReader(reading, delimiter);
  const { table, after, ...shape } = builder
    ? longForm(sample, names, reading, reader, builder)
    : matrix(sample, names, reading, reader);
  const body = new TableBody(table, shape, reading);
  const below = rows.filter((row) => row.line > after);
  if (
    below.length > 1 &&
    below[0] !== sample[0] &&
    isUnits(below[0], below.slice(1, SAMPLE.rows))
  ) {
    reading.warn(
      { line: below.shift()?.line },
      "this row was left out, as it seems to give units.",
    );
  }
  for (const row of below) body.add(row);
  for await (const batch of split) for (const row of batch) body.add(row);
  return body.finish();
}

/** A table, and the line after which its body starts. */
type Start = BodyShape & { table: Table; after: number };

function matrix(
  sample: TextRow[],
  commented: TextRow | undefined,
  reading: Reading,
  reader: CellReader,
): Start {
  const { header, skip, na } = reading.options;
  let rows = header === false || skip !== undefined ? sample : withoutPreamble(sample, na);
  const isNamedAbove =
    commented?.cells.length === rows[0].cells.length && !isWordy(rows[0], na) && header !== false;
  if (isNamedAbove && isWordy(commented, na)) rows = [commented, ...rows];
  const { hasHeader, ...shape } = matrixLayout(rows, reading);
  if (!hasHeader && shape.labelAt !== undefined && rows[0] !== sample[0]) {
    const advice = "If it is a row, set header to false (--no-header).";
    reading.warn({ line: sample[0].line }, `this was left out as a title. ${advice}`);
  }
  return {
    table: new Matrix(reading, reader, shape),
    after: hasHeader ? rows[0].line : rows[0].line - 1,
    width: Math.max(shape.start + shape.width, (shape.labelAt ?? -1) + 1),
    keepsEmptyRows: shape.labelAt === undefined,
  };
}

function longForm(
  sample: TextRow[],
  commented: TextRow | undefined,
  reading: Reading,
  reader: CellReader,
  builder: Builder,
): Start {
  const rows = commented ? [commented, ...sample] : sample;
  const header = findHeader(rows, reading, builder);
  const below = rows.filter((row) => header && row.line > header.line);
  const names = header ? alignHeader(header, below, reading) : sample[0].cells.map(() => "");
  return {
    table: new LongForm(reading, reader, builder, names),
    after: header?.line ?? 0,
    width: names.length,
    keepsEmptyRows: false,
  };
}

/** The row that names the most of the wanted columns, or failing that, one that looks the part. */
function findHeader(rows: TextRow[], reading: Reading, { columns }: Builder): TextRow | undefined {
  const { header, na } = reading.options;
  if (header === false) return undefined;
  const wanted = columns.filter((column) => column !== undefined);
  const named = wanted.filter(({ name }) => kindOf(name) !== "number");
  const scores = rows.map(
    ({ cells }) => named.filter(({ name }) => columnsNamed(cells, name).length > 0).length,
  );
  const best = Math.max(...scores);
  if (best > 0) return rows[scores.indexOf(best)];
  const [first] = withoutPreamble(rows, na);
  if (header || named.length > 0) return header || isWordy(first, na) ? first : undefined;
  // With columns given by number, a header shows as a word where numbers should be.
  const valued = wanted.filter(({ role }) => role !== "label");
  const isName = (cell: string): boolean => kindOf(cell, na) === "word" && !/\d/.test(cell);
  if (valued.length > 0) {
    return valued.every(({ name }) => isName(first.cells[Number(name) - 1])) ? first : undefined;
  }
  if (!first.cells.every(isName)) return undefined;
  const advice = "Set header (--header or --no-header).";
  reading.fail({ line: first.line }, `this row could be column names or a record. ${advice}`);
}

/** The last comment above the table, where NumPy writes the columns' names. */
function commentedNames({ comment, line }: Text, delimiter: string): TextRow | undefined {
  if (comment === undefined) return undefined;
  return { cells: comment.trim().split(delimiter === " " ? /\s+/ : delimiter), line: line - 1 };
}

function isAlwaysPadded(head: string, delimiter: string): boolean {
  const [, ...fields] = head.replace(/"[^"]*"/g, "q").split(delimiter);
  return delimiter !== " " && fields.slice(0, -1).every((field) => field.startsWith(" "));
}
