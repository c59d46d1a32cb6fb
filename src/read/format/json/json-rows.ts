import { isRecord } from "../../../error/check.ts";
import { show } from "../../../error/show.ts";
import { cellText, isProse, kindOf, labelOf, mostlyWords } from "../../cell/cell.ts";
import { isYears, numbersIn } from "../../cell/series.ts";
import type { Reading } from "../../reading.ts";
import { isKeyColumn, isKeyName } from "../../region/column-names.ts";
import { mapRows, type Demand, type RawTable, type Row } from "../../table.ts";

/** An item of a JSON array, or a line of JSON Lines. */
export interface JsonItem {
  value: unknown;
  line: number;
}

type JsonItems = AsyncIterable<JsonItem[]>;
type JsonRecord = Record<string, unknown>;

/** How deep in a record a field may lie, to be named as in "properties.mag". */
const DEEPEST = 3;

/** A table of items like those of `sample`, which are all arrays or all records. */
export function itemsTable(sample: unknown[], items: JsonItems, reading: Reading): RawTable {
  const list = isRecord(sample[0]) && !reading.recordColumns ? onlyList(sample[0]) : undefined;
  if (list !== undefined) return seriesTable(sample[0] as JsonRecord, list, items, reading);
  if (isRecord(sample[0])) return recordsTable(sample.filter(isRecord), items, reading);
  const { header, headerRows, na } = reading.options;
  const [first = [], second = []] = sample.filter(Array.isArray);
  const withBlanks = ({ cells, line }: Row): Row => ({
    cells: cells.map((cell) => cell ?? ""),
    line,
  });
  if (headerRows !== undefined)
    return { rows: () => mapRows(arrayRows(items, first.length, reading), withBlanks) };
  const isAboveNumbers = second.slice(1).some((cell) => typeof cell === "number");
  const isRepeated = first.some((cell) => second.includes(cell, 1));
  const isDated = first.slice(1).some((cell) => isProse(cell, na)) && isYears(numbersIn(first));
  const isNames =
    (first.slice(1).every((cell) => typeof cell === "string") || isDated) &&
    (isAboveNumbers || (mostlyWords(first.slice(first.length > 1 ? 1 : 0), na) && !isRepeated));
  const names = (header ?? isNames) ? first.map((cell) => labelOf(cell, {}, reading)) : undefined;
  return {
    schema: { width: first.length, names },
    rows: () => arrayRows(items, first.length, reading, names && first),
  };
}

export async function* arrayRows(
  items: JsonItems,
  width: number,
  reading: Reading,
  header?: unknown,
): AsyncGenerator<Row[]> {
  for await (const batch of items) {
    yield batch
      .filter(({ value }) => header === undefined || value !== header)
      .map(({ value: cells, line }) => {
        if (!Array.isArray(cells))
          reading.fail({ line }, `${show(cells)} is not an array of values.`);
        if (cells.length !== width)
          reading.fail(
            { line },
            `the rows are ragged: this one has ${cells.length} values, not ${width}.`,
          );
        return { cells: cells.some(isObject) ? cells.map(asCell) : cells, line };
      });
  }
}

/** The path to each field of some records, by its name. */
export function fieldsOf(records: readonly JsonRecord[]): Map<string, string[]> {
  const fields = new Map<string, string[]>();
  const visit = (record: JsonRecord, path: string[], prefix: string): void => {
    for (const key in record) {
      const value = record[key];
      if (isRecord(value) && path.length < DEEPEST)
        visit(value, [...path, key], `${prefix}${key}.`);
      else if (!fields.has(prefix + key)) fields.set(prefix + key, [...path, key]);
    }
  };
  for (const record of records) visit(record, [], "");
  return fields;
}

/** The name of a record's one list of values, if it has just one. */
function onlyList(record: JsonRecord): string | undefined {
  const lists = Object.keys(record).filter((key) => Array.isArray(record[key]));
  const cells = lists.length === 1 ? (record[lists[0]] as unknown[]) : [];
  return cells.some((cell) => typeof cell === "number") ? lists[0] : undefined;
}

