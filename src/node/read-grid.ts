import type { Grid } from "../grid/grid.ts";
import { nameOf } from "../read/input/source.ts";
import type { ReadOptions } from "../read/options.ts";
import { read, type Result } from "../read/read-grid.ts";
import { openSource, pathOf, type ReadInput } from "./read-source.ts";

/**
 * Reads a grid as `readGrid` of `fairheat/read` does, and from a path or a Node stream too.
 *
 * A string is always a path. Pass text that you already hold as `Buffer.from(text)`.
 */
export async function readGrid(source: ReadInput, options: ReadOptions = {}): Promise<Grid> {
  return (await readSource(source, options)).grid;
}

export function readSource(source: ReadInput, options: ReadOptions): Promise<Result> {
  return read(pathOf(source) ?? nameOf(source), (name) => openSource(source, name), options);
}
