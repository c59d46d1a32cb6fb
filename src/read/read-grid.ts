import type { Grid } from "../grid/grid.ts";
import { reorder } from "../grid/reorder.ts";
import { listedColumns } from "./cell/names.ts";
import { readFormat } from "./format/detect.ts";
import { nameOf, openSource, type Input, type ReadInput } from "./input/source.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";
import { readTable } from "./read-table.ts";
import { Reading } from "./reading.ts";

/**
 * Reads a grid from delimited text, JSON, a workbook, Parquet, Arrow, NumPy, Matrix Market, ESRI
 * ASCII or GCT, zipped or not. The format, the layout and the way of writing numbers and dates are
 * detected. Where a file is ambiguous, the error or the warning names the option that settles it.
 */
export async function readGrid(source: ReadInput, options: ReadOptions = {}): Promise<Grid> {
  const wanted = "a Blob, a Response, a stream or bytes";
  return (await read(nameOf(source), (name) => openSource(source, name, wanted), options)).grid;
}

export interface Result {
  grid: Grid;
  regions: Reading["regions"];
}

const LONG_FORM = ["x", "y", "date", "dateDomain", "value", "aggregate"] as const;

/** Reads what `open` gives, once the options are known to be sound. */
export async function read(
  name: string | undefined,
  open: (name: string) => Input | Promise<Input>,
  options: ReadOptions,
): Promise<Result> {
  checkReadOptions(options);
  const reading = new Reading(options.name ?? name ?? "input", options);
  if (options.bin || LONG_FORM.some((key) => options[key] !== undefined)) {
    reading.plan = new (await import("./assemble/plan.ts")).Plan(reading);
  }
  const input = await open(reading.name);
  try {
    const content = await readFormat(withProgress(input, options), reading.name, reading);
    let grid = "rows" in content ? await readTable(content, reading) : asAsked(content, reading);
    if (options.sort) grid = (await import("../shape/sort-grid.ts")).sortGrid(grid, options.sort);
    return { grid, regions: reading.regions };
  } finally {
    await input.close();
  }
}

/** A format that holds a grid has no regions to find, but its columns can still be chosen. */
function asAsked(grid: Grid, reading: Reading): Grid {
  const { options } = reading;
  if (reading.table !== undefined && reading.table !== "1") reading.lacksTable(1);
  const stray = (["labelColumns", "headerRows", "tracks"] as const).find(
    (key) => options[key] !== undefined,
  );
  if (stray) reading.fail({}, `this holds a finished grid, so ${stray} does not apply.`, "option");
  if (options.columns === undefined && options.drop === undefined) return grid;
  const names = grid.columnLabels ?? Array<string>(grid.width).fill("");
  const dropped = new Set(listedColumns(options.drop, names, reading));
  const columns = listedColumns(options.columns ?? "..", names, reading).filter(
    (at) => !dropped.has(at),
  );
  return reorder(grid, { columns });
}

function withProgress(input: Input, { onProgress }: ReadOptions): Input {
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
