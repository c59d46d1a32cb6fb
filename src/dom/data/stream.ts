import { refuse } from "../../error/check.ts";
import { type Axis, placesOf } from "../../grid/axis.ts";
import { typeOfAxis } from "../../grid/check/check-axis.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Placement } from "../../grid/join/placement.ts";
import { checkArea, checkLines } from "../../grid/limits.ts";
import { lineOfTrack } from "../../grid/lines.ts";
import { Clock } from "../../time/clock.ts";
import { parseDate } from "../../time/parse-date.ts";
import type { AppendOptions } from "../view.ts";
import { rollAnnotation } from "./rolled-options.ts";
import { copyColumns, placesOfColumns } from "./stream-columns.ts";
import { type ColumnPlace, type Timeline, timelineOf } from "./timeline.ts";
import { allTracks, joinToView, type ViewData, viewLines } from "./view-data.ts";

/** An appended block, and where it goes. Its columns are counted from the grid's first. */
interface WaitingBlock {
  block: DenseGrid;
  rows: Placement;
  columns: number[];
}

/**
 * Appended columns that wait to be merged into a view's grid. A merge moves every cell, so it is put
 * off until a frame needs it, or until as many wait as the grid has. An append then costs one column.
 */
export class Stream {
  /** How many columns wait. */
  waiting = 0;
  #blocks: WaitingBlock[] = [];
  /** The first column that is kept, and the next to come, both counted from the grid's first. */
  #start = 0;
  #end: number;
  /** Whether any column is a lone sample, which is labelled with its time. */
  #hasSamples: boolean;
  readonly #timeline: Timeline;
  readonly #kind: Pick<Axis, "type" | "timeZone">;
  /** Set if the view's columns are dates with labels, so that a new column's label tells its time. */
  readonly #clock?: Clock;

  /** The first block and its options tell what kind of axis an empty view is to have. */
  constructor(data: ViewData, block: DenseGrid, { at }: AppendOptions) {
    const { axis, count, labels } = viewLines(data, "column");
    const [first = {}] = placesOfColumns(block, at);
    const source = count === 0 && first.start !== undefined ? (block.xAxis ?? {}) : {};
    this.#timeline = timelineOf(axis, count, first);
    this.#end = count;
    this.#hasSamples = axis.sampledAt !== undefined;
    this.#kind = {
      type: axis.type ?? (at instanceof Date ? "time" : typeOfAxis(source)),
      timeZone: axis.timeZone ?? source.timeZone,
    };
    if (labels && axis.type === "time") this.#clock = new Clock("append", axis);
  }

  /** Takes a block of columns whose rows go to `rows`, or throws and takes none. */
  add(data: ViewData, block: DenseGrid, rows: Placement, options: AppendOptions): void {
    checkLines("column", block.width, "a place");
    const width = this.#end - this.#start;
    const { window = width || block.width } = options;
    const tracks = allTracks(data).filter((track) => lineOfTrack(track) === "column");
    const copy = copyColumns(block, options, tracks);
    const places = this.#placesOf(block, options);
    const descends = places.length > 1 && places[1].start! < places[0].start!;
    if (places.length > 1 && descends !== Boolean(this.#timeline.descends)) {
      refuse("append", "the new columns run the other way from those in the view.");
    }
    // Asking for the first column refuses a place that is taken, and the last one skips the most.
    let skipped = block.width > 0 ? this.#timeline.skipped(places[0] ?? {}) : 0;
    if (places.length > 1) skipped = this.#timeline.skipped(places.at(-1)!);
    const newWidth = Math.min(window, width + skipped + block.width);
    checkArea("grid", newWidth, data.grid.height);
    checkLines("column", newWidth, "a place", "Give a smaller window.");
    checkLines("row", data.grid.height, "new cells");

    const columns: number[] = [];
    for (let i = 0; i < block.width; i++) {
      const place = places[i] ?? {};
      this.#end += this.#timeline.skipped(place);
      this.#timeline.add(place);
      columns.push(this.#end++);
    }
    this.#hasSamples ||= block.xAxis?.sampledAt !== undefined;
    this.#blocks.push({ block: copy, rows, columns });
    this.waiting += block.width;
    this.#start = Math.max(this.#start, this.#end - window);
  }

  /** The view's data with the columns in it, and how many columns that took off its left. */
  merge(data: ViewData): { data: ViewData; dropped: number } {
    const dropped = this.#start;
    const width = this.#end - dropped;
    const blocks = this.#blocks;
    [this.#blocks, this.waiting, this.#start, this.#end] = [[], 0, 0, width];

    const lines = viewLines(data, "column");
    const places = { ...this.#kind, ...this.#timeline.roll(dropped, width) };
    const shifted = blocks.map(({ columns }) => columns.map((column) => column - dropped));
    const { grid, options } = joinToView(
      data,
      lines,
      blocks.map(({ block }) => block),
      {
        row: { count: data.grid.height, placements: [0, ...blocks.map(({ rows }) => rows)] },
        column: { count: width, placements: [-dropped, ...shifted], places },
      },
    );
    // Once the samples lie along an axis of times, their labels say nothing more.
    if (this.#hasSamples && places.type === "time") grid.columnLabels = undefined;
    const annotations = placesOf(places)
      ? options.annotations
      : options.annotations?.map((each) => rollAnnotation(each, dropped, lines.labels));
    return { data: { grid, options: { ...options, annotations }, isStreamed: true }, dropped };
  }

  /** A pivot of one date or a few has only labels, which then tell where its columns go. */
  #placesOf(block: DenseGrid, { at }: AppendOptions): ColumnPlace[] {
    const places = placesOfColumns(block, at);
    const clock = this.#clock;
    if (places.length > 0 || !clock || !block.columnLabels) return places;
    const starts = block.columnLabels.map((label) => clock.instant(parseDate(label)));
    return starts.some(Number.isNaN) ? [] : placesOfColumns({ ...block, xAxis: { starts } }, at);
  }
}
