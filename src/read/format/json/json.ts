import { isRecord } from "../../../error/check.ts";
import { show } from "../../../error/show.ts";
import { fromPrometheus, isPrometheusReply } from "../../../shape/prometheus/from-prometheus.ts";
import { labelOf } from "../../cell/cell.ts";
import { countNamed } from "../../cell/names.ts";
import { joinBytes, utf8 } from "../../input/bytes.ts";
import type { TextInput } from "../../input/text.ts";
import { pick, type FilePart } from "../../pick.ts";
import type { Reading } from "../../reading.ts";
import { inBatches, type FileContent, type RawTable } from "../../table.ts";
import { arePanels, isGrid, readJsonGrid, readJsonPanels } from "./json-grid.ts";
import { arrayRows, fieldOf, fieldsOf, isObject, itemsTable } from "./json-rows.ts";
import { checkJsonSize, parseJson } from "./parse-json.ts";
import { unnested } from "./unnest.ts";

/** How far into a document, and among how many keys of an object, tables are looked for. */
const SEARCH = { depth: 5, keys: 100 };
/** The keys of lists that may label a matrix's columns, and its rows. */
const ACROSS = /^(?:x(?:[ _]?labels)?$|col|labels$|names$|classes$)/i;
const DOWN = /^(?:y(?:[ _]?labels)?$|row|index$|labels$|names$|classes$)/i;

/** Reads one JSON document: rows, records, columns, a grid, a Prometheus reply, or one of those within. */
export async function readJson(text: TextInput, reading: Reading): Promise<FileContent> {
  // The text is held as bytes, so that a stream that turns out too long cannot fill the heap.
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of text.chunks) {
    parts.push(new TextEncoder().encode(chunk));
    checkJsonSize((size += parts.at(-1)!.length), reading);
  }
  const source = utf8(joinBytes(parts.splice(0))).trimEnd();
  const json = parseJson(
    source.endsWith("\n```") ? source.slice(0, -3) : source,
    text.line,
    reading,
  );
  if (isPrometheusReply(json)) {
    reading.expectMatrix("a Prometheus reply");
    reading.forbid(["na", "decimal"], "Prometheus writes its numbers in one way", { decimal: "." });
    try {
      const grid = fromPrometheus(json, { onWarning: (message) => reading.warn({}, message) });
      reading.checkSize({}, grid.width, grid.height);
      return grid;
    } catch (error) {
      reading.relay({}, error);
    }
  }
  reading.note("Format", "JSON");
  if (!reading.recordColumns && arePanels(json)) return readJsonPanels(json, reading);
  const isWhole = isTable(json, reading) && (reading.table === undefined || Array.isArray(json));
  const found = isWhole ? [] : tablesIn(json, [], reading);
  const value = found.length > 0 ? pick("key", found, reading).value : json;
  const records = unnested(value, reading);
  if (!records) return contentOf(value, reading);
  const table = fromItems(records, reading) as RawTable;
  return { ...table, schema: { ...table.schema!, isNested: true } };
}

/** The tables within a value, each named by its path. The best has the columns wanted, or the most numbers. */
function tablesIn(
  json: unknown,
  path: string[],
  reading: Reading,
): (FilePart & { value: unknown })[] {
  if (!isObject(json) || path.length === SEARCH.depth) return [];
  return Object.entries(json)
    .slice(0, SEARCH.keys)
    .flatMap(([key, value]) => {
      const isList = Array.isArray(value) && !isObject(value[0]);
      if (isList || !isTable(value, reading)) return tablesIn(value, [...path, key], reading);
      const items: unknown[] = Array.isArray(value) ? value : [value];
      const names = Array.isArray(items[0])
        ? items[0].filter((cell) => !isObject(cell)).map(String)
        : [...fieldsOf(items.slice(0, 50).filter(isRecord)).keys()];
      const numbers = Object.values(items.at(-1) ?? {})
        .flat()
        .filter((cell) => typeof cell === "number").length;
      return {
        name: [...path, key].join("."),
        value: withLabels(value, json),
        merit: reading.recordColumns
          ? countNamed(names, reading.recordColumns)
          : numbers * items.length,
      };
    });
}

