import {
  bandAtPixel,
  type Bands,
  cellSpan,
  pixelsOfCells,
  pixelSpan,
  scrolledBands,
  type Span,
} from "../../figure/axis/bands.ts";
import type { Point } from "../../figure/marks.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { Painter } from "../painter.ts";
import { type Area, type AxisRange, settle } from "../state/range.ts";
import type { Stage } from "../surface/stage.ts";
import type { ViewModel } from "../view-model.ts";
import type { ChangeSource } from "../view.ts";

/**
 * Keeps a view's scroll position and its state in step. The cells in sight are held as the zoom,
 * so events, saved state and links treat scrolling as they treat panning.
 */
export class Scroller {
  /** Called after each move, even one too small to change which cells are in sight. */
  readonly followers = new Set<() => void>();
  readonly #stage: Stage;
  readonly #model: ViewModel;
  readonly #painter: Painter;
  /** The position, and the bands, that the state was last made from. */
  #last?: { offsets: Point; wholes: (Bands | undefined)[] };
  /** A move that was asked for while the view was hidden. */
  #waiting?: () => void;

  constructor(stage: Stage, model: ViewModel, painter: Painter) {
    this.#stage = stage;
    this.#model = model;
    this.#painter = painter;
  }

  /** Brings the state up to date after a scroll event or a new layout. */
  follow(source?: ChangeSource): void {
    const box = this.#stage.scrollBox;
    if (!box || this.#stage.isPrinting || !this.#isLaidOut) return;
    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting) return waiting();

    const { offsets } = box;
    const bands = this.#bands();
    const wholes = bands.map((each) => each?.scroll?.whole);
    const last = this.#last;
    this.#last = { offsets, wholes };
    const hasMoved = offsets.some((offset, i) => offset !== (last?.offsets[i] ?? 0));
    const isSameLayout = wholes.every((whole, i) => whole === last?.wholes[i]);
    const cause = source ?? (hasMoved && isSameLayout ? "user" : "data");
    const [across, down] = bands.map(
      (each, i): AxisRange | undefined =>
        each?.scroll && {
          cells: cellSpan(scrolledBands(each.scroll.whole, offsets[i], each.size)),
        },
    );
    if (bands.some((each, i) => each?.scroll && each.scroll.offset !== offsets[i]))
      this.#painter.invalidate();
    this.#model.state.set("zoom", [across, down], cause);
    if (hasMoved && cause !== "data") for (const follower of this.followers) follower();
  }

  /** Scrolls to the start of an area, or with none to the start of everything. */
  show(area: Area | undefined): void {
    const { state } = this.#model;
    this.#move("api", (whole, offset, i) => {
      if (!area) return 0;
      const range = area[i];
      const pixels = this.#pixelsOf(range, whole, i);
      if (!pixels) return offset;
      const { hiddenShare } = range!;
      const [start, end] = pixelSpan(whole, bandAtPixel(whole, pixels[0]));
      if (hiddenShare !== undefined) return start + hiddenShare * (end - start);
      // The region of an event may be handed back, and should not move the view to a cell's edge.
      const current = this.#pixelsOf(state.areas.zoom?.[i], whole, i);
      return current?.[0] === pixels[0] && current[1] === pixels[1] ? offset : start;
    });
  }

  /** Scrolls as little as brings an area into sight: all of it, or with `isAnyPartEnough` some. */
  reveal(area: Area, source: ChangeSource, isAnyPartEnough = false): void {
    this.#move(source, (whole, offset, i, size) => {
      const [start, end] = this.#pixelsOf(area[i], whole, i) ?? [offset, offset];
      if (isAnyPartEnough && end > offset && start < offset + size) return offset;
      return Math.min(start, Math.max(offset, end - size));
    });
  }

  /** Scrolls by some device pixels, for the reader. */
  scrollBy(distance: Point): void {
    this.#move("user", (_, offset, i) => offset + distance[i]);
  }

  /** How much of the first column (0) or row (1) in sight is hidden, if that direction scrolls. */
  hiddenShare(direction: number): number | undefined {
    const whole = this.#last?.wholes[direction];
    if (!whole || !this.#model.scrolls) return undefined;
    const offset = this.#last!.offsets[direction];
    const [start, end] = pixelsOfCells(whole, this.#model.state.areas.zoom![direction]!.cells!) ?? [
      offset,
    ];
    const [, firstEnd] = pixelSpan(whole, bandAtPixel(whole, start));
    return end === undefined ? undefined : (offset - start) / (firstEnd - start);
  }

  #move(
    source: ChangeSource,
    offsetFor: (whole: Bands, offset: number, direction: number, size: number) => number,
  ): void {
    // The data or the size may have changed since the last frame.
    if (!this.#painter.isLayoutCurrent) this.#painter.attempt(() => this.#painter.flush(true));
    const box = this.#stage.scrollBox;
    if (!box || !this.#isLaidOut) return void (this.#waiting = () => this.#move(source, offsetFor));
    const { offsets } = box;
    const [x, y] = this.#bands().map((bands, i) => {
      if (!bands?.scroll) return 0;
      const { whole } = bands.scroll;
      return clamp(offsetFor(whole, offsets[i], i, bands.size), 0, whole.size - bands.size);
    });
    if (x !== offsets[0] || y !== offsets[1]) box.offsets = [x, y];
    this.follow(source);
  }

  get #isLaidOut(): boolean {
    return this.#painter.isLayoutCurrent && this.#stage.scrollBox!.element.clientHeight > 0;
  }

  #bands(): (Bands | undefined)[] {
    const cells = this.#painter.shown?.cells;
    return [cells?.columns, cells?.rows];
  }

  /** Where a range lies along the whole of a direction. */
  #pixelsOf(range: AxisRange | undefined, whole: Bands, direction: number): Span | undefined {
    const axis = this.#model.state.viewAxes.directions[direction];
    const cells = range && settle(range, axis, false)?.cells;
    return cells && pixelsOfCells(whole, cells);
  }
}