/** Records such as `{ name, data: [1, 2, 3] }`, as chart libraries take them: each list is a row. */
function seriesTable(
  first: JsonRecord,
  list: string,
  items: JsonItems,
  reading: Reading,
): RawTable {
  const others = Object.keys(first).filter((key) => key !== list);
  const label = others.find((key) => typeof first[key] === "string") ?? others.find(isKeyName);
  const leftOut = others.filter((key) => key !== label).map((key) => show(key));
  if (leftOut.length > 0)
    reading.omit({}, `the rows are in ${show(list)}, and ${leftOut.join(", ")} was left out.`);
  const rowOf = (record: unknown): unknown[] =>
    [label === undefined ? [] : [fieldOf(record, label)], fieldOf(record, list)].flat();
  async function* rows(): JsonItems {
    for await (const batch of items)
      yield batch.map(({ value, line }) => ({ value: rowOf(value), line }));
  }
  const width = rowOf(first).length;
  const schema = { width, labels: label === undefined ? [] : [0] };
  return { schema, rows: () => arrayRows(rows(), width, reading) };
}

function recordsTable(sample: JsonRecord[], items: JsonItems, reading: Reading): RawTable {
  const fields = fieldsOf(sample);
  const keys = new Set([...fields.values()].map(([key]) => key));
  if (!reading.recordColumns) reading.checkSize({}, fields.size - 1, sample.length);
  const names = reading.recordColumns
    ? [...fields.keys()]
    : labelsFirst([...fields.keys()], sample, reading);
  const paths = names.map((name) => fields.get(name)!);
  const rowOf = ({ value: record, line }: JsonItem, used: readonly number[]): Row => {
    if (!isRecord(record)) reading.fail({ line }, `${show(record)} is not a record.`);
    const stray = reading.recordColumns
      ? undefined
      : Object.keys(record).find((key) => !keys.has(key));
    if (stray !== undefined)
      reading.fail({ line }, `the field ${show(stray)} is not in the first records.`);
    const cells: unknown[] = [];
    for (const at of used) cells[at] = asCell(paths[at].reduce(fieldOf, record));
    return { cells, line };
  };
  async function* rows(demand: Demand): AsyncGenerator<Row[]> {
    for await (const batch of items) {
      const used = demand.columns ?? [...names.keys()];
      yield batch.map((item) => rowOf(item, used));
    }
  }
  // The order of a record's fields means little, so its only field of text labels it wherever that is.
  const texts =
    reading.recordColumns || reading.options.rowLabels === false
      ? []
      : textFields(names, sample, reading);
  const labels = texts.length === 1 ? [names.indexOf(texts[0])] : undefined;
  return { schema: { width: names.length, names: names.map(cellText), labels }, rows };
}

/** A list or a record is no use as a cell, and its own keys, such as "toString", could do harm. */
function asCell(value: unknown): unknown {
  return isObject(value) ? {} : value;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function fieldOf(record: unknown, key: string): unknown {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : null;
}

/** JavaScript lists keys such as "2020" first, wherever the file had them, so labels are put back. */
function labelsFirst(names: string[], records: JsonRecord[], reading: Reading): string[] {
  const { options } = reading;
  const lead = names.find((name) => kindOf(name) !== "number");
  if (lead === names[0] || lead === undefined || options.rowLabels === false) return names;
  const texts = textFields(names, records, reading);
  const leads = records.slice(0, 200).map((record) => record[lead]);
  const isKey =
    options.rowLabels ||
    isKeyColumn(
      lead,
      names.filter((name) => name !== lead),
      leads,
    );
  return [...new Set([...(texts.length === 0 && isKey ? [lead] : texts), ...names])];
}

function textFields(names: string[], records: JsonRecord[], { options }: Reading): string[] {
  const first = records.slice(0, 200);
  return names.filter(
    (name) =>
      kindOf(name) !== "number" &&
      mostlyWords(
        first.map((record) => record[name]),
        options.na,
      ),
  );
}
