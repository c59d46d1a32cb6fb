import { InvalidArgumentError, type Option } from "commander";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { Axis } from "../../grid/axis.ts";
import { CALENDAR_LAYOUTS } from "../../grid/grid.ts";
import { DATE_ORDERS } from "../../time/parse-date.ts";
import { SORT_ORDERS, type SortOrder } from "../../shape/order/line-order.ts";
import { AGGREGATES } from "../../shape/records/tally.ts";
import { DAY, HOUR, WEEKDAYS } from "../../time/names.ts";
import { TIME_PARTS } from "../../time/part.ts";
import {
  DECIMAL_MARKS,
  EPOCHS,
  INPUT_FORMATS,
  type ReadAxis,
  type ReadSettings,
} from "../../read/options.ts";
import { choice, collect, ends, flag, given, group, number, pick } from "./flag.ts";

/** The flags that are `readGrid` options under the same name. */
const SAME_NAME = [
  "date",
  "dateDomain",
  "value",
  "where",
  "facet",
  "fill",
  "layout",
  "aggregate",
  "timeZone",
  "weekStart",
  "bin",
  "inputFormat",
  "encoding",
  "delimiter",
  "decimal",
  "dateOrder",
  "epoch",
  "header",
  "rowLabels",
  "labelColumns",
  "columns",
  "drop",
  "headerRows",
  "tracks",
  "table",
  "skip",
  "range",
  "repeatLabels",
  "na",
  "keepTotals",
  "maxCells",
] as const;

/** One flag for each axis, such as `xBins` and `yBins`. */
export type PerAxis<Flags> = {
  [Key in keyof Flags & string as `${"x" | "y"}${Key}`]?: Flags[Key];
};

export interface ReadFlags
  extends
    Pick<ReadSettings, (typeof SAME_NAME)[number]>,
    PerAxis<{
      "": string;
      Part: ReadAxis["part"];
      Order: ReadAxis["order"];
      Cumulative: boolean;
      Bins: number;
      Step: number;
      Domain: ReadAxis["domain"];
      Type: Axis["type"];
      Edges: string[];
      Extent: (number | string)[];
    }> {
  extra?: ReadSettings["extras"];
  sortRows?: SortOrder;
  sortColumns?: SortOrder;
  quiet?: boolean;
}

const DELIMITER_NAMES: Record<string, string> = { tab: "\t", "\\t": "\t", space: " " };

const MILLISECONDS: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  min: 60_000,
  h: HOUR,
  d: DAY,
  w: 7 * DAY,
};

/** A number, or a length of time with its unit. */
function step(text: string): number {
  const [, count = text, unit] = /^([\d.]+)(ms|s|min|m|h|d|w)$/.exec(text) ?? [];
  if (Number.isNaN(Number(count)))
    throw new InvalidArgumentError("It must be a number, or a time such as 30s, 15min, 1h or 1d.");
  return number(count) * (unit ? MILLISECONDS[unit] : 1);
}

/** Adds an extra such as "n=count" or "worst=max:ms" to those given before. */
function extra(text: string, earlier: ReadFlags["extra"]): ReadFlags["extra"] {
  const [, name, how, value] = /^([^=]+)=(\w+)(?::(.+))?$/s.exec(text) ?? [];
  const aggregate = AGGREGATES.find((each) => each === how);
  if (aggregate) return { ...earlier, [name]: given({ aggregate, value }) };
  throw new InvalidArgumentError(
    `It must be as n=count or worst=max:ms, with one of ${AGGREGATES.join(", ")}.`,
  );
}

/** A list of keys, or else the name of an order, which the library checks. */
function order(text: string): ReadAxis["order"] {
  return text.includes(",")
    ? text
        .split(",")
        .map((key) => key.trim())
        .filter(Boolean)
    : (text as ReadAxis["order"]);
}

