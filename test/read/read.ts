import type { ReadOptions } from "../../src/read/options.ts";
import { readGrid } from "../../src/node/read-grid.ts";
import { rowsOf } from "../shape/rows.ts";

export const fixture = (name: string): URL => new URL(`../fixtures/${name}`, import.meta.url);

/** Reads a file's content into a form that is short to write down, leaving out what is absent. */
export async function read(content: string | Uint8Array, options: ReadOptions = {}) {
  const warnings: string[] = [];
  const grid = await readGrid(Buffer.from(content), {
    ...options,
    onWarning: (message) => warnings.push(message),
  });
  return {
    cells: rowsOf(grid),
    rows: grid.rowLabels,
    columns: grid.columnLabels,
    warning: warnings.length > 0 ? warnings.join("\n") : undefined,
  };
}

/** Text cut into arguments, as a shell would cut it. */
export const words = (text) =>
  (text.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replaceAll("'", ""));

/** Each set of flags that the command's messages offer. */
export const adviceIn = (messages) =>
  Array.from(messages.matchAll(/\((--[^)]*)\)/g), ([, flags]) => words(flags));
