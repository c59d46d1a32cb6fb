import { extname } from "node:path";
import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import type { Panels } from "../../grid/panels.ts";
import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";
import { buildSpec, needsData } from "../../scale/fit/fit.ts";
import type { Scale } from "../../scale/scale.ts";
import { chooseScale } from "../flags/choose-scale.ts";
import { readOptions, type ReadFlags } from "../flags/read-flags.ts";
import { checkTarget, replaceFile } from "../replace-file.ts";
import type { ScaleFlags } from "../flags/scale-flags.ts";
import { write, type Streams } from "../streams.ts";
import { textTable } from "../terminal/text-table.ts";

export interface LevelsFlags extends ScaleFlags, ReadFlags {
  output?: string;
  csv?: boolean;
  json?: boolean;
  fit?: string[];
}

type LevelsFormat = "text" | "csv" | "json";

/**
 * The `levels` command. It prints the levels of the values in `texts`, or with no values, the
 * scale's buckets.
 */
export async function levels(texts: string[], flags: LevelsFlags, streams: Streams): Promise<void> {
  const path = flags.output === "-" ? undefined : flags.output;
  const named = extname(path ?? "").toLowerCase();
  const isJson = flags.json || (!flags.csv && named === ".json");
  const format = isJson ? "json" : flags.csv || named === ".csv" ? "csv" : "text";
  const values = texts.map(parseValue);
  if (path !== undefined) await checkTarget(path, flags.fit ?? []);
  const scale = await buildScale(flags, streams);
  const text = values.length > 0 ? levelsOf(values, scale, format) : buckets(scale, format);
  await (path === undefined ? write(streams.stdout, text) : replaceFile(path, text));
}

function parseValue(text: string): number | bigint {
  if (/^[+-]?\d+$/.test(text)) return BigInt(text);
  if (PLAIN_NUMBER.test(text) || text === "NaN") return Number(text);
  if (/^\+?inf(?:inity)?$/i.test(text)) return Infinity;
  throw new FairheatError(
    "option",
    `${show(text)} is not a number. To fit the scale to a file, use --fit.`,
  );
}

async function buildScale(flags: LevelsFlags, streams: Streams): Promise<Scale> {
  const spec = await chooseScale(flags);
  if (flags.fit) {
    if (typeof spec === "function") {
      throw new FairheatError("option", "A saved scale is used as it is. Leave out --fit.");
    }
    const [{ loadData }, { fitScale }] = await Promise.all([
      import("../load.ts"),
      import("../../colormap/fit-scale.ts"),
    ]);
    const grids: (Grid | Panels)[] = [];
    for (const file of flags.fit) grids.push(await loadData(file, flags, streams));
    return fitScale(grids, spec);
  }
  const [stray] = Object.keys(readOptions(flags));
  if (stray !== undefined) {
    throw new FairheatError("option", `${stray} applies to a file. Name one with --fit.`);
  }
  if (typeof spec === "function") return spec;
  if (needsData(spec)) {
    const cause = flags.clip ? "--clip" : flags.domain ? "This scale" : `"${spec.type}"`;
    throw new FairheatError("option", `${cause} needs data. Name a file with --fit.`);
  }
  return buildSpec(spec);
}

function levelsOf(values: (number | bigint)[], scale: Scale, format: LevelsFormat): string {
  const found = values.map((value) => scale(value));
  if (format === "json") return `${JSON.stringify(found)}\n`;
  if (format === "text") return `${found.join("\n")}\n`;
  return toCsv([["value", "level"], ...values.map((value, i) => [`${value}`, `${found[i]}`])]);
}

function buckets(scale: Scale, format: LevelsFormat): string {
  if (format === "json") return `${JSON.stringify(scale, undefined, 2)}\n`;
  const rows = Array.from({ length: scale.levels }, (_, level) => {
    const { from, to, integers } = scale.bucket(level);
    const none = format === "csv" ? "" : "-";
    return [level, from, to, ...(integers ?? [none, none])].map(String);
  });
  const table = [["level", "from", "to", "first_integer", "last_integer"], ...rows];
  return format === "csv" ? toCsv(table) : textTable(table);
}

/** Every cell is a number or a name of our own, so none needs quoting or can pass for a formula. */
function toCsv(rows: string[][]): string {
  return rows.map((row) => `${row.join(",")}\n`).join("");
}
