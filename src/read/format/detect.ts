import { latin1, viewOf } from "../input/bytes.ts";
import { decode } from "../input/decode.ts";
import { peek } from "../input/peek.ts";
import type { ByteInput } from "../input/source.ts";
import { openText, refuseTextOptions, type TextInput } from "../input/text.ts";
import type { INPUT_FORMATS } from "../options.ts";
import type { Reading } from "../reading.ts";
import type { FileContent } from "../table.ts";
import { delimitedTable } from "./delimited/delimited.ts";
import { ownCsvKind, readOwnCsv } from "./delimited/own-csv.ts";
import { checkJsonSize } from "./json/parse-json.ts";

type InputFormat = (typeof INPUT_FORMATS)[number];
type FormatReader<From> = (from: From, reading: Reading) => Promise<FileContent>;

/** Each is loaded when a file first needs it, along with its library. */
const BINARY = {
  npy: async (input, reading) => (await import("./numpy/npy.ts")).readNpy(input, reading),
  parquet: async (input, reading) =>
    (await import("./columnar/parquet.ts")).parquetTable(input, reading),
  arrow: async (input, reading) => (await import("./columnar/arrow.ts")).arrowTable(input, reading),
  npz: readArchive,
  xlsx: readArchive,
} satisfies Partial<Record<InputFormat, FormatReader<ByteInput>>>;

const TEXT = {
  csv: delimitedTable,
  json: async (text, reading) => (await import("./json/json.ts")).readJson(text, reading),
  jsonl: async (text, reading) =>
    (await import("./json/json-lines.ts")).jsonLinesTable(text, reading),
  mtx: async (text, reading) =>
    (await import("./matrix-market.ts")).readMatrixMarket(text, reading),
  asc: async (text, reading) => (await import("./esri.ts")).readEsri(text, reading),
  gct: async (text, reading) => (await import("./gct.ts")).gctTable(text, reading),
} satisfies Record<Exclude<InputFormat, keyof typeof BINARY>, FormatReader<TextInput>>;

const MAGIC: [start: string, format: keyof typeof BINARY][] = [
  ["\x93NUMPY", "npy"],
  ["PAR1\x15", "parquet"],
  ["ARROW1\0", "arrow"],
  ["\xff\xff\xff\xff", "arrow"],
  ["PK\x03\x04", "npz"],
  ["PK\x05\x06", "npz"],
];

/** Formats that are not read, by their first bytes, with what to do about each. */
const NOT_READ: [start: string, cause: string][] = [
  [
    "\xd0\xcf\x11\xe0",
    "this is an old or locked Excel workbook. Save it as .xlsx with no password, or as CSV.",
  ],
  ["\x89PNG", "this is a picture, not a table."],
  ["%PDF-", "this is a PDF document, not a table."],
  ["\x89HDF", "this is HDF5 or NetCDF. Save the array as .npy."],
  ["CDF\x01", "this is NetCDF. Save the array as .npy."],
  ["FEA1", "this is Feather of version 1. Save it as version 2, which is Arrow."],
  ["SQLite f", "this is an SQLite database. Export a query as CSV."],
  ["\x28\xb5\x2f\xfd", "this is compressed with zstd. Pipe it through zstdcat."],
  ["\xfd7zXZ", "this is compressed with xz. Pipe it through xzcat."],
  ["BZh91AY", "this is compressed with bzip2. Pipe it through bzcat."],
];

/** Archives can be nested without end, so only this many layers are opened. */
const MOST_LAYERS = 2;
/** The delimiter of each text format that has one of its own. */
const DELIMITERS: Partial<Record<InputFormat, string>> = { mtx: " ", asc: " ", gct: "\t" };

