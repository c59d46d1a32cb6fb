import Papa from "papaparse";
import type { Row } from "../../cell/cell.ts";
import { countLines } from "../../input/decode.ts";
import type { Reading } from "../../reading.ts";

const MIB = 1 << 20;
const MAX_FIELD = MIB;
export const MAX_LINE = 64 * MIB;

/** Splits text into rows of fields, a batch at a time. `line` is the number of its first line. */
export async function* splitRows(
  chunks: AsyncIterable<string>,
  delimiter: string,
  line: number,
  reading: Reading,
): AsyncGenerator<Row<string>[]> {
  const isSpaced = delimiter === " ";
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const parse = (text: string, isPartial: boolean): Papa.ParseResult<string[]> =>
    parser.parse(text, 0, isPartial);

  function checkFields(cells: string[]): void {
    const at = cells.findIndex(
      (cell) => cell.length * 3 > MAX_FIELD && new TextEncoder().encode(cell).length > MAX_FIELD,
    );
    if (at < 0) return;
    const cause = "a field is over the limit of 1 MiB. Is a closing quote missing?";
    reading.fail({ line, column: at + 1 }, cause, "limit");
  }

  function toRows(text: string, { data, errors }: Papa.ParseResult<string[]>): Row<string>[] {
    const hasQuotes = text.includes('"');
    return data.map((fields, index) => {
      if (text.length * 3 > MAX_FIELD) checkFields(fields);
      if (errors[0]?.row === index) {
        const isOpen = errors[0].code === "MissingQuotes";
        const cause = isOpen ? "is never closed" : 'inside a quoted field must be doubled ("")';
        reading.fail({ line }, `a quote ${cause}.`);
      }
      const row = { cells: isSpaced ? fields.filter(Boolean) : fields, line: line++ };
      if (hasQuotes) for (const field of fields) line += countLines(field);
      return row;
    });
  }

  let text = "";
  // An unfinished row is parsed again only once it has doubled, so that a long one stays linear.
  let nextParse = 0;
  for await (const chunk of chunks) {
    text += isSpaced ? chunk.replaceAll("\t", " ") : chunk;
    if (text.length < nextParse) continue;
    const result = parse(text, true);
    yield toRows(text, result);
    // The parser's cursor stops short of a row that it did not finish.
    text = text.slice(result.meta.cursor);
    if (text.length > MAX_LINE) reading.fail({ line }, "a row is over 64 MiB long.", "limit");
    if (text.length > MAX_FIELD) checkFields(parse(text, false).data[0]);
    nextParse = Math.min(text.length * 2, MAX_LINE);
  }
  yield toRows(text, parse(isSpaced ? text.trimEnd() : text.replace(/" +$/, '"'), false));
}
