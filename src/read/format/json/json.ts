import { isRecord } from "../../../error/check.ts";
import { show } from "../../../error/show.ts";
import { mergeAxis } from "../../../figure/check-options.ts";
import { denseGrid } from "../../../grid/dense-grid.ts";
import type { Grid } from "../../../grid/grid.ts";
import type { Builder } from "../../build/builder.ts";
import { CellReader } from "../../cell/cell-reader.ts";
import { itemSink } from "./json-rows.ts";
import { Matrix } from "../../build/matrix.ts";
import { parseJson } from "./parse-json.ts";
import { Reading } from "../../reading.ts";
import { joinBytes } from "../../input/bytes.ts";
import type { Text } from "../../input/text.ts";

const MAX_JSON = 256 * 2 ** 20;

export function checkJsonSize(bytes: number | undefined, reading: Reading): void {
  if (bytes === undefined || bytes <= MAX_JSON) return;
  const advice = "CSV and JSON Lines (.jsonl) are streamed, and may be any size.";
  reading.fail({}, `the JSON is over the limit of 256 MiB. ${advice}`, "limit");
}

/** Reads one JSON document: rows, records, a grid, or a table as pandas writes it. */
export async function readJson(text: Text, reading: Reading, builder?: Builder): Promise<Grid> {
  // Held as bytes, a stream that turns out too long has not filled the JavaScript heap.
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of text.chunks) {
    parts.push(new TextEncoder().encode(chunk));
    checkJsonSize((size += parts.at(-1)!.length), reading);
  }
  const source = new TextDecoder().decode(joinBytes(parts.splice(0))).trimEnd();
  const json = parseJson(
    source.endsWith("\n```") ? source.slice(0, -3) : source,
    text.line,
    reading,
  );
  return fromJson(json, reading, builder);
}

function fromJson(json: unknown, reading: Reading, builder?: Builder): Grid {
  if (Array.isArray(json)) {
    const isFlat = json.length > 0 && (typeof json[0] !== "object" || json[0] === null);
    return fromItems(isFlat ? [json] : json, reading, builder);
  }
  if (!isRecord(json)) reading.fail({}, `${show(json)} is not rows, records or a grid.`);
  const { values, data, columns, index } = json;
  const isNested = Array.isArray(values) && Array.isArray(values[0]);
  if (!builder && values !== undefined && (isNested || "width" in json || "height" in json)) {
    return fromGrid(json, reading);
  }
  if (Array.isArray(columns) && Array.isArray(data)) {
    const labels = Array.isArray(index) ? index : undefined;
    const rows = labels ? data.map((row, i) => [labels[i]].concat(row)) : data;
    return fromTable(labels ? ["", ...columns] : columns, rows, Boolean(labels), reading, builder);
  }
  const [names, fields] = [Object.keys(json), Object.values(json)];
  const tables = fields.filter((field) => Array.isArray(field) && isObject(field[0]));
  if (tables.length === 1) return fromJson(tables[0], reading, builder);
  if (fields.length > 0 && fields.every(Array.isArray)) {
    const odd = fields.findIndex((column) => column.length !== fields[0].length);
    if (odd > 0) {
      const counts = `it has ${fields[odd].length} values, not ${fields[0].length}`;
      reading.fail({ column: names[odd] }, `the columns are ragged: ${counts}.`);
    }
    const rows = fields[0].map((_, i) => fields.map((column) => column[i]));
    return fromTable(names, rows, undefined, reading, builder);
  }
  if (fields.length > 0 && fields.every(isRecord)) {
    const labels = [...new Set(fields.flatMap(Object.keys))];
    reading.checkSize({}, names.length, labels.length);
    const cell = (column: Record<string, unknown>, label: string): unknown =>
      Object.hasOwn(column, label) ? column[label] : null;
    const rows = labels.map((label) => [label, ...fields.map((column) => cell(column, label))]);
    return fromTable(["", ...names], rows, true, reading, builder);
  }
  if (builder && !fields.some(isObject)) return fromItems([json], reading, builder);
  reading.fail({}, "the JSON is not rows, records or a grid of { width, height, values }.");
}

function fromTable(
  names: unknown[],
  rows: unknown[],
  hasLabels: boolean | undefined,
  { name, options }: Reading,
  builder?: Builder,
): Grid {
  const rowLabels = hasLabels || options.rowLabels;
  const reading = new Reading(name, { ...options, header: true, rowLabels });
  return fromItems([names, ...rows], reading, builder, 0);
}

function fromItems(items: unknown[], reading: Reading, builder?: Builder, first = 1): Grid {
  if (items.length === 0) return { width: 0, height: 0, values: new Float64Array(0) };
  reading.unit = isRecord(items[0]) ? "record" : "row";
  const sink = itemSink(items, reading, builder);
  items.forEach((item, index) => sink.add(item, first + index));
  return sink.finish();
}

/** Keys that a grid does not have are ignored: files carry their own details beside the values. */
function fromGrid(json: Record<string, unknown>, reading: Reading): Grid {
  const { values, rowLabels, columnLabels, xAxis, yAxis, padding } = json;
  if (!Array.isArray(values)) reading.fail({}, `values must be an array, not ${show(values)}.`);
  const isNested = Array.isArray(values[0]);
  const { width = isNested ? values[0].length : undefined } = json;
  const { height = isNested ? values.length : undefined } = json;
  if (!isCount(width) || !isCount(height)) {
    const given = `${show(width)} and ${show(height)}`;
    reading.fail({}, `width and height must be whole numbers of 0 or more, not ${given}.`);
  }
  reading.checkSize({}, width, height);
  const count = isNested ? values.flat().length : values.length;
  if (count !== width * height || (isNested && values.some((row) => row?.length !== width))) {
    const need = isNested ? `${height} rows of ${width} values` : `${width * height} values`;
    reading.fail({}, `the grid is ragged: ${width} x ${height} cells need ${need}, not ${count}.`);
  }
  reading.unit = "row";
  const matrix = new Matrix(reading, new CellReader(reading), { start: 0, width });
  for (let row = 0; row < height && width > 0; row++) {
    const cells = isNested ? values[row] : values.slice(row * width, (row + 1) * width);
    matrix.add({ cells, line: row + 1 });
  }
  const cells = matrix.finish().values;
  try {
    const extras = present({ rowLabels, columnLabels, xAxis, yAxis, padding });
    const grid = denseGrid({ width, height, values: cells, ...extras } as Grid);
    mergeAxis("xAxis", grid.xAxis);
    mergeAxis("yAxis", grid.yAxis);
    return present(grid);
  } catch (error) {
    reading.relay({}, error, "data");
  }
}

function present<Entries extends object>(entries: Entries): Entries {
  return Object.fromEntries(
    Object.entries(entries).filter(([, value]) => value != null),
  ) as Entries;
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0;
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
