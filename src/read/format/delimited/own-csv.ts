import type { Grid } from "../../../grid/grid.ts";
import { detached } from "../../../shape/records/detached.ts";
import { PagedArray } from "../../../shape/records/paged-array.ts";
import { CellReader } from "../../cell/cell-reader.ts";
import { utf8 } from "../../input/bytes.ts";
import type { ByteInput } from "../../input/source.ts";
import type { Reading } from "../../reading.ts";
import type { Row } from "../../table.ts";
import { RowSplitter } from "./split-rows.ts";

// `toCSV` leaves the corner empty, quotes all text and quotes no number. R, pandas and Excel never do
// just that, so such a file needs no guesses, and labels such as "Total", "NA" or " a " stay as they are.

/** The options that say nothing of how to read text. Any other sends the file the usual way. */
const NEUTRAL = new Set(["name", "onProgress", "onWarning", "maxCells", "sort", "keepTotals"]);
/** The header and the rows, once each quoted field has been replaced by "q". */
const NUMBERS = /^(?:,q)+\n(?:q(?:,(?:-?(?:\d+(?:\.\d+)?(?:e[+-]\d+)?|Infinity))?)+\n)*$/;
const WORDS = /^(?:,q)+\n(?:q(?:,q?)+\n)+$/;

/** What the cells hold, if a file's first block is as `toCSV` writes it. */
export function ownCsvKind(
  first: Uint8Array,
  { options }: Reading,
): "numbers" | "words" | undefined {
  const isPlain = Object.entries(options).every(
    ([key, value]) => value === undefined || NEUTRAL.has(key),
  );
  if (!isPlain || utf8(first.subarray(0, 2)) !== ',"') return undefined;
  const text = utf8(first);
  const shape = text.replace(/"(?:[^"]|"")*"/g, "q").replace(/"[^]*/, "");
  const lines = shape.includes("\n")
    ? shape.replace(/[^\n]+$/, "")
    : `${shape.replace(/,$/, "")}\n`;
  if (text.slice(0, -1).includes("\ufffd")) return undefined;
  if (NUMBERS.test(lines)) return "numbers";
  // Other programs quote their numbers too.
  return WORDS.test(lines) && !/\n.*,"-?[\d.,]+"/.test(text) ? "words" : undefined;
}

export async function readOwnCsv(
  input: ByteInput,
  kind: "numbers" | "words",
  reading: Reading,
): Promise<Grid> {
  reading.note("Format", "CSV, as toCSV writes it");
  const splitter = new RowSplitter(",", 1, reading);
  const reader = new CellReader(reading, { decimal: "." });
  const cells = new PagedArray(NaN);
  const categories = new Map<string, number>();
  const rowLabels: string[] = [];
  let columnLabels: string[] | undefined;
  function add({ cells: [label, ...fields], line }: Row<string>): void {
    if (!columnLabels) return void (columnLabels = fields.map(detached));
    const width = columnLabels.length;
    if (fields.length === 0 && label === "") return;
    if (fields.length !== width)
      reading.fail(
        { line },
        `the rows are ragged: this one has ${fields.length + 1} fields, not ${width + 1}.`,
      );
    reading.checkSize({ line }, width, rowLabels.push(detached(label)));
    for (const [at, field] of fields.entries()) {
      if (kind === "words" && field !== "" && !categories.has(field))
        categories.set(detached(field), categories.size);
      const value = kind === "words" ? categories.get(field) : reader.number(field, { line });
      cells.set((rowLabels.length - 1) * width + at, value ?? NaN);
    }
  }
  const decoder = new TextDecoder();
  for await (const block of input.blocks)
    (await splitter.push(decoder.decode(block, { stream: true }))).forEach(add);
  splitter.end().forEach(add);
  const [width, height] = [columnLabels!.length, rowLabels.length];
  const values = new Float64Array(width * height).map((_, at) => cells.get(at));
  cells.release();
  const words = kind === "words" && { categories: [...categories.keys()], hasSeenOrder: true };
  return { width, height, values, rowLabels, columnLabels, ...words };
}
