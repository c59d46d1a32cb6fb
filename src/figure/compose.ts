import { axisPart } from "./axis/axis.ts";
import type { Viewport } from "./axis/bands.ts";
import { headingPart, PADDING } from "./heading.ts";
import type { Heatmap } from "./heatmap.ts";
import { arrange, type Arrangement, type Measures } from "./layout/arrange.ts";
import type { Block, Part, Plot, Side } from "./layout/block.ts";
import { legendPart } from "./legend/legend-part.ts";
import type { Size } from "./marks.ts";
import type { Pen } from "./pen.ts";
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
  heatmap: Heatmap,
  pen: Pen,
  size: Partial<Size>,
  view: Viewport,
  earlier?: Composition,
): { arrangement: Arrangement; composition: Composition } {
  const attempt = (detail: Detail, legend?: Side, fixed?: Measures) => {
    const parts = partsOf(heatmap, pen, detail, legend).map(remembering);
    const isBare = detail === "cells";
    const arrangement = arrange({
      parts,
      plotIn: (room) => plotIn(heatmap, pen, room, view),
      pen,
      size,
      padding: isBare ? 0 : pen.px(PADDING),
      leastPlot: isBare ? 0 : pen.px(SMALLEST_PLOT),
      fixed: fixed?.berths.length === parts.length ? fixed : undefined,
    });
    if (!arrangement) return undefined;
    const { margins, berths } = arrangement;
    return { arrangement, composition: { detail, legend, margins, berths } };
  };

  const kept = earlier && attempt(earlier.detail, heatmap.legend && earlier.legend, earlier);
  if (kept) return kept;
  for (const detail of heatmap.options.bare ? [] : DETAILS.slice(0, -1)) {
    let plain: ReturnType<typeof attempt>;
    const withoutLegend = () => (plain ??= attempt(detail));
    const hasLegend = heatmap.legend && detail !== "heading";
    const side = hasLegend
      ? legendSide(heatmap, pen, size, () => withoutLegend()?.arrangement.plot)
      : undefined;
    const found = (side && attempt(detail, side)) ?? withoutLegend();
    if (found) return found;
  }
  return attempt("cells")!;
}

/** Beside the plot, unless that is low or narrow. Laying it out to see is only done where it could be. */
function legendSide(
  heatmap: Heatmap,
  { px }: Pen,
  size: Partial<Size>,
  plainPlot: () => Plot | undefined,
): Side {
  if (heatmap.legend?.position) return heatmap.legend.position;
  const mayBeNarrow = size.width !== undefined && size.width < px(440);
  const plot = mayBeNarrow || !size.height ? plainPlot() : undefined;
  if (!plot) return "right";
  const [across, down] = [plot.x.bands.size, plot.y.bands.size];
  const isLow = !size.height && down < px(150);
  return isLow || (mayBeNarrow && down > across * 0.6) ? "bottom" : "right";
}

/** Every part of a figure. On each side, those that come first are nearest the plot. */
function partsOf(heatmap: Heatmap, pen: Pen, detail: Detail, legend?: Side): Part[] {
  const { x, y, tracks, locale } = heatmap;
  const has = (least: Detail): boolean => DETAILS.indexOf(detail) <= DETAILS.indexOf(least);
  const directions = x.count * y.count > 0 ? [x, y] : [];
  const parts: Part[] = [];
  if (has("strips") && directions.length > 0)
    parts.push(...tracks.map((track) => trackPart(track, pen)));
  if (has("strips")) parts.push(...directions.flatMap((direction) => treeParts(direction, pen)));
  const shown = has("axes") ? directions.filter(({ isShown }) => isShown) : [];
  parts.push(...shown.map((direction) => axisPart(direction, pen, locale)));
  if (legend) parts.push(legendPart(heatmap, pen, legend));
  if (has("heading")) parts.push(headingPart(heatmap, pen));
  return parts;
}

/** A plot that decides its own size stays the same while the margins settle, and so do its blocks. */
function remembering(part: Part): Part {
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
