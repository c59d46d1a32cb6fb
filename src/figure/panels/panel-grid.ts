import { makeBands } from "../axis/bands.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import { eachSide, marginsFor, MOST_ROUNDS } from "../layout/arrange.ts";
import { type BlockBounds, isUpright } from "../layout/edge.ts";
import { type FigurePart, type Margins, type Plot, type Side, SIDES } from "../layout/block.ts";
import { type Slot, Stack } from "../layout/stack.ts";
import type { Target } from "../layout/target.ts";
import type { LayoutContext } from "../layout-context.ts";
import { type Mark, moved, type Size } from "../marks.ts";
import { plotIn, type PlotView } from "../plot/plot.ts";
import { wholeView } from "../whole-view.ts";

// Lengths are in CSS pixels.
/** Between the blocks of two neighbours. */
const GUTTER = 14;
/** A plot that would be smaller than this makes the figure give up some detail. */
export const SMALLEST_PANEL = 16;
/** In a figure of no given width, the plots of a row take this much together. */
const USUAL_WIDTH = 860;
/** But each takes at least this much. */
const NARROWEST_PLOT = 120;
/** A plot without labels is at most this many times as high as it is wide, unless it must be. */
const TALLEST = 1.1;

/** A panel in its place, counted from the corner of the first plot. */
export interface PanelPlace {
  x: number;
  y: number;
  plot: Plot;
  marks: Mark[];
  targets: Target[];
}

/** The lengths that fix where the panels and their blocks go. */
export interface PanelMeasures {
  /** The left and right margins of each column, and the top and bottom margins of each row. */
  margins: Record<Side, number[]>;
  /** For each panel, those of its parts. */
  slots: Slot[][];
}

interface PanelGridJob {
  panels: readonly PreparedHeatmap[];
  /** The parts around each panel. */
  parts: readonly (readonly FigurePart[])[];
  columns: number;
  context: LayoutContext;
  /** The cells that each panel shows. Default: all. */
  views: readonly PlotView[];
  /** From an earlier layout of the same panels, whose plots this one must not move. */
  fixed?: PanelMeasures;
}

/**
 * Panels in rows and columns, whose plots line up. To the figure around them they are one plot, from
 * the first plot's corner to the far sides of the last, so its heading and legend are placed as usual.
 */
export class PanelGrid {
  /** Where the panels are in the last plot that `plotIn` gave. */
  places: PanelPlace[] = [];
  readonly #panels: readonly PreparedHeatmap[];
  readonly #parts: readonly (readonly FigurePart[])[];
  readonly #context: LayoutContext;
  readonly #columns: number;
  readonly #views: readonly PlotView[];
  readonly #fixed?: PanelMeasures;
  readonly #margins: PanelMeasures["margins"];
  #slots: PanelMeasures["slots"] = [];