/** Rows of numbers in pandas' `split` form, if lists beside them label both sides, as in `{ x, y, z }`. */
function withLabels(data: unknown, parent: object): unknown {
  if (!Array.isArray(data) || !Array.isArray(data[0])) return data;
  const listed = (name: RegExp, length: number): unknown =>
    Object.entries(parent).find(
      ([key, list]) => name.test(key) && list?.length === length && !isObject(list[0]),
    )?.[1];
  const [columns, index] = [listed(ACROSS, data[0].length), listed(DOWN, data.length)];
  return Array.isArray(columns) && Array.isArray(index) ? { columns, index, data } : data;
}

/** Whether a value is a table itself, and not something that holds one. */
function isTable(json: unknown, reading: Reading): boolean {
  // A web service may answer with a list of two: details of the page, and then the records.
  if (Array.isArray(json))
    return !(json.length === 2 && isRecord(json[0]) && Array.isArray(json[1]));
  if (!isRecord(json)) return false;
  if (isSplit(json) || (!reading.recordColumns && isGrid(json))) return true;
  const fields = Object.values(json);
  const isFlat = (field: unknown): boolean =>
    isObject(field) && !Object.values(field).some(isObject);
  return (
    fields.length > 0 &&
    fields.every(isFlat) &&
    (fields.every(Array.isArray) || fields.every(isRecord))
  );
}

/** pandas' `split` form. */
function isSplit(
  json: Record<string, unknown>,
): json is { columns: unknown[]; data: unknown[]; index: unknown } {
  return Array.isArray(json.columns) && Array.isArray(json.data) && !isRecord(json.data[0]);
}

function contentOf(json: unknown, reading: Reading): FileContent {
  if (Array.isArray(json))
    return fromItems(json.length > 0 && !isObject(json[0]) ? [json] : json, reading);
  if (!isRecord(json)) reading.fail({}, `${show(json)} is not rows, records or a grid.`);
  if (!reading.recordColumns && isGrid(json)) return readJsonGrid(json, reading);
  if (isSplit(json)) {
    const { columns, data, index } = json;
    if (!Array.isArray(index)) return fromRows(columns, data, false, reading);
    return fromRows(
      ["", ...columns],
      data.map((row, i) => [joined(index[i])].concat(row)),
      true,
      reading,
    );
  }
  const [names, fields] = [Object.keys(json), Object.values(json)];
  if (fields.length > 0 && fields.every(Array.isArray)) {
    const odd = fields.findIndex((column) => column.length !== fields[0].length);
    if (odd > 0) {
      const counts = `it has ${fields[odd].length} values, not ${fields[0].length}`;
      reading.fail({ column: names[odd] }, `the columns are ragged: ${counts}.`);
    }
    return fromRows(
      names,
      fields[0].map((_, i) => fields.map((column) => column[i])),
      false,
      reading,
    );
  }
  if (fields.length > 0 && fields.every(isRecord)) {
    const labels = [...new Set(fields.flatMap(Object.keys))];
    reading.checkSize({}, names.length, labels.length);
    const rows = labels.map((label) => [label, ...fields.map((column) => fieldOf(column, label))]);
    return fromRows(["", ...names], rows, true, reading);
  }
  if (reading.recordColumns && !fields.some(isObject)) return fromItems([json], reading);
  reading.fail({}, "the JSON is not rows, records or a grid of { width, height, values }.");
}

function fromRows(
  columns: unknown[],
  rows: unknown[],
  hasLabels: boolean,
  reading: Reading,
): RawTable {
  reading.unit = "row";
  const names = columns.map((name) => labelOf(joined(name), {}, reading));
  const schema = { width: names.length, names, labels: hasLabels ? [0] : undefined };
  return { schema, rows: () => arrayRows(numbered(rows), names.length, reading) };
}

function fromItems(items: unknown[], reading: Reading): FileContent {
  if (items.length === 0) return { width: 0, height: 0, values: new Float64Array(0) };
  reading.unit = isRecord(items[0]) ? "record" : "row";
  return itemsTable(items, numbered(items), reading);
}

function numbered(items: unknown[]) {
  return inBatches(items.length, (index) => ({ value: items[index], line: index + 1 }));
}

/** pandas writes a label of several levels as a list. */
function joined(label: unknown): unknown {
  return Array.isArray(label) && !label.some(isObject) ? label.join(" ") : label;
}
