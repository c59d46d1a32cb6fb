import { once } from "../memo/once.ts";
import type { PlacedPlot } from "./bare.ts";
import { headingPart, PADDING } from "./heading.ts";
import type { PreparedFigure, PreparedHeatmap } from "./heatmap.ts";
import { arrange, type LayoutMeasures } from "./layout/arrange.ts";
import type { Block, FigurePart, Plot, Side } from "./layout/block.ts";
import type { Target } from "./layout/target.ts";
import type { LayoutContext } from "./layout-context.ts";
import { legendPart } from "./legend/legend-part.ts";
import type { LegendPlan } from "./legend/legend-plan.ts";
import { type Mark, moved, type Size } from "./marks.ts";
import { panelColumns } from "./panels/panel-columns.ts";
import { PanelGrid, type PanelMeasures, type PanelPlace } from "./panels/panel-grid.ts";
import { type Detail, DETAILS, panelParts } from "./panels/panel-parts.ts";
import { withSharedAxes } from "./panels/shared-axes.ts";
import { wholeMark } from "./plot/glyphs.ts";
import { plotIn, type PlotView } from "./plot/plot.ts";
import { wholeView } from "./whole-view.ts";

/** Which parts a figure has, and the lengths that they took. */
export interface Composition extends LayoutMeasures {
  detail: Detail;
  legend?: Side;
  /** Undefined for a lone plot. */
  panels?: PanelMeasures;
}

/** A figure's plots in their places, and all that lies around them. */
export interface Composed extends Size {
  places: PlacedPlot[];
  marks: Mark[];
  targets: Target[];
  composition?: Composition;
}

/** What the heading and the legend go around: one plot with its parts, or a grid of panels. */
interface FigureBody {
  parts: FigurePart[];
  plotIn(room: Partial<Size>): Plot | undefined;
  /** The panels within the plot that `plotIn` last gave. */
  placesIn(plot: Plot): PanelPlace[];
  /** The lengths that the panels took there. */
  measures?(): PanelMeasures;
}

// Lengths are in CSS pixels.
const SMALLEST_PLOT = 32;
/** Panels wrap to a new row rather than be narrower than this, labels included. */
const NARROWEST_PANEL = 190;
/** A figure narrower than this may have its legend underneath. */
const NARROW_FIGURE = 440;
/** So may a figure whose plot is lower than this. */
const LOW_PLOT = 150;

/**
 * Chooses the parts and arranges them. A figure that is too small drops its legend, then its tracks
 * and trees, then its axes.
 * Undefined if it has room for nothing but cells.
 */
export function compose(
  figure: PreparedFigure,
  context: LayoutContext,
  size: Partial<Size>,
  views: readonly PlotView[],
  earlier?: Composition,
): Composed | undefined {
  const { panels, legend } = figure;
  const bodyOf =
    panels.length === 1
      ? onePlot(panels[0], context, views[0])
      : manyPanels(figure, context, size, views);

  function attempt(
    detail: Detail,
    side?: Side,
    fixed?: Composition,
  ): (Composed & { plot: Plot }) | undefined {
    const body = bodyOf(detail, fixed?.panels);
    const markIn = (plot: Plot) => wholeMark(panels[0].channels.shape, body.placesIn(plot)[0].plot);
    const outer = [
      ...(side ? [legendPart(legend!, context, side, markIn)] : []),
      headingPart(panels[0], context),
    ];
    const parts = [...body.parts, ...outer.map(keepingBlock)];
    const arrangement = arrange({
      parts,
      plotIn: body.plotIn,
      context,
      size,
      padding: context.scaledPx(PADDING),
      leastPlot: context.scaledPx(SMALLEST_PLOT),
      fixed: fixed?.slots.length === parts.length ? fixed : undefined,
    });
    if (!arrangement) return undefined;
    const { width, height, x, y, plot, margins, slots } = arrangement;
    const places = body.placesIn(plot);
    const inner = places.flatMap(({ targets }) => targets);
    return {
      width,
      height,
      plot,
      places: places.map((place) => ({ x: x + place.x, y: y + place.y, plot: place.plot })),
      marks: [
        ...places.flatMap(({ marks }) => marks.map((mark) => moved(mark, x, y))),
        ...arrangement.marks,
      ],
      targets: [
        ...arrangement.targets,
        ...inner.map((target) => ({ ...target, box: moved(target.box, x, y) })),
      ],
      composition: { detail, legend: side, margins, slots, panels: body.measures?.() },
    };
  }

  const kept = earlier && attempt(earlier.detail, legend && earlier.legend, earlier);
  if (kept) return kept;
  for (const detail of DETAILS) {
    const withoutLegend = once(() => attempt(detail));
    const hasLegend = legend && detail !== "heading";
    const side = hasLegend
      ? legendSide(legend, context, size, () => withoutLegend()?.plot)
      : undefined;
    const found = (side && attempt(detail, side)) ?? withoutLegend();
    if (found) return found;
  }
  return undefined;
}

