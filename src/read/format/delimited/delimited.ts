import { rowsInRange, type TextInput } from "../../input/text.ts";
import type { Reading } from "../../reading.ts";
import { cutRow, mapRows, type Demand, type RawTable, type Row } from "../../table.ts";
import { detectDelimiter } from "./delimiter.ts";
import { RowSplitter } from "./split-rows.ts";

/** CSV, TSV or space-separated text, as a stream of rows. */
export async function delimitedTable(whole: TextInput, reading: Reading): Promise<RawTable> {
  const { range } = reading;
  const text = range ? await rowsInRange(whole, range) : whole;
  const delimiter = reading.options.delimiter ?? text.separator ?? detectDelimiter(text.head);
  // The parser takes a quote after ", " for a plain character, unless the space is part of the delimiter.
  const isPadded = text.head.includes(`${delimiter} "`) && isAlwaysPadded(text.head, delimiter);
  reading.note(
    "Format",
    `text, with ${delimiter === " " ? "spaces" : JSON.stringify(delimiter)} between fields`,
  );
  const rows = (demand: Demand) =>
    rowsOf(text, isPadded ? `${delimiter} ` : delimiter, demand, reading);
  return {
    // The fast path takes whole lines, so it cannot serve a range.
    rows: range ? () => mapRows(rows({}), (row) => cutRow(row, range)) : rows,
    delimiter,
    comment: commentedNames(text, delimiter),
    comments: text.front,
  };
}

/** The rows of some text, less the plain records that take the fast path once there is one. */
export async function* rowsOf(
  text: TextInput,
  delimiter: string,
  demand: Demand,
  reading: Reading,
): AsyncGenerator<Row<string>[]> {
  const splitter = new RowSplitter(delimiter, text.line, reading);
  reading.lineReached = () => splitter.lastLine;
  const canScan = /^[\t!-~]$/.test(delimiter);
  let scanner: typeof import("./scanner.ts") | undefined;
  for await (const chunk of text.chunks) {
    const fastPath = canScan && chunk !== "" ? demand.fastPath?.() : undefined;
    const lines =
      fastPath && (scanner ??= await import("./scanner.ts")).scan(chunk, delimiter, fastPath);
    if (!fastPath || !lines) {
      yield await splitter.push(chunk);
      continue;
    }
    let done = 0;
    const isOpen = (): boolean => splitter.isBetweenRows && demand.fastPath?.() !== undefined;
    for (const [from, to] of fastPath.pass(lines.count, isOpen)) {
      splitter.line += from - done;
      done = to;
      yield await splitter.push(lines.text(from, to));
    }
    splitter.line += lines.count - done;
    const rows = await splitter.push(lines.text(lines.count));
    if (rows.length > 0) yield rows;
  }
  yield splitter.end();
}

/** The words on each line. */
export function spacedRows(text: TextInput, reading: Reading): AsyncGenerator<Row<string>[]> {
  return rowsOf(text, " ", {}, reading);
}

function commentedNames({ comment, line }: TextInput, delimiter: string): Row<string> | undefined {
  if (comment === undefined) return undefined;
  const cells = comment.trim().split(delimiter === " " ? /\s+/ : delimiter);
  return { cells: cells.map((cell) => cell.trim()), line: line - 1 };
}

function isAlwaysPadded(head: string, delimiter: string): boolean {
  const [, ...fields] = head.replace(/"[^"]*"/g, "q").split(delimiter);
  return delimiter !== " " && fields.slice(0, -1).every((field) => field.startsWith(" "));
}