export function readFlags(): Option[] {
  const both = (make: (axis: string) => Option): Option[] => ["x", "y"].map(make);
  return [
    flag("-q, --quiet", "show no progress and no warnings"),
    ...group("Records, one to a row", [
      flag("--x <column>", "the column, by name or number, whose keys run across"),
      flag("--y <column>", "the column whose keys run down"),
      flag("--date <column>", "lay out this column's days as a calendar"),
      flag("--date-domain <first,last>", "the calendar's first and last day", ends),
      flag("--value <column>", "the column to aggregate; without it, records are counted"),
      flag("--where <column=value>", "keep only the rows with this value; repeatable", collect),
      choice("--aggregate <name>", "how a cell's values combine; sum by default", AGGREGATES),
      flag("--facet <column>", "make a panel for each of this column's keys"),
      flag(
        "--extra <name=how>",
        "a further number for each cell: n=count, or worst=max:ms; repeatable",
        extra,
      ),
      choice("--fill <how>", "carry the last value along x", ["previous"]),
      choice("--layout <name>", "how a calendar's days are arranged", CALENDAR_LAYOUTS),
      ...both((axis) => choice(`--${axis}-part <name>`, `group ${axis}'s dates by`, TIME_PARTS)),
      ...both((axis) =>
        flag(`--${axis}-cumulative`, `${axis}'s keys are upper bounds that include all below`),
      ),
      flag("--time-zone <name>", "the IANA zone whose clocks count; UTC by default"),
      choice("--week-start <day>", "monday by default", WEEKDAYS),
    ]),
    ...group("Bins", [
      flag("--bin", "bin --x and --y; the flags below imply it"),
      ...both((axis) => flag(`--${axis}-bins <count>`, `how many bins along ${axis}`, number)),
      ...both((axis) =>
        flag(`--${axis}-step <width>`, `the width of ${axis}'s bins, such as 50 or 15min`, step),
      ),
      ...both((axis) => flag(`--${axis}-domain <lo,hi>`, `the range of ${axis} to bin`, ends)),
      ...both((axis) =>
        choice(
          `--${axis}-type <name>`,
          `the spacing of the bins, or of --${axis}-extent or -edges`,
          ["linear", "log", "symlog", "time", "ordinal"],
        ),
      ),
    ]),
    ...group("Wide tables, where lists take names, numbers and ranges such as Jan..Dec", [
      flag("--table <name>", "which sheet, JSON key, member or table, by name or number"),
      flag("--label-columns <list>", "the columns that name the rows", collect),
      flag("--columns <list>", "the columns to paint", collect),
      flag("--drop <list>", "the columns to leave out", collect),
      flag(
        "--header-rows <count>",
        "the last names the columns, and the one above groups them",
        number,
      ),
      flag("--tracks <list>", "columns or header rows to draw as strips of colour", collect),
    ]),
    ...group("Order", [
      ...both((axis) =>
        flag(
          `--${axis}-order <by>`,
          `of ${axis}'s keys: seen, label or total (a minus descends), or a list`,
          order,
        ),
      ),
      choice("--sort-rows <by>", "a minus descends", SORT_ORDERS),
      choice("--sort-columns <by>", "a minus descends", SORT_ORDERS),
    ]),
    ...group("Reading, where detection is not enough", [
      choice("--input-format <name>", "csv is any delimited text", INPUT_FORMATS),
      flag("--encoding <name>", "such as windows-1251 or shift_jis"),
      flag("--delimiter <character>", 'also "tab", or "space" for runs of white space', (text) =>
        Object.hasOwn(DELIMITER_NAMES, text) ? DELIMITER_NAMES[text] : text,
      ),
      choice("--decimal <mark>", "the decimal mark", DECIMAL_MARKS),
      choice("--date-order <order>", "how to read 01/02/03", DATE_ORDERS),
      choice("--epoch <unit>", "what a date given as a number counts", EPOCHS),
      flag("--header", "the first row names the columns"),
      flag("--no-header", "the first row holds values"),
      flag("--row-labels", "the first column names the rows"),
      flag("--no-row-labels", "the first column holds values"),
      flag("--skip <lines>", "drop this many lines, or rows of a sheet, from the top", number),
      flag("--range <cells>", "read only these cells, such as B3:F20, or B3:F to the end"),
      flag("--repeat-labels", "an empty label repeats the one above it"),
      flag("--no-repeat-labels", "an empty label is missing"),
      flag("--na <text>", "another spelling of missing, such as -9999; repeatable", collect),
      flag("--keep-totals", "keep a row or column of totals"),
      flag("--max-cells <count>", "refuse a larger grid", number),
    ]),
  ];
}

export function readOptions(flags: ReadFlags): ReadSettings {
  const sort = given({ rows: flags.sortRows, columns: flags.sortColumns });
  return given({
    ...pick(flags, SAME_NAME),
    extras: flags.extra,
    x: readAxis("x", flags),
    y: readAxis("y", flags),
    sort: sort.rows || sort.columns ? sort : undefined,
  });
}

function readAxis(axis: "x" | "y", flags: ReadFlags): ReadAxis | undefined {
  const field = flags[axis];
  const type = (flags[`${axis}Extent`] ?? flags[`${axis}Edges`]) ? undefined : flags[`${axis}Type`];
  if (type === "ordinal")
    throw new FairheatError("option", `--${axis}-type ordinal needs --${axis}-edges.`);
  const settings = given({
    part: flags[`${axis}Part`],
    order: flags[`${axis}Order`],
    cumulative: flags[`${axis}Cumulative`],
    bins: flags[`${axis}Bins`],
    step: flags[`${axis}Step`],
    domain: flags[`${axis}Domain`],
    // Log bins turn symmetric by themselves when they must hold zero or less.
    type: type === "symlog" ? "log" : type,
  });
  if (field !== undefined) return { field, ...settings };
  const [stray] = Object.keys(settings);
  if (stray === undefined) return undefined;
  const needs = stray === "type" ? `--${axis} or --${axis}-extent` : `--${axis}`;
  throw new FairheatError("option", `--${axis}-${stray} needs ${needs}.`);
}