  constructor({ panels, parts, columns, context, views, fixed }: PanelGridJob) {
    this.#panels = panels;
    this.#parts = parts;
    this.#context = context;
    this.#columns = columns;
    this.#views = views;
    this.#fixed = fixed;
    const zeros = (count: number): number[] => Array<number>(count).fill(0);
    const rows = Math.ceil(panels.length / columns);
    this.#margins = fixed?.margins ?? {
      left: zeros(columns),
      right: zeros(columns),
      top: zeros(rows),
      bottom: zeros(rows),
    };
  }

  /** The lengths that the panels took in the last plot that `plotIn` gave. */
  get measures(): PanelMeasures {
    return { margins: this.#margins, slots: this.#slots };
  }

  /** Parts that hold the room for the blocks of the outermost panels. */
  outerMargins(): FigurePart[] {
    return SIDES.map((side) => ({
      side,
      block: () => ({
        marks: [],
        depth: this.#margins[side].at(side === "left" || side === "top" ? 0 : -1)!,
      }),
    }));
  }

  /** Lays all the panels out in some room, unless that is too little. */
  plotIn(room: Partial<Size>): Plot | undefined {
    for (let round = 1; ; round++) {
      const plots = this.#plotsIn(room);
      if (!plots) return undefined;
      const stacks = plots.map((plot, i) => this.#stackOf(i, plot));
      if (this.#fixed) return this.#place(plots, stacks);
      const grown = stacks.map((stack, i) => this.#makeRoom(i, marginsFor(stack, plots[i], 0)));
      if (!grown.includes(true) || round === MOST_ROUNDS) return this.#place(plots, stacks);
    }
  }

  /** Each panel's plot. They all get the same room, and fill it unless their cells' shape is fixed. */
  #plotsIn(room: Partial<Size>): Plot[] | undefined {
    const { scaledPx } = this.#context;
    const share = (whole: number | undefined, gaps: number[]): number | undefined =>
      whole && Math.floor((whole - gaps.reduce((a, b) => a + b, 0)) / (gaps.length + 1));
    let width = share(room.width, this.#gaps("right", "left"));
    let height = share(room.height, this.#gaps("bottom", "top"));
    if (Math.min(width ?? Infinity, height ?? Infinity) < scaledPx(SMALLEST_PANEL))
      return undefined;

    const plots = (views: readonly PlotView[] = []): Plot[] =>
      this.#panels.map((panel, i) =>
        plotIn(panel, this.#context, { width, height }, views[i] ?? wholeView(panel)),
      );
    const longest = (name: "x" | "y"): number =>
      Math.max(...plots().map((plot) => plot[name].bands.size));
    const { cellSize, square } = this.#panels[0].options;
    if (cellSize) return plots(this.#views);
    width ??= Math.min(
      longest("x"),
      Math.max(scaledPx(USUAL_WIDTH / this.#columns), scaledPx(NARROWEST_PLOT)),
    );
    const needsHeight = square || this.#panels.some(({ y }) => y.isLabelled);
    height ??= Math.min(longest("y"), needsHeight ? Infinity : Math.round(width * TALLEST));
    return plots(this.#views);
  }

  #stackOf(index: number, plot: Plot): Stack {
    // Long labels and legends are limited to a share of the figure's width. Here it is the panel's.
    const figure = { width: 2.5 * plot.x.bands.size + this.#context.scaledPx(NARROWEST_PLOT) };
    const parts = this.#parts[index];
    const slots = this.#fixed?.slots[index];
    // Fixed margins cannot grow for a label that reaches past the plot's end, so it is dropped.
    const margin = (side: Side): number =>
      slots
        ? this.#margins[side][this.#lineOf(index, side)] + this.#context.scaledPx(GUTTER / 2)
        : Infinity;
    const boundsOf = (part: FigurePart): BlockBounds => ({
      figure,
      depth: slots?.[parts.indexOf(part)].depth ?? part.depth,
      room: isUpright(part.side) ? undefined : plot.x.bands.size,
      within: isUpright(part.side)
        ? [-margin("top"), plot.y.bands.size + margin("bottom")]
        : [-margin("left"), plot.x.bands.size + margin("right")],
    });
    return new Stack(parts, plot, boundsOf, slots);
  }

  /** The column of a panel, for a left or right margin, and otherwise its row. */
  #lineOf(index: number, side: Side): number {
    return isUpright(side) ? index % this.#columns : Math.floor(index / this.#columns);
  }

  /** Widens the margins of a panel's column and row to those that it needs. Tells whether any grew. */
  #makeRoom(index: number, needed: Margins): boolean {
    const lines = eachSide((side) => this.#lineOf(index, side));
    const short = SIDES.filter((side) => needed[side] > this.#margins[side][lines[side]]);
    for (const side of short) this.#margins[side][lines[side]] = needed[side];
    return short.length > 0;
  }

  /** The space between each two neighbouring columns, or rows, of plots. */
  #gaps(after: Side, before: Side): number[] {
    const gutter = this.#context.scaledPx(GUTTER);
    return this.#margins[before]
      .slice(1)
      .map((margin, i) => this.#margins[after][i] + gutter + margin);
  }

  #place(plots: readonly Plot[], stacks: readonly Stack[]): Plot {
    const startsOf = (name: "x" | "y", gaps: number[]): number[] => {
      const length = Math.max(...plots.map((plot) => plot[name].bands.size));
      const starts = [0];
      for (const gap of [...gaps, 0]) starts.push(starts.at(-1)! + length + gap);
      return starts;
    };
    const xs = startsOf("x", this.#gaps("right", "left"));
    const ys = startsOf("y", this.#gaps("bottom", "top"));
    this.#slots = stacks.map(({ blocks }) => blocks.map(({ away, depth }) => ({ away, depth })));
    this.places = plots.map((plot, i) => {
      const [x, y] = [xs[i % this.#columns], ys[Math.floor(i / this.#columns)]];
      const { blocks } = stacks[i];
      return {
        x,
        y,
        plot,
        marks: blocks.flatMap(({ marks }) => marks.map((mark) => moved(mark, x, y))),
        targets: blocks.flatMap(({ targets }) =>
          targets.map((target) => ({ ...target, box: moved(target.box, x, y), panel: i })),
        ),
      };
    });
    const [{ x, y, context }] = plots;
    return {
      x: { ...x, bands: makeBands([0, 1], xs.at(-1)!) },
      y: { ...y, bands: makeBands([0, 1], ys.at(-1)!) },
      context,
    };
  }
}
