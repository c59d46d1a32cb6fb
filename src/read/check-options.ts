import { checkKeys, isRecord } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { callback, flag, is, isList, isText, oneOf, shaped, text } from "../error/rules.ts";
import type { Rule, Rules } from "../error/rules.ts";
import { CALENDAR_LAYOUTS } from "../grid/grid.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import { SORT_ORDERS } from "../shape/order/line-order.ts";
import { DATE_ORDERS } from "../time/parse-date.ts";
import type { Wording } from "./doubt.ts";
import { EPOCHS, INPUT_FORMATS, recordColumns, type ReadSettings } from "./options.ts";
import { parseRange } from "./range.ts";

const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
const isName = (value: unknown): boolean => isText(value) || (isCount(value) && value > 0);
const list = is("names or numbers of columns", (value) => [value].flat().every(isName));
const axis = is("a column's name", (value) => isText(value) || isText(Object(value).field));
const isExtra = (extra: unknown): boolean => isRecord(extra) && isText(extra.value ?? "");
const order: Rule = (name, value) =>
  typeof value === "object" || oneOf(...SORT_ORDERS)(name, value);

const RULES: Rules<ReadSettings> = {
  x: axis,
  y: axis,
  date: text,
  dateDomain: is("two dates", Array.isArray),
  value: text,
  facet: text,
  extras: is(
    "an object of { value, aggregate } by name",
    (extras) => isRecord(extras) && Object.values(extras).every(isExtra),
  ),
  fill: oneOf("previous"),
  layout: oneOf(...CALENDAR_LAYOUTS),
  where: is('a column and its value, such as "year=2024"', isFilter),
  aggregate: text,
  timeZone: text,
  weekStart: text,
  bin: flag,
  sort: shaped({ rows: order, columns: order }),
  inputFormat: oneOf(...INPUT_FORMATS),
  encoding: is('the name of an encoding, such as "windows-1251"', isEncoding),
  delimiter: is("one character other than a quote", (v) => isText(v) && /^[^"\r\n]$/.test(v)),
  decimal: is('"." or ","', (value) => value === "." || value === ","),
  dateOrder: oneOf(...DATE_ORDERS),
  epoch: oneOf(...EPOCHS),
  header: flag,
  rowLabels: flag,
  labelColumns: list,
  columns: list,
  drop: list,
  headerRows: is("a whole number of rows", isCount),
  tracks: list,
  table: is("a name, or a number from 1", isName),
  skip: is("a whole number of lines", isCount),
  range: is(
    'cells from top left to bottom right, as "B3:F20"',
    (v) => isText(v) && !!parseRange(v),
  ),
  repeatLabels: flag,
  na: is("an array of text", (value) => isList(value, isText)),
  keepTotals: flag,
  maxCells: is("a whole number from 1 to 2^28", (v) => isCount(v) && v > 0 && v <= MAX_CELLS),
  name: text,
  onProgress: callback,
  onWarning: callback,
};

/** Refuses options that are wrong by themselves, or that contradict each other. */
export function checkReadOptions(options: ReadSettings, wording: Wording): void {
  checkKeys("readGrid", options, Object.keys(RULES));
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined) RULES[key as keyof ReadSettings](wording({ [key]: undefined }), value);
  }
  const conflict = conflictIn(options, (key) => wording({ [key]: undefined }));
  if (conflict) throw new FairheatError("option", conflict);
}

function conflictIn(
  options: ReadSettings,
  name: (key: keyof ReadSettings) => string,
): string | undefined {
  const { x, y, date, header, headerRows, rowLabels, skip = 0, range } = options;
  const has = (key: keyof ReadSettings): boolean => options[key] !== undefined;
  const axes = `${name("x")} and ${name("y")}`;
  if (has("header") && has("headerRows") && header !== headerRows! > 0)
    return `${name("header")} and ${name("headerRows")} contradict each other. Give only one.`;
  if (rowLabels === false && has("labelColumns"))
    return `${name("rowLabels")} and ${name("labelColumns")} contradict each other. Give only one.`;
  if (range !== undefined && skip >= parseRange(range)!.top)
    return `${name("range")} counts rows from the top of the file, so leave out ${name("skip")}.`;
  if (!recordColumns(options))
    return has("weekStart") ? `${name("weekStart")} needs ${axes}, or ${name("date")}.` : undefined;
  const stray = (["labelColumns", "columns", "drop", "tracks"] as const).find(has);
  if (stray || rowLabels)
    return `${name(stray ?? "rowLabels")} is for a matrix, and not for records with ${axes}.`;
  if (has("date") && (x || y || options.bin))
    return `A calendar takes ${name("date")} in place of ${name("x")}, ${name("y")} and bins.`;
  if (date === undefined && !(x && y))
    return `Long form needs both ${axes}, or ${name("date")} for a calendar.`;
  const calendar = (["dateDomain", "layout"] as const).find(has);
  return calendar && !has("date") ? `${name(calendar)} needs ${name("date")}.` : undefined;
}

function isFilter(where: unknown): boolean {
  const isValue = (value: unknown): boolean => /^(?:string|number|boolean)$/.test(typeof value);
  if (isRecord(where)) return Object.values(where).flat().every(isValue);
  return [where].flat().every((entry) => isText(entry) && entry.indexOf("=") > 0);
}

function isEncoding(name: unknown): boolean {
  try {
    return isText(name) && Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}
