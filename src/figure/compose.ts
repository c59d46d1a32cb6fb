import { axisPart } from "./axis/axis.ts";
import type { Viewport } from "./axis/bands.ts";
import { headingPart, PADDING } from "./heading.ts";
import type { PreparedHeatmap } from "./heatmap.ts";
import { arrange, type Arrangement, type Measures } from "./layout/arrange.ts";
import type { Block, FigurePart, Plot, Side } from "./layout/block.ts";
import { legendPart } from "./legend/legend-part.ts";
import type { Size } from "./marks.ts";
import type { LayoutContext } from "./layout-context.ts";
import { plotIn } from "./plot/plot.ts";
import { trackPart } from "./track/tracks.ts";
import { treeParts } from "./tree/tree.ts";

/** Which parts a figure has, and the lengths that they took. */
export interface Composition extends Measures {
  detail: Detail;
  legend?: Side;
}

/** How much a figure shows, from the most down. Each has all that those after it have. */
const DETAILS = ["strips", "axes", "heading", "cells"] as const;
type Detail = (typeof DETAILS)[number];

/** In CSS pixels. */
const SMALLEST_PLOT = 32;

/** Chooses the parts and arranges them. A small figure gives up its legend, then detail after detail. */
export function compose(
  heatmap: PreparedHeatmap,
  context: LayoutContext,
  size: Partial<Size>,
  view: Viewport,
  earlier?: Composition,
): { arrangement: Arrangement; composition: Composition } {
  const attempt = (detail: Detail, legend?: Side, fixed?: Measures) => {
    const parts = partsOf(heatmap, context, detail, legend).map(remembering);
    const isBare = detail === "cells";
    const arrangement = arrange({
      parts,
      plotIn: (room) => plotIn(heatmap, context, room, view),
      context,
      size,
      padding: isBare ? 0 : context.scaledPx(PADDING),
      leastPlot: isBare ? 0 : context.scaledPx(SMALLEST_PLOT),
      fixed: fixed?.slots.length === parts.length ? fixed : undefined,
    });
    if (!arrangement) return undefined;
    const { margins, slots } = arrangement;
    return { arrangement, composition: { detail, legend, margins, slots } };
  };

  const kept = earlier && attempt(earlier.detail, heatmap.legend && earlier.legend, earlier);
  if (kept) return kept;
  for (const detail of heatmap.options.bare ? [] : DETAILS.slice(0, -1)) {
    let plain: ReturnType<typeof attempt>;
    const withoutLegend = () => (plain ??= attempt(detail));
    const hasLegend = heatmap.legend && detail !== "heading";
    const side = hasLegend
      ? legendSide(heatmap, context, size, () => withoutLegend()?.arrangement.plot)
      : undefined;
    const found = (side && attempt(detail, side)) ?? withoutLegend();
    if (found) return found;
  }
  return attempt("cells")!;
}

/** Beside the plot, unless that is low or narrow. Laying it out to see is only done where it could be. */
function legendSide(
  heatmap: PreparedHeatmap,
  { scaledPx }: LayoutContext,
  size: Partial<Size>,
  plainPlot: () => Plot | undefined,
): Side {
  if (heatmap.legend?.position) return heatmap.legend.position;
  const mayBeNarrow = size.width !== undefined && size.width < scaledPx(440);
  const plot = mayBeNarrow || !size.height ? plainPlot() : undefined;
  if (!plot) return "right";
  const [across, down] = [plot.x.bands.size, plot.y.bands.size];
  const isLow = !size.height && down < scaledPx(150);
  return isLow || (mayBeNarrow && down > across * 0.6) ? "bottom" : "right";
}

/** Every part of a figure. On each side, those that come first are nearest the plot. */
function partsOf(
  heatmap: PreparedHeatmap,
  context: LayoutContext,
  detail: Detail,
  legend?: Side,
): FigurePart[] {
  const { x, y, tracks, locale } = heatmap;
  const has = (least: Detail): boolean => DETAILS.indexOf(detail) <= DETAILS.indexOf(least);
  const axes = x.count * y.count > 0 ? [x, y] : [];
  const parts: FigurePart[] = [];
  if (has("strips") && axes.length > 0)
    parts.push(...tracks.map((track) => trackPart(track, context)));
  if (has("strips")) parts.push(...axes.flatMap((resolved) => treeParts(resolved, context)));
  const shown = has("axes") ? axes.filter(({ isShown }) => isShown) : [];
  parts.push(...shown.map((resolved) => axisPart(resolved, context, locale)));
  if (legend) parts.push(legendPart(heatmap.legend!, context, legend));
  if (has("heading")) parts.push(headingPart(heatmap, context));
  return parts;
}

/** A plot that decides its own size stays the same while the margins settle, and so do its blocks. */
function remembering(part: FigurePart): FigurePart {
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
