import { check } from "../../error/check.ts";
import { mergeAxis } from "../../grid/check/check-axis.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { Axis } from "../../grid/axis.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { checkArea } from "../../grid/limits.ts";
import type { Track } from "../../grid/track.ts";
import type { AppendOptions } from "../view.ts";
import { isOwned, own } from "./block.ts";
import { type Column, columnsOf, rolls } from "./columns.ts";
import { COLUMN_KEYS, rollAnnotation, without } from "./rolled-options.ts";
import { type Timeline, timelineOf } from "./timeline.ts";

/** A grid and its options, either of which may describe the columns. */
export interface Table {
  grid: DenseGrid;
  options: HeatmapOptions;
  /** Whether columns have been appended, so that a label which an option names may have left. */
  isStreamed?: boolean;
}

/**
 * Appended columns that wait to be merged into a table. A merge moves every cell, so it is put off
 * until a frame needs it, or until as many wait as the table has: an append then costs one column.
 */
export class Stream {
  readonly #timeline: Timeline;
  /** Each at its place, counted from the table's first column. Skipped places stay empty. */
  #waiting: { place: number; column: Column }[] = [];
  /** The places of the first column that is kept, and of the next to come. */
  #start = 0;
  #end: number;
  readonly #type: Axis["type"];

  constructor(table: Table, at: AppendOptions["at"]) {
    const axis = axisOf(table);
    this.#timeline = timelineOf(axis, table.grid.width, at !== undefined);
    this.#end = table.grid.width;
    this.#type = axis.type ?? (at instanceof Date ? "time" : undefined);
  }

  get waiting(): number {
    return this.#waiting.length;
  }

  /** Takes a block of columns, or throws and takes none. */
  add(table: Table, block: DenseGrid, options: AppendOptions): void {
    const width = this.#end - this.#start;
    const { window = width } = options;
    check(
      Number.isInteger(window) && window > 0,
      "append: window",
      "a whole number above 0",
      window,
    );
    const height = table.grid.height || this.#waiting[0]?.column.values.length || block.height;
    check(block.height === height, "append: the number of rows", String(height), block.height);
    const columns = columnsOf(block, options, tracksOf(table).filter(rolls));
    const skipped = this.#timeline.skipped(columns[0]?.at);
    checkArea("grid", Math.min(window, width + skipped + columns.length), height);

    for (const column of columns) {
      this.#end += this.#timeline.skipped(column.at);
      this.#timeline.add(column);
      this.#waiting.push({ place: this.#end++, column });
    }
    this.#start = Math.max(this.#start, this.#end - window);
  }

  /** The table with the columns in it, and how many that took off its left. */
  merge(table: Table): Table & { dropped: number } {
    const { grid, options } = table;
    const [dropped, width] = [this.#start, this.#end - this.#start];
    const added = this.#waiting
      .filter(({ place }) => place >= dropped)
      .map(({ place, column }) => ({ at: place - dropped, column }));
    [this.#waiting, this.#start, this.#end] = [[], 0, width];

    /** Moves a list of one item a column along. */
    const roll = <Item>(
      list: ArrayLike<Item> | undefined,
      pick: (column: Column) => Item | undefined,
      blank: Item,
    ): Item[] | undefined => {
      if (!list && added.every(({ column }) => pick(column) === undefined)) return undefined;
      const items = Array.from({ length: width }, (_, i) => list?.[i + dropped] ?? blank);
      for (const { at, column } of added) items[at] = pick(column) ?? blank;
      return items;
    };
    const rolling = tracksOf(table).filter(rolls);
    const rollTrack = (track: Track): Track =>
      rolls(track)
        ? {
            ...track,
            values: roll(track.values, ({ tracks }) => tracks[rolling.indexOf(track)], null)!,
          }
        : track;

    const { extent, groups, ticks } = axisOf(table);
    const axis: Axis = {
      ...without(grid.xAxis ?? {}, COLUMN_KEYS),
      extent,
      ...this.#timeline.roll(dropped, width),
      type: this.#type,
      groups: roll(groups, ({ group }) => group, ""),
      ticks: ticks?.map(({ at, label }) => ({ at: at - dropped, label })),
    };
    const hasValues = axis.extent ?? axis.edges ?? axis.starts;
    return {
      grid: {
        ...grid,
        ...mergedCells(grid, dropped, width, added),
        columnLabels: roll(grid.columnLabels, ({ label }) => label, ""),
        xAxis: axis,
        tracks: grid.tracks?.map(rollTrack),
        padding: undefined,
        calendar: undefined,
      },
      options: {
        ...options,
        xAxis: options.xAxis && without(options.xAxis, COLUMN_KEYS),
        tracks: options.tracks?.map(rollTrack),
        annotations: hasValues
          ? options.annotations
          : options.annotations?.map((each) => rollAnnotation(each, dropped, grid.columnLabels)),
      },
      isStreamed: true,
      dropped,
    };
  }
}

function axisOf({ grid, options }: Table): Axis {
  return mergeAxis("xAxis", grid.width, grid.xAxis, options.xAxis || undefined);
}

function tracksOf({ grid, options }: Table): Track[] {
  return [...(grid.tracks ?? []), ...(options.tracks ?? [])];
}

function mergedCells(
  grid: DenseGrid,
  dropped: number,
  width: number,
  added: { at: number; column: Column }[],
): Pick<DenseGrid, "width" | "height" | "values"> {
  const height = added[0]?.column.values.length ?? grid.height;
  const isInPlace = isOwned(grid.values) && width === grid.width;
  const values = isInPlace ? grid.values : own(new Float64Array(width * height));
  const kept = Math.max(0, grid.width - dropped);
  for (let row = 0; row < height; row++) {
    const [from, to] = [(row + 1) * grid.width - kept, row * width];
    if (isInPlace) values.copyWithin(to, from, from + kept);
    else values.set(grid.values.subarray(from, from + kept), to);
    values.fill(NaN, to + kept, to + width);
    for (const { at, column } of added) values[to + at] = column.values[row];
  }
  return { width, height, values };
}
