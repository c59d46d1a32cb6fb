import { show } from "../../error/show.ts";
import type { Axis } from "../../grid/axis.ts";
import type { Grid } from "../../grid/grid.ts";
import { timeLabel } from "../../time/names.ts";
import type { Value } from "../../kernel/arrays.ts";
import { inputName, loadWithRegions } from "../load.ts";
import type { ReadFlags } from "../flags/read-flags.ts";
import { printable, write, type Output, type Streams } from "../streams.ts";
import { textTable } from "../terminal/text-table.ts";

export interface InspectFlags extends ReadFlags {
  json?: boolean;
}

/** The `inspect` command. */
export async function inspect(file: string, flags: InspectFlags, streams: Streams): Promise<void> {
  const { grid, regions } = await loadWithRegions(file, flags, streams);
  if (flags.json) return writeJson(grid, streams.stdout);
  const heading = `${printable(inputName(file))}: ${grid.height} x ${grid.width} cells\n\n`;
  const facts = [
    ["Rows", describeAxis(grid.height, grid.rowLabels, grid.yAxis)],
    ["Columns", describeAxis(grid.width, grid.columnLabels, grid.xAxis)],
    ...describeValues(grid),
  ];
  const layout = regions.map(([region, description]) => [region, printable(description)]);
  const report = `${heading}${textTable(facts, 2)}\n${textTable(layout, 2)}`;
  await write(streams.stdout, report + (grid.categories ? "" : await describeScales(grid)));
}

/** Values are written a batch at a time, since a large grid would not fit in one string. */
async function writeJson({ values, ...rest }: Grid, output: Output): Promise<void> {
  const BATCH = 1 << 14;
  // JSON allows these raw, and a terminal would obey them.
  const head = toJson(rest).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  await write(output, `${head.slice(0, -1)},"values":[`);
  for (let start = 0; start < values.length; start += BATCH) {
    const batch = Array.from<Value, string>(values.slice(start, start + BATCH), toJsonNumber);
    await write(output, (start > 0 ? "," : "") + batch.join(","));
  }
  await write(output, "]}\n");
}

/** As `JSON.stringify` writes it, but with infinite edges kept, and typed arrays as lists. */
function toJson(value: unknown): string {
  if (typeof value === "number") return toJsonNumber(value);
  if (typeof value !== "object" || value === null || value instanceof Date)
    return JSON.stringify(value ?? null);
  if (Symbol.iterator in value)
    return `[${Array.from(value as Iterable<unknown>, toJson).join(",")}]`;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{${entries.map(([key, each]) => `${JSON.stringify(key)}:${toJson(each)}`).join(",")}}`;
}

/** JSON has no Infinity, but every parser reads 1e999 as that, and null would mean missing. */
function toJsonNumber(value: Value): string {
  if (value == null || Number.isNaN(value)) return "null";
  return String(value).replace("Infinity", "1e999");
}

function describeAxis(count: number, labels: readonly string[] | undefined, axis?: Axis): string {
  const places = axis?.extent ?? axis?.edges ?? axis?.starts;
  if (axis && places && count > 0 && !labels) {
    const isTime = axis.type === "time" || places[0] instanceof Date;
    const [from, to] = [places[0], places.at(-1)!].map((end) =>
      isTime ? timeLabel(+end) : show(end),
    );
    return printable(
      `${count}, ${isTime ? "time" : (axis.type ?? "linear")} from ${from} to ${to}`,
    );
  }
  if (!labels?.length) return `${count}, without labels`;
  const shown = (count > 5 ? labels.slice(0, 3) : labels).map(show);
  if (count > 5) shown.push("…", show(labels.at(-1)));
  return printable(`${count}: ${shown.join(", ")}`);
}

function describeValues({ values, padding = [], categories }: Grid): string[][] {
  let [min, max]: (number | bigint)[] = [Infinity, -Infinity];
  let [missing, zeros, infinite] = [0, 0, 0];
  for (const value of values) {
    if (value == null || Number.isNaN(value)) missing++;
    else if (value === Infinity || value === -Infinity) infinite++;
    else {
      if (value < min) min = value;
      if (value > max) max = value;
      if (Number(value) === 0) zeros++;
    }
  }
  const finite = values.length - missing - infinite;
  if (categories)
    return [
      ["Categories", describeAxis(categories.length, categories)],
      ["Missing", String(missing)],
    ];
  return [
    ["Values", finite > 0 ? `${finite}, from ${min} to ${max}` : "0"],
    ["Zeros", String(zeros)],
    ["Missing", String(missing - padding.length)],
    ...(infinite > 0 ? [["Infinite", String(infinite)]] : []),
  ];
}

async function describeScales(grid: Grid): Promise<string> {
  const { rankScales } = await import("../../colormap/fit-scale.ts");
  const reports = rankScales(grid);
  if (reports.every(({ levelsUsed }) => levelsUsed === 0)) return "";
  const rows = reports.map(({ type, scale, levelsUsed, fullestShare, chosen }) => [
    type,
    `${levelsUsed} of ${scale.levels}`,
    `${(100 * fullestShare).toFixed(1)}%`,
    chosen ? "<- --scale auto" : "",
  ]);
  return `\n${textTable([["Scale", "Levels used", "In the fullest", ""], ...rows], 1)}`;
}
