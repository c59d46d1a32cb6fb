import { checkKeys } from "../../error/check.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { GridInput } from "../../grid/grid.ts";
import type { AppendOptions, View } from "../view.ts";
import { joinedKeys, readBlock } from "./block.ts";
import { patched } from "./patch.ts";
import { keepRolled } from "./rolled-options.ts";
import { Stream, type Table } from "./stream.ts";

/** Tries a list of categories before it is taken, and throws if they cannot be painted. */
export type Validate = (grid: DenseGrid) => void;

/** A view's grid and options, as appends and patches have left them. */
export class GridBuffer {
  #table: Table;
  #stream?: Stream;
  #dropped = 0;

  constructor(table: Table) {
    this.#table = table;
  }

  /** With every appended column in it. */
  get table(): Table {
    if (this.#stream?.waiting) {
      const { dropped, ...table } = this.#stream.merge(this.#table);
      this.#table = table;
      this.#dropped += dropped;
    }
    return this.#table;
  }

  /** How many columns have gone off the left since this was last asked. */
  takeDropped(): number {
    const dropped = this.#dropped;
    this.#dropped = 0;
    return dropped;
  }

  /** The same cells under other options. What is as it was `before` stays rolled. */
  withOptions(before: HeatmapOptions, after: HeatmapOptions): GridBuffer {
    const { table } = this;
    const buffer = new GridBuffer({ ...table, options: keepRolled(table.options, before, after) });
    buffer.#dropped = this.#dropped;
    return buffer;
  }

  append(input: Parameters<View["append"]>[0], options: AppendOptions, validate: Validate): void {
    checkKeys("append", options, ["window", "at", "tracks"]);
    const isColumn =
      ArrayBuffer.isView(input) || (Array.isArray(input) && !(input[0] instanceof Object));
    const column = isColumn && { width: 1, height: (input as unknown[]).length, values: input };
    const block = this.#read("append", (column || input) as GridInput, validate);
    const stream = this.#stream ?? new Stream(this.#table, options.at);
    stream.add(this.#table, block, options);
    this.#stream = stream;
    const { grid } = this.#table;
    this.#table.grid = { ...grid, ...joinedKeys(grid, block) };
    // With no frames, as in a hidden tab, the columns must not pile up.
    if (stream.waiting >= grid.width) void this.table;
  }

  patch(input: GridInput, at: { row: number; column: number }, validate: Validate): void {
    const { table } = this;
    table.grid = patched(table.grid, this.#read("patch", input, validate), at);
  }

  #read(owner: string, input: GridInput, validate: Validate): DenseGrid {
    const { grid } = this.#table;
    const block = readBlock(owner, input, grid);
    if (block.categories?.length !== grid.categories?.length) {
      const { width, height, values } = block;
      validate({ width, height, values, ...joinedKeys(grid, block) });
    }
    return block;
  }
}
