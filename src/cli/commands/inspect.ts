import { show } from "../../error/show.ts";
import type { Axis } from "../../grid/axis.ts";
import type { Grid } from "../../grid/grid.ts";
import { isPanels } from "../../grid/panels.ts";
import { timeLabel } from "../../time/names.ts";
import { inputName, loadWithRegions } from "../load.ts";
import type { ReadFlags } from "../flags/read-flags.ts";
import { printable, write, type Streams } from "../streams.ts";
import { writeSaved } from "../saved-grid.ts";
import { textTable } from "../terminal/text-table.ts";

export interface InspectFlags extends ReadFlags {
  json?: boolean;
}

/** The `inspect` command. */
export async function inspect(file: string, flags: InspectFlags, streams: Streams): Promise<void> {
  const { data, regions } = await loadWithRegions(file, flags, streams);
  if (flags.json) return writeSaved(data, streams.stdout);
  const grids = isPanels(data) ? data.panels : [data];
  const sizes = [...new Set(grids.map(({ height, width }) => `${height} x ${width}`))].join(", ");
  const count = isPanels(data) ? `${grids.length} panel${grids.length === 1 ? "" : "s"} of ` : "";
  const heading = `${printable(inputName(file))}: ${count}${sizes || "no"} cells\n\n`;
  const layout = regions.map(([region, description]) => [region, printable(description)]);
  const report = `${heading}${textTable(factsOf(grids), 2)}\n${textTable(layout, 2)}`;
  await write(streams.stdout, report + (grids[0]?.categories ? "" : await describeScales(grids)));
}

/** The labels of the first grid, and the values of all. */
function factsOf(grids: readonly Grid[]): string[][] {
  if (grids.length === 0) return [["Panels", "0"]];
  const [{ height, width, rowLabels, columnLabels, xAxis, yAxis, extras = {} }] = grids;
  const list = (name: string, items: string[]): string[][] =>
    items.length > 0 ? [[name, describeAxis(items.length, items)]] : [];
  return [
    ...list(
      "Titles",
      grids.flatMap(({ title }) => title ?? []),
    ),
    ["Rows", describeAxis(height, rowLabels, yAxis)],
    ["Columns", describeAxis(width, columnLabels, xAxis)],
    ...describeValues(grids),
    ...list("Extras", Object.keys(extras)),
  ];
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

function describeValues(grids: readonly Grid[]): string[][] {
  const [{ categories }] = grids;
  let min: number | bigint = Infinity;
  let max: number | bigint = -Infinity;
  // The padding around a calendar's days has no values, but is not missing.
  let missing = 0 - grids.reduce((count, { padding = [] }) => count + padding.length, 0);
  let finite = 0;
  let zeros = 0;
  let infinite = 0;
  for (const { values } of grids)
    for (const value of values) {
      if (value == null || Number.isNaN(value)) missing++;
      else if (value === Infinity || value === -Infinity) infinite++;
      else {
        finite++;
        if (value < min) min = value;
        if (value > max) max = value;
        if (Number(value) === 0) zeros++;
      }
    }
  if (categories)
    return [
      ["Categories", describeAxis(categories.length, categories)],
      ["Missing", String(missing)],
    ];
  return [
    ["Values", finite > 0 ? `${finite}, from ${min} to ${max}` : "0"],
    ["Zeros", String(zeros)],
    ["Missing", String(missing)],
    ...(infinite > 0 ? [["Infinite", String(infinite)]] : []),
  ];
}

async function describeScales(grids: readonly Grid[]): Promise<string> {
  const { rankScales } = await import("../../colormap/fit-scale.ts");
  const reports = grids.length > 0 ? rankScales(grids) : [];
  if (reports.every(({ levelsUsed }) => levelsUsed === 0)) return "";
  const rows = reports.map(({ type, scale, levelsUsed, fullestShare, chosen }) => [
    type,
    `${levelsUsed} of ${scale.levels}`,
    `${(100 * fullestShare).toFixed(1)}%`,
    chosen ? "<- --scale auto" : "",
  ]);
  return `\n${textTable([["Scale", "Levels used", "In the fullest", ""], ...rows], 1)}`;
}
