import type { Grid } from "../grid/grid.ts";
import { checkLines } from "../grid/limits.ts";
import { isPanels, type Panels } from "../grid/panels.ts";
import { reorder } from "../grid/reorder.ts";
import { listedColumns } from "./cell/names.ts";
import { checkReadOptions } from "./check-options.ts";
import { withDateLabels } from "./clean/date-labels.ts";
import { asOptions, type Wording } from "./doubt.ts";
import { readFormat } from "./format/detect.ts";
import { nameOf, openSource, type ByteInput, type ReadInput } from "./input/source.ts";
import type { ReadOptions, ReadPanelsOptions, ReadSettings } from "./options.ts";
import { readTable } from "./read-table.ts";
import { Reading } from "./reading.ts";

/**
 * With a `facet`, reads records into panels: a grid for each key of that column.
 *
 * @example
 * import { readGrid } from "fairheat/read";
 *
 * const file = new Blob(["year,day,shop\n2023,Mon,North\n2024,Tue,South\n"]);
 * const { panels } = await readGrid(file, { x: "day", y: "shop", facet: "year" });
 * console.log(panels.map((panel) => panel.title)); // ["2023", "2024"]
 */
export function readGrid(source: ReadInput, options: ReadPanelsOptions): Promise<Panels>;
/**
 * Reads a grid from delimited text, JSON, a workbook, Parquet, Arrow, NumPy, Matrix Market, ESRI
 * ASCII or GCT, zipped or not. The format, the layout and the way of writing numbers and dates are
 * detected. Where a file is ambiguous, the error or the warning names the options that settle it.
 *
 * @example
 * import { readGrid } from "fairheat/read";
 *
 * const file = new Blob(["day,shop,sales\nMon,North,5\nMon,South,3\nTue,North,8\n"]);
 * const grid = await readGrid(file, { x: "day", y: "shop", value: "sales" });
 * console.log(grid.rowLabels); // ["North", "South"]
 */
export function readGrid(source: ReadInput, options?: ReadOptions): Promise<Grid>;
export async function readGrid(
  source: ReadInput,
  options: ReadSettings = {},
): Promise<Grid | Panels> {
  const wanted = "a Blob, a Response, a stream or bytes";
  return (await read(nameOf(source), (name) => openSource(source, name, wanted), options)).data;
}

export interface ReadResult {
  data: Grid | Panels;
  regions: Reading["regions"];
}

/** Checks the options, and only then opens the source and reads it. */
export async function read(
  name: string | undefined,
  open: (name: string) => ByteInput | Promise<ByteInput>,
  options: ReadSettings,
  wording: Wording = asOptions,
): Promise<ReadResult> {
  checkReadOptions(options, wording);
  // Lists are indexed by identity, so the caller must be free to change its own between reads.
  const reading = new Reading(
    options.name ?? name ?? "input",
    { ...options, na: options.na?.slice() },
    wording,
  );
  if (reading.recordColumns) new (await import("./assemble/plan.ts")).RecordPlan(reading).check();
  const input = await open(reading.name);
  try {
    const content = await readFormat(withProgress(input, options), reading.name, reading);
    let data =
      "rows" in content
        ? await readTable(content, reading)
        : each(content, (grid) => asAsked(grid, reading));
    if (!reading.recordColumns) data = each(data, (grid) => withDateLabels(grid, reading));
    if (options.sort) data = (await import("../shape/sort-grid.ts")).sortGrid(data, options.sort);
    return { data, regions: reading.regions };
  } finally {
    await input.close();
    for (const message of [...reading.warnings, ...reading.omissions]) options.onWarning?.(message);
  }
}

function each(data: Grid | Panels, change: (grid: Grid) => Grid): Grid | Panels {
  return isPanels(data) ? { ...data, panels: data.panels.map(change) } : change(data);
}

/** A format that holds a finished grid has no regions to find, but its columns can still be chosen. */
function asAsked(grid: Grid, reading: Reading): Grid {
  const { options } = reading;
  if (reading.table !== undefined && reading.table !== "1") reading.lacksTable(1);
  const header = grid.columnLabels !== undefined;
  reading.forbid(
    ["where", "header", "headerRows", "rowLabels", "labelColumns", "repeatLabels", "tracks"],
    "this holds a finished grid",
    { header, headerRows: Number(header), rowLabels: !!grid.rowLabels, repeatLabels: false },
  );
  if (options.columns === undefined && options.drop === undefined) return grid;
  checkLines("column", grid.width, "a name");
  checkLines("row", grid.height, "a place");
  const names = grid.columnLabels ?? Array<string>(grid.width).fill("");
  const dropped = new Set(listedColumns(options.drop, names, reading));
  const listed = listedColumns(options.columns ?? "..", names, reading);
  return reorder(grid, { columns: listed.filter((at) => !dropped.has(at)) });
}

function withProgress(input: ByteInput, { onProgress }: ReadOptions): ByteInput {
  if (!onProgress) return input;
  async function* blocks(): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    for await (const block of input.blocks) {
      onProgress?.((bytes += block.length), input.size);
      yield block;
    }
  }
  return { ...input, blocks: blocks() };
}
