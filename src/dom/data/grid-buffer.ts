import * as rule from "../../error/rules.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { checkTracks } from "../../grid/check/check-tracks.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { GridInput } from "../../grid/grid.ts";
import type { AppendOptions, View } from "../view.ts";
import { joinedKeys, readBlock } from "./block.ts";
import { patched } from "./patch.ts";
import { keepRolled } from "./rolled-options.ts";
import { Stream } from "./stream.ts";
import { changesRows, matchRows, withRows } from "./stream-rows.ts";
import { type ViewData, viewLines } from "./view-data.ts";

/** Tries a list of categories before it is taken, and throws if they cannot be painted. */
export type Validate = (grid: DenseGrid) => void;

const APPEND: rule.Rules<AppendOptions> = {
  window: rule.wholeAboveZero,
  at: rule.checkedWhereUsed,
  tracks: rule.checkedWhereUsed,
};
const checkAppendOptions = /* @__PURE__ */ rule.shaped(APPEND, "append: ");

/** A view's grid and options, as appends and patches have left them. */
export class GridBuffer {
  #data: ViewData;
  #stream?: Stream;
  /** The view's rows, kept because checking them anew would cost more than an append does. */
  #rows?: ReturnType<typeof viewLines>;
  #dropped = 0;

  constructor(data: ViewData) {
    this.#data = data;
  }

  /** The grid and the options, with every appended column merged in. */
  get table(): ViewData {
    if (this.#stream?.waiting) {
      const { data, dropped } = this.#stream.merge(this.#data);
      this.#data = data;
      this.#dropped += dropped;
    }
    return this.#data;
  }

  /** How many columns have gone off the left since this was last asked. */
  takeDropped(): number {
    const dropped = this.#dropped;
    this.#dropped = 0;
    return dropped;
  }

  /** The same cells under other options. Those that are as they were `before` stay rolled. */
  withOptions(before: HeatmapOptions, after: HeatmapOptions): GridBuffer {
    const { table } = this;
    const buffer = new GridBuffer({ ...table, options: keepRolled(table.options, before, after) });
    buffer.#dropped = this.#dropped;
    return buffer;
  }

  /** Takes a column or a grid of columns, or throws and changes nothing. */
  append(input: Parameters<View["append"]>[0], options: AppendOptions, validate: Validate): void {
    checkAppendOptions("append", options);
    const isColumn =
      ArrayBuffer.isView(input) || (Array.isArray(input) && !(input[0] instanceof Object));
    const column = isColumn && { width: 1, height: (input as unknown[]).length, values: input };
    const block = this.#read("append", (column || input) as GridInput, validate);
    // A poll that found no new data gives an empty grid.
    if (block.width === 0 && block.height === 0) return;
    if (block.tracks !== undefined) checkTracks("append: grid.tracks", block.tracks);
    const rows = (this.#rows ??= viewLines(this.#data, "row"));
    const plan = matchRows(rows, block);
    const hasNewRows = changesRows(rows, block, plan);
    const data = hasNewRows ? withRows(this.table, block, plan) : this.#data;
    const stream = this.#stream ?? new Stream(data, block, options);
    stream.add(data, block, plan.placements[1], options);

    this.#stream = stream;
    this.#data = data;
    if (block.categories || data.grid.wide)
      data.grid = { ...data.grid, ...joinedKeys(data.grid, block) };
    if (hasNewRows) this.#rows = undefined;
    // With no frames, as in a hidden tab, the columns must not pile up.
    if (stream.waiting >= data.grid.width) void this.table;
  }

  patch(input: GridInput, at: { row: number; column: number }, validate: Validate): void {
    const { table } = this;
    table.grid = patched(table.grid, this.#read("patch", input, validate), at);
  }

  #read(owner: string, input: GridInput, validate: Validate): DenseGrid {
    const { grid } = this.#data;
    const block = readBlock(owner, input, grid);
    if (block.categories?.length !== grid.categories?.length) {
      const { width, height, values } = block;
      validate({ width, height, values, ...joinedKeys(grid, block) });
    }
    return block;
  }
}
