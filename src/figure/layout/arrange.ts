import { type Mark, moved, type Size } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";
import { type Margins, type FigurePart, type Plot, type Side, SIDES } from "./block.ts";
import type { Target } from "./target.ts";
import { type BlockBounds, isUpright } from "./edge.ts";
import { type Slot, reach, Stack } from "./stack.ts";

/** What there is to arrange. Either side of the size may be open. */
export interface LayoutJob {
  parts: readonly FigurePart[];
  /** The plot that suits some room, unless that is too little. */
  plotIn(room: Partial<Size>): Plot | undefined;
  context: LayoutContext;
  size: Partial<Size>;
  /** The space around everything. */
  padding: number;
  /** The least width and height that the plot may be left with. */
  leastPlot: number;
  /** An earlier arrangement of the same parts, whose plot this one must not move. */
  fixed?: LayoutMeasures;
}

/** The lengths that fix where everything goes. */
export interface LayoutMeasures {
  margins: Margins;
  /** One for each part. */
  slots: Slot[];
}

/** Where everything goes. */
export interface Arrangement extends Size, LayoutMeasures {
  /** The plot's corner. */
  x: number;
  y: number;
  plot: Plot;
  marks: Mark[];
  targets: Target[];
}

/** The share of the padding that a label may hang into, past the end of its block. */
const OVERHANG = 0.4;
/** In CSS pixels: the least width that a heading may take in a figure of no given width. */
const USUAL_SPAN = 560;

/** Margins settle in a few rounds. This bound is for blocks that grow without end. */
export const MOST_ROUNDS = 50;

/**
 * The blocks depend on the plot's size, which depends on the room that the blocks leave. So this
 * repeats until the margins stop growing. Undefined if that leaves too little for the plot.
 */
export function arrange(job: LayoutJob): Arrangement | undefined {
  const { size, padding, fixed } = job;
  let margins = fixed?.margins ?? eachSide(() => padding);
  for (let round = 1; ; round++) {
    const room = {
      width: size.width && size.width - margins.left - margins.right,
      height: size.height && size.height - margins.top - margins.bottom,
    };
    if (Object.values(room).some((length = Infinity) => length < job.leastPlot)) return undefined;
    const plot = job.plotIn(room);
    if (!plot) return undefined;
    const stack = new Stack(
      job.parts,
      plot,
      (part) => boundsOf(part, job, plot, margins),
      fixed?.slots,
    );
    const needed = marginsFor(stack, plot, padding);
    if (fixed || round === MOST_ROUNDS || SIDES.every((side) => needed[side] <= margins[side])) {
      return place(stack, plot, margins, job);
    }
    const last = margins;
    margins = eachSide((side) => Math.max(last[side], needed[side]));
  }
}

function boundsOf(part: FigurePart, job: LayoutJob, plot: Plot, margins: Margins): BlockBounds {
  const { size, padding, fixed } = job;
  const [start, end, length, whole] = isUpright(part.side)
    ? (["top", "bottom", plot.y.bands.size, size.height] as const)
    : (["left", "right", plot.x.bands.size, size.width] as const);
  const spanned =
    whole ?? Math.max(margins[start] + length + margins[end], job.context.scaledPx(USUAL_SPAN));
  // In a fixed layout, text may reach into a corner, which ends at the figure's edge or at the heading.
  const corner = (side: Side): number => {
    if (!fixed) return Infinity;
    const spanning = fixed.slots.filter(
      ({ depth }, i) => depth > 0 && job.parts[i].spansFigure && job.parts[i].side === side,
    );
    return Math.min(margins[side], ...(part.isOuter ? [] : spanning.map(({ away }) => away)));
  };
  return {
    figure: size,
    room: part.spansFigure ? spanned - 2 * padding : whole && whole - margins[start] - padding,
    depth: fixed?.slots[job.parts.indexOf(part)].depth ?? part.depth,
    within: [-corner(start), length + corner(end)],
  };
}

/** The margins that some blocks need, with `padding` around them. */
export function marginsFor({ blocks, depths }: Stack, plot: Plot, padding: number): Margins {
  const boxes = blocks.flatMap(({ part, boxes }) => (part.spansFigure ? [] : boxes));
  const least = Math.round(padding * (1 - OVERHANG));
  return eachSide((side) => Math.max(depths[side] + padding, reach(boxes, side, plot) + least));
}

function place({ blocks }: Stack, plot: Plot, margins: Margins, job: LayoutJob): Arrangement {
  const { padding } = job;
  const spans = blocks.flatMap(({ part, boxes }) => (part.spansFigure ? boxes : []));
  const across = Math.max(
    margins.left + plot.x.bands.size + margins.right,
    ...spans.map((box) => Math.ceil(box.x + box.width) + 2 * padding),
  );
  const down = margins.top + plot.y.bands.size + margins.bottom;
  const { width = across, height = down } = job.size;
  // If square cells do not fill the size, everything is centred.
  const [dx, dy] = [Math.max(0, (width - across) >> 1), (height - down) >> 1];
  const [x, y] = [dx + margins.left, dy + margins.top];
  const left = ({ spansFigure }: FigurePart): number => (spansFigure ? dx + padding : x);
  return {
    width,
    height,
    x,
    y,
    plot,
    margins,
    slots: blocks.map(({ away, depth }) => ({ away, depth })),
    marks: blocks.flatMap(({ part, marks }) => marks.map((mark) => moved(mark, left(part), y))),
    targets: blocks.flatMap(({ part, targets }) =>
      targets.map((target) => ({ ...target, box: moved(target.box, left(part), y) })),
    ),
  };
}

export function eachSide(lengthOf: (side: Side) => number): Margins {
  return Object.fromEntries(SIDES.map((side) => [side, lengthOf(side)])) as Margins;
}
