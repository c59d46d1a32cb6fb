import { isRecord } from "../../../error/check.ts";
import { countNamed } from "../../cell/names.ts";
import type { Reading } from "../../reading.ts";
import { isKeyName } from "../../region/column-names.ts";
import { fieldOf, fieldsOf } from "./json-rows.ts";

type JsonObject = Record<string, unknown>;

const MOST_LEVELS = 3;
/** Each item gets a copy of its parent's fields, so a small file could ask for a great many. */
const MOST_FIELDS = 2 ** 23;
const SAMPLE = 50;

/**
 * One record for each item of the lists within some records, if the data lies in those lists. Each has
 * its parent's fields, and its own under the list's name, as in "points.x".
 */
export function unnested(json: unknown, reading: Reading): JsonObject[] | undefined {
  if (!Array.isArray(json) || !isRecord(json[0])) return undefined;
  let records: JsonObject[] = json;
  let prefix = "";
  for (let level = 0; level < MOST_LEVELS; level++) {
    const sample = records.slice(0, SAMPLE).filter(isRecord);
    const fields = [...fieldsOf(sample)];
    const some = (path: string[], test: (value: unknown) => boolean): boolean =>
      sample.some((record) => test(path.reduce(fieldOf, record)));
    const list = fields.find(([, path]) =>
      some(path, (value) => Array.isArray(value) && isRecord(value[0])),
    );
    const amounts = fields.filter(
      ([name, path]) =>
        name.startsWith(prefix) &&
        !isKeyName(name.slice(prefix.length)) &&
        some(path, (value) => typeof value === "number"),
    );
    const { recordColumns: wanted, options } = reading;
    // Records with several amounts of their own are a table, whatever lists they also hold.
    const isTable = wanted
      ? countNamed(
          fields.map(([name]) => name),
          wanted,
        ) === wanted.length
      : (amounts.length > 1 && records.length > 1) ||
        (options.columns ?? options.labelColumns) !== undefined;
    if (!list || isTable) break;
    const length = (record: JsonObject): number =>
      Object(list[1].reduce(fieldOf, record)).length ?? 0;
    if (fields.length * records.reduce((sum, record) => sum + length(record), 0) > MOST_FIELDS)
      reading.fail({}, `the nested records have over the limit of ${MOST_FIELDS} fields.`, "limit");
    records = records.flatMap((record) => itemsOf(record, fields, list));
    prefix = `${list[0]}.`;
  }
  return records === json ? undefined : records;
}

function itemsOf(
  record: JsonObject,
  fields: [string, string[]][],
  list: [string, string[]],
): JsonObject[] {
  const items = list[1].reduce(fieldOf, record);
  const own = fields
    .filter((field) => field !== list)
    .map(([name, path]) => [name, path.reduce(fieldOf, record)]);
  const parent = Object.fromEntries(own);
  return Array.isArray(items) ? items.map((item) => ({ ...parent, [list[0]]: item })) : [];
}
