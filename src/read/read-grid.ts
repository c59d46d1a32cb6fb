import type { Grid } from "../grid/grid.ts";
import { sortGrid } from "../shape/sort-grid.ts";
import { chooseBuilder, type Builder } from "./build/builder.ts";
import { latin1 } from "./input/bytes.ts";
import { decode } from "./input/decode.ts";
import { readDelimited } from "./format/delimited/delimited.ts";
import { readJsonLines } from "./format/json/json-lines.ts";
import { checkJsonSize, readJson } from "./format/json/json.ts";
import { NPY_MAGIC, readNpy } from "./format/npy.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";
import { peek } from "./input/peek.ts";
import { Reading } from "./reading.ts";
import { nameOf, openSource, type Input, type Source } from "./input/source.ts";
import { openText } from "./input/text.ts";

/** Files that people will try, by their first bytes. */
const NOT_READ: [magic: string, cause: string][] = [
  ["PK\x03\x04", "this is a workbook or another zip archive. Save the table as CSV or .npy."],
  ["\xd0\xcf\x11\xe0", "this is an Excel workbook. Save the sheet as CSV."],
  ["\x1f\x8b", "this is compressed with gzip. Pipe it through gunzip."],
  ["PAR1\x15", "this is a Parquet file. Export it as CSV."],
  ["\x89PNG", "this is a picture, not a table."],
];

/**
 * Reads a grid from CSV, TSV, space-separated text, JSON, JSON Lines or NumPy `.npy`. The format,
 * encoding, header and way of writing numbers and dates are detected. Where a file is ambiguous,
 * the error names the option that settles it.
 */
export async function readGrid(source: Source, options: ReadOptions = {}): Promise<Grid> {
  const wanted = "a Blob, a Response, a stream or bytes";
  return (await read(nameOf(source), (name) => openSource(source, name, wanted), options)).grid;
}

export interface Result {
  grid: Grid;
}

/** Reads what `open` gives, once the options are known to be sound. */
export async function read(
  name: string | undefined,
  open: (name: string) => Input | Promise<Input>,
  options: ReadOptions,
): Promise<Result> {
  checkReadOptions(options);
  const reading = new Reading(options.name ?? name ?? "input", options);
  const builder = chooseBuilder(reading);
  const input = await open(reading.name);
  try {
    const grid = await readInput(input, reading, builder);
    return { grid: options.sort ? sortGrid(grid, options.sort) : grid };
  } finally {
    await input.close();
  }
}

async function readInput(input: Input, reading: Reading, builder?: Builder): Promise<Grid> {
  const { inputFormat } = reading.options;
  const extension = /\.\w+$/.exec(reading.name)?.[0].toLowerCase() ?? "";
  if (inputFormat ? inputFormat === "json" : extension === ".json") {
    checkJsonSize(input.size, reading);
  }
  const [[first], blocks] = await peek(withProgress(input, reading.options), () => true);
  if (first === undefined) reading.fail({}, "the file is empty.");
  const start = latin1(first.subarray(0, 8));
  if (inputFormat ? inputFormat === "npy" : start.startsWith(NPY_MAGIC) || extension === ".npy") {
    if (builder) reading.fail({}, "a NumPy array is a matrix, with no columns to name.", "option");
    return readNpy(first, blocks, reading);
  }
  for (const [magic, cause] of NOT_READ) if (start.startsWith(magic)) reading.fail({}, cause);

  const text = await openText(decode(blocks, reading), reading);
  if (text.head.trim() === "") reading.fail({}, "there is no data in it.");
  const format = inputFormat ?? detectFormat(text.head, extension);
  if (format === "csv") return readDelimited(text, reading, builder);
  if (format === "jsonl") return readJsonLines(text, reading, builder);
  checkJsonSize(input.size, reading);
  return readJson(text, reading, builder);
}

function detectFormat(head: string, extension: string): "csv" | "json" | "jsonl" {
  const isNamedLines = extension === ".jsonl" || extension === ".ndjson";
  // A header may start with a bracket too, as in "[mm],Jan" or "[0, 10),[10, 20)".
  const opensJson = /^\s*(?:\{\s*["}]|\[\s*(?:[[{"\]]|(?:-?\d|null|NaN)[^()\n]*(?:\n|$)))/.test(
    head,
  );
  const isNamedText = [".csv", ".tsv"].includes(extension) && !/^\s*(?:\{|\[\s*[[{])/.test(head);
  if (!isNamedLines && extension !== ".json" && (!opensJson || isNamedText)) return "csv";
  if (/^\s*(?:\[\s*[[{]|[[{]\s*\n)/.test(head)) return "json";
  // In one document, a comma stands between a closing bracket and the next opening one.
  return isNamedLines || /[\]}][ \t]*\n\s*[[{]/.test(head) ? "jsonl" : "json";
}

async function* withProgress({ blocks, size }: Input, { onProgress }: ReadOptions) {
  let bytes = 0;
  for await (const block of blocks) {
    bytes += block.length;
    onProgress?.(bytes, size);
    yield block;
  }
}
