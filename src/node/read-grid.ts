import type { Grid } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import type { Wording } from "../read/doubt.ts";
import { nameOf } from "../read/input/source.ts";
import type { ReadOptions, ReadPanelsOptions, ReadSettings } from "../read/options.ts";
import { read, type ReadResult } from "../read/read-grid.ts";
import { openSource, pathOf, type ReadInput } from "./read-source.ts";

/**
 * With a `facet`, reads records into panels: a grid for each key of that column.
 *
 * @example
 * import { readGrid } from "fairheat/node";
 *
 * const file = Buffer.from("year,day,shop\n2023,Mon,North\n2024,Tue,South\n");
 * const { panels } = await readGrid(file, { x: "day", y: "shop", facet: "year" });
 * console.log(panels.length); // 2
 */
export function readGrid(source: ReadInput, options: ReadPanelsOptions): Promise<Panels>;
/**
 * Reads a grid as `readGrid` of `fairheat/read` does, and from a path or a Node stream too.
 *
 * A string is always a path. Pass text that you already hold as `Buffer.from(text)`.
 *
 * @example
 * import { readGrid } from "fairheat/node";
 *
 * const grid = await readGrid(Buffer.from("Rain in mm\n,Jan,Feb\nOslo,49,36\nRome,67,73\n"));
 * console.log(grid.columnLabels); // ["Jan", "Feb"]
 */
export function readGrid(source: ReadInput, options?: ReadOptions): Promise<Grid>;
export async function readGrid(
  source: ReadInput,
  options: ReadSettings = {},
): Promise<Grid | Panels> {
  return (await readSource(source, options)).data;
}

export function readSource(
  source: ReadInput,
  options: ReadSettings,
  wording?: Wording,
): Promise<ReadResult> {
  return read(
    pathOf(source) ?? nameOf(source),
    (name) => openSource(source, name),
    options,
    wording,
  );
}