/** Works out a file's format from its first bytes and its `name`, and opens it. */
export async function readFormat(
  packed: ByteInput,
  name: string,
  reading: Reading,
): Promise<FileContent> {
  const { inputFormat } = reading.options;
  const [[first], blocks] = await peek(packed.blocks, () => true);
  if (first === undefined) reading.fail({}, "the file is empty.");
  const input = { ...packed, blocks };
  const start = latin1(first.subarray(0, 8));
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "";
  const isPacked = start.startsWith("\x1f\x8b") || start.startsWith("PK\x03\x04");
  if (isPacked && ++reading.layers > MOST_LAYERS)
    reading.fail({}, "this is packed more than twice over.", "limit");
  if (start.startsWith("\x1f\x8b")) {
    const { gunzip } = await import("../input/gzip.ts");
    return readFormat(gunzip(input, reading), name.replace(/\.gz$/i, ""), reading);
  }
  const marked = MAGIC.find(([magic]) => start.startsWith(magic))?.[1];
  for (const [magic, cause] of NOT_READ) if (start.startsWith(magic)) reading.fail({}, cause);
  // The extension .xlsx is not trusted, since many exports that have it are text inside.
  const named = extension === "npy" || extension === "parquet" ? extension : undefined;
  const isMember = inputFormat === "npz" && reading.layers > 0;
  const binary = isPacked || isMember ? marked : (inputFormat ?? marked ?? named);
  if (binary && Object.hasOwn(BINARY, binary)) {
    if (binary !== "npz" && binary !== "xlsx") refuseTextOptions(reading);
    return BINARY[binary as keyof typeof BINARY](input, reading);
  }
  if (isOldArrow(first)) {
    const cause = "this is an Arrow stream in the legacy format, from before version 0.15.";
    reading.fail({}, `${cause} Save it again with a later version.`);
  }

  const own = ownCsvKind(first, reading);
  if (own) return readOwnCsv(input, own, reading);
  if ((inputFormat ?? extension) === "json") checkJsonSize(input.size, reading);
  const text = await openText(decode(input.blocks, reading), reading);
  if (text.head.trim() === "") reading.fail({}, "there is no data in it.");
  const format = (inputFormat as keyof typeof TEXT | undefined) ?? textFormat(text, extension);
  if (format === "json") checkJsonSize(input.size, reading);
  if (format !== "csv") {
    const reason = "this is not a sheet or delimited text";
    reading.forbid(["range", "delimiter"], reason, { delimiter: DELIMITERS[format] });
  }
  return TEXT[format](text, reading);
}

/** An old Arrow stream starts with two small integers: the length of its schema, and an offset in that. */
function isOldArrow(bytes: Uint8Array): boolean {
  if (bytes.length < 8) return false;
  const [length, offset] = [0, 4].map((at) => viewOf(bytes).getUint32(at, true));
  return length < 2 ** 24 && length % 4 === 0 && offset % 4 === 0 && offset > 0 && offset <= 20;
}

async function readArchive(input: ByteInput, reading: Reading): Promise<FileContent> {
  return (await import("./archive.ts")).readArchive(input, reading, readFormat);
}

function textFormat({ head: whole, front }: TextInput, extension: string): keyof typeof TEXT {
  const head = whole.trimStart();
  if (extension === "mtx" || /^%%MatrixMarket/i.test(head)) return "mtx";
  if (/^n(?:cols|rows)[ \t]+\d+[ \t]*\n[ \t]*n(?:cols|rows)[ \t]/i.test(head)) return "asc";
  const isVersioned = /^1\.[23]$/.test(front[0] ?? "") || /^#1\.[23]\s/.test(head);
  if (extension === "gct" || (isVersioned && /^(?:#[^\n]*\n)?\d+\t\d+\s/.test(head))) return "gct";
  const isNamedLines = extension === "jsonl" || extension === "ndjson";
  // A header may start with a bracket too, as in "[mm],Jan" or "[0, 10),[10, 20)".
  const opensJson = /^(?:\{\s*["}]|\[\s*(?:[[{"\]]|(?:-?\d|null|NaN)[^()\n]*(?:\n|$)))/.test(head);
  const isNamedText = ["csv", "tsv"].includes(extension) && !/^(?:\{|\[\s*[[{])/.test(head);
  if (!isNamedLines && extension !== "json" && (!opensJson || isNamedText)) return "csv";
  if (/^(?:\[\s*[[{]|[[{][^\S\n]*\n)/.test(head)) return "json";
  // In one document, a comma stands between a closing bracket and the next opening one.
  return isNamedLines || /[\]}][ \t]*\n\s*[[{]/.test(head) ? "jsonl" : "json";
}