/** A lone plot shares its corners with the heading and the legend, so all are arranged together. */
function onePlot(
  panel: PreparedHeatmap,
  context: LayoutContext,
  view: PlotView = wholeView(panel),
): (detail: Detail, fixed?: PanelMeasures) => FigureBody {
  return (detail) => ({
    parts: panelParts(panel, context, detail).map(keepingBlock),
    plotIn: (room) => plotIn(panel, context, room, view),
    placesIn: (plot) => [{ x: 0, y: 0, plot, marks: [], targets: [] }],
  });
}

function manyPanels(
  figure: PreparedFigure,
  context: LayoutContext,
  size: Partial<Size>,
  views: readonly PlotView[],
): (detail: Detail, fixed?: PanelMeasures) => FigureBody {
  const [first] = figure.panels;
  const count = figure.panels.length;
  const { x, y } = plotIn(first, context, {}, wholeView(first));
  const most =
    (size.width ?? Infinity) / context.scaledPx(NARROWEST_PANEL * (first.legend ? 1.5 : 1));
  const natural = { width: x.bands.size, height: y.bands.size };
  const columns = Math.min(
    count,
    figure.columns ?? panelColumns(count, natural, size, size.height ? count : most),
  );
  const { panels, titles } = withSharedAxes(figure.panels, columns, context);

  return (detail, fixed) => {
    const hasLabels = detail !== "heading";
    const parts = panels.map((panel) => {
      const { legend, channels } = panel;
      const markIn = (plot: Plot) => wholeMark(channels.shape, plot);
      const own =
        legend && hasLabels
          ? [legendPart(legend, context, legend.position ?? "right", markIn)]
          : [];
      return [...panelParts(panel, context, detail), ...own].map(keepingBlock);
    });
    const grid = new PanelGrid({ panels, parts, columns, context, views, fixed });
    return {
      parts: [...grid.outerMargins(), ...(hasLabels ? titles : [])],
      plotIn: (room) => grid.plotIn(room),
      placesIn: () => grid.places,
      measures: () => grid.measures,
    };
  };
}

/** The legend goes beside the plot, unless that is low or narrow. `plainPlot` is slow, so it is called only if need be. */
function legendSide(
  { position }: LegendPlan,
  { scaledPx }: LayoutContext,
  size: Partial<Size>,
  plainPlot: () => Plot | undefined,
): Side {
  if (position) return position;
  const mayBeNarrow = size.width !== undefined && size.width < scaledPx(NARROW_FIGURE);
  const plot = mayBeNarrow || !size.height ? plainPlot() : undefined;
  if (!plot) return "right";
  const [across, down] = [plot.x.bands.size, plot.y.bands.size];
  const isLow = !size.height && down < scaledPx(LOW_PLOT);
  return isLow || (mayBeNarrow && down > across * 0.6) ? "bottom" : "right";
}

/** The part, with its block reused for as long as the plot's size stays the same. */
function keepingBlock(part: FigurePart): FigurePart {
  let last: { key: string; block: Block } | undefined;
  return {
    ...part,
    block(edge) {
      const key = [edge.plot.x.bands.size, edge.plot.y.bands.size, edge.room].join();
      if (last?.key !== key) last = { key, block: part.block(edge) };
      return last.block;
    },
  };
}
