import { check, checkKeys, checkName } from "../error/check.ts";
import type { BinAxis } from "../shape/bin/bin-axis.ts";
import type { TimeOptions } from "../time/clock.ts";
import type { CalendarOptions } from "../shape/calendar.ts";
import type { PivotKey } from "../shape/pivot/pivot.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import { DATE_ORDERS, type DateOrder } from "../time/parse-date.ts";
import { SORT_ORDERS } from "../shape/order/line-order.ts";
import type { SortOptions } from "../shape/sort-grid.ts";
import type { AggregateOption } from "../shape/records/tally.ts";
import type { TimePart } from "../time/part.ts";

export const INPUT_FORMATS = [
  "csv",
  "json",
  "jsonl",
  "npy",
  "npz",
  "xlsx",
  "parquet",
  "arrow",
  "mtx",
  "asc",
  "gct",
] as const;
export const DECIMAL_MARKS = [".", ","] as const;
export const EPOCHS = ["seconds", "milliseconds", "excel"] as const;

/** Names, numbers counting from 1, or ranges such as "Jan..Dec". Commas may separate them. */
export type ColumnList = string | number | readonly (string | number)[];

/** A column of a long-form file, with a time part to group it by or the bins to put it in. */
export interface ReadAxis
  extends Omit<BinAxis<never>, "field">, Pick<PivotKey<never>, "order" | "cumulative"> {
  /** The column's name in any letter case, or its number counting from "1". */
  field: string;
  /** Groups dates by this part of them, such as "hour" or "weekday". */
  part?: TimePart;
}

/** Options of {@link readGrid}. Without `x` and `y`, or `date`, the file is a matrix. */
export interface ReadOptions extends AggregateOption, TimeOptions {
  /** Long form: the column that picks a record's column in the grid. */
  x?: string | ReadAxis;
  /** Long form: the column that picks a record's row in the grid. */
  y?: string | ReadAxis;
  /** Long form: the column of dates to lay out as a calendar, in place of `x` and `y`. */
  date?: string;
  /** Long form: the first and the last day of the calendar. Records outside are left out. */
  dateDomain?: CalendarOptions<never>["domain"];
  /** Long form: the column to aggregate. Without it, records are counted. */
  value?: string;
  /** Bins `x` and `y` instead of making each distinct key a label. Any bin setting implies it. */
  bin?: boolean;
  /** Reorders the rows or columns, as `sortGrid` does. */
  sort?: SortOptions;
  /** The kind of file, where "csv" is any delimited text. Detected by default. */
  inputFormat?: (typeof INPUT_FORMATS)[number];
  /** A WHATWG encoding name such as "shift_jis". UTF-8, UTF-16 and Windows-1252 are detected. */
  encoding?: string;
  /** What separates fields. " " is any run of spaces and tabs. Detected by default. */
  delimiter?: string;
  /** The decimal mark. The other one then separates thousands. Detected by default. */
  decimal?: (typeof DECIMAL_MARKS)[number];
  /** The order of the parts in a date such as 01/02/2024. Detected by default. */
  dateOrder?: DateOrder;
  /** What a date given as a number counts: Unix "seconds" or "milliseconds", or "excel" days. */
  epoch?: (typeof EPOCHS)[number];
  /** Whether the first row names the columns. Detected by default. */
  header?: boolean;
  /** Whether the first column of a matrix names the rows. Detected by default. */
  rowLabels?: boolean;
  /** The columns of a matrix that name its rows. Several are joined with a space. */
  labelColumns?: ColumnList;
  /** The columns of a matrix to paint, in this order. */
  columns?: ColumnList;
  /** The columns of a matrix to leave out. */
  drop?: ColumnList;
  /** How many rows make the header. The last names the columns, and the one above gives groups. */
  headerRows?: number;
  /** Columns, or header rows by their first cell or as "header 1", to draw as tracks of colours. */
  tracks?: ColumnList;
  /** Which sheet, JSON key, member of an archive or table of a text file: its name, or its number from 1. */
  table?: string | number;
  /** How many lines to drop from the top of a text file, for titles that are not detected. */
  skip?: number;
  /** More spellings of a missing value, such as "-9999". */
  na?: readonly string[];
  /** Keeps a row or column of totals, which is otherwise left out with a warning. */
  keepTotals?: boolean;
  /** Refuses a grid with more cells than this. The default, and the most, is 2^28. */
  maxCells?: number;
  /** What messages call the input. Default: its path, or "input". */
  name?: string;
  /** Called as the input is read, with the total if it is known. */
  onProgress?: (bytes: number, totalBytes: number | undefined) => void;
  /** Told when something was left out, or read in the likelier of two ways. */
  onWarning?: (message: string) => void;
}

type Rule = (name: string, value: unknown) => void;

const must =
  (wanted: string, test: (value: unknown) => boolean): Rule =>
  (name, value) =>
    check(test(value), name, wanted, value);
const oneOf =
  (names: readonly string[]): Rule =>
  (name, value) =>
    checkName(name, value, names);
const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

const text = must("text", isText);
const flag = must("true or false", (value) => typeof value === "boolean");
const callback = must("a function", (value) => typeof value === "function");
const isName = (value: unknown): boolean => isText(value) || (isCount(value) && value > 0);
const list = must("names or numbers of columns", (value) => [value].flat().every(isName));
const axis = must("a column's name", (value) => isText(value) || isText(Object(value).field));

const RULES: Record<keyof ReadOptions, Rule> = {
  x: axis,
  y: axis,
  date: text,
  dateDomain: must("two dates", Array.isArray),
  value: text,
  aggregate: text,
  timeZone: text,
  weekStart: text,
  bin: flag,
  sort: (name, value) => {
    checkKeys(name, value, ["rows", "columns"]);
    for (const order of Object.values(value as SortOptions)) {
      if (order !== undefined && !Array.isArray(order)) checkName(name, order, SORT_ORDERS);
    }
  },
  inputFormat: oneOf(INPUT_FORMATS),
  encoding: must('the name of an encoding, such as "windows-1251"', isEncoding),
  delimiter: must("one character other than a quote", (v) => isText(v) && /^[^"\r\n]$/.test(v)),
  decimal: must('"." or ","', (value) => value === "." || value === ","),
  dateOrder: oneOf(DATE_ORDERS),
  epoch: oneOf(EPOCHS),
  header: flag,
  rowLabels: flag,
  labelColumns: list,
  columns: list,
  drop: list,
  headerRows: must("a whole number of rows", isCount),
  tracks: list,
  table: must("a name, or a number from 1", isName),
  skip: must("a whole number of lines", isCount),
  na: must("an array of text", (value) => Array.isArray(value) && value.every(isText)),
  keepTotals: flag,
  maxCells: must("a whole number from 1 to 2^28", (v) => isCount(v) && v > 0 && v <= MAX_CELLS),
  name: text,
  onProgress: callback,
  onWarning: callback,
};

export function checkReadOptions(options: ReadOptions): void {
  checkKeys("readGrid", options, Object.keys(RULES));
  for (const [key, rule] of Object.entries(RULES)) {
    const value = options[key as keyof ReadOptions];
    if (value !== undefined) rule(key, value);
  }
}

function isEncoding(name: unknown): boolean {
  try {
    return isText(name) && Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}
