import { clamp } from "../../numeric/clamp.ts";
import { bandAtPixel, type Bands, makeBands, pixelAt, pixelSpan } from "../axis/bands.ts";
import { dropCollisions } from "../axis/ticks.ts";
import { type Mark, rect, type RectMark } from "../marks.ts";
import { LABEL, type LayoutContext } from "../layout-context.ts";
import { LABEL_GAP, SWATCH, swatch } from "./key-list.ts";
import type { ColorBar } from "./color-bar.ts";
import { legendTicks } from "./legend-ticks.ts";
import { indented, type LegendBox, type Orientation } from "./legend-box.ts";

// Lengths are in CSS pixels.
const HISTOGRAM_HEIGHT = 28;
const HISTOGRAM_PITCH = 6;
const TICK_PITCH = { down: 50, across: 64 };
const MOST_TICKS = 7;
const SHORTEST = 40;
const NARROWEST_CLASS = 32;
const WIDEST_RANGE = 110;
/** How far a label may hang into the margin, which keeps the bar in line with the plot. */
const HANG = 8;

/** The colour bar with its labels and histogram: as long as asked, if `widest` allows it. */
export function legendBar(
  bar: ColorBar,
  context: LayoutContext,
  orientation: Orientation,
  length: number,
  widest: number,
): LegendBox {
  // If labels such as "10–19" are too wide, the bar is labelled at the edges between classes.
  const edges = { ...bar, isWhole: bar.isWhole && !bar.isClassed };
  if (orientation === "down") {
    const box = barBox(bar, context, orientation, length);
    const most = Math.min(
      widest,
      context.scaledPx(WIDEST_RANGE + SWATCH) + histogramDepth(bar, context),
    );
    return box.width > most ? barBox(edges, context, orientation, length) : box;
  }
  const shown = length > widest * 1.1 ? edges : bar;
  const wanted = clamp(length, 1, widest);
  const box = barBox(shown, context, orientation, wanted);
  const shorter = Math.max(context.scaledPx(SHORTEST), wanted - (box.width - widest));
  return box.width > widest ? barBox(shown, context, orientation, shorter) : box;
}

/** The length that a classed bar needs for its labels to stand side by side. */
export function classRoom(bar: ColorBar, context: LayoutContext): number {
  const widths = legendTicks(bar, 2).map(
    ({ label }) => context.width(label) + context.scaledPx(12),
  );
  return bar.levels.length * Math.max(context.scaledPx(NARROWEST_CLASS), ...widths);
}

/** How far the histogram reaches out from the bar. */
export function histogramDepth({ counts }: ColorBar, { scaledPx }: LayoutContext): number {
  return counts ? scaledPx(HISTOGRAM_HEIGHT + 2) : 0;
}

function barBox(
  bar: ColorBar,
  context: LayoutContext,
  orientation: Orientation,
  length: number,
): LegendBox {
  const { scaledPx, theme } = context;
  const { levels, isClassed } = bar;
  const isVertical = orientation === "down";
  const gap = isClassed && length >= levels.length * scaledPx(8) ? scaledPx(2) : 0;
  const bands = makeBands([0, levels.length], length, gap, isVertical);
  const thickness = scaledPx(SWATCH);
  const place: PlaceOnBar = (along, span, across, depth, color) =>
    isVertical ? rect(across, along, depth, span, color) : rect(along, across, span, depth, color);

  const marks: Mark[] = [];
  for (let band = 0; band < bands.count; band++) {
    const [start, end] = pixelSpan(bands, band);
    const color = bar.colors[levels[bands.cells[band]]];
    const segment = place(start, end - start, 0, thickness, color);
    marks.push(...(gap > 0 ? swatch(segment, context) : [segment]));
  }
  if (bar.counts) marks.push(...histogram(bar.counts, bands, context, place));

  const count = Math.min(MOST_TICKS, length / scaledPx(TICK_PITCH[orientation]));
  const candidates = legendTicks(bar, count).map((tick) => ({
    ...tick,
    at: tickPixel(bands, tick.share * levels.length, isClassed),
  }));
  const ticks = dropCollisions(candidates, (label) =>
    isVertical ? context.height(label) + scaledPx(1) : context.width(label) + scaledPx(8),
  );
  const away = thickness + scaledPx(LABEL_GAP);
  const targets: LegendBox["targets"] = [
    { kind: "legend", box: place(0, length, 0, thickness, 0), bands },
  ];
  let before = 0;
  let end = length;
  let depth = thickness;
  for (const { at, label, kind } of ticks) {
    const start = Math.min(at, length - scaledPx(1));
    if (kind === undefined)
      marks.push(place(start, scaledPx(1), thickness, scaledPx(4), theme.line));
    if (kind === "joint") {
      // A break in the bar, on the low side so that the tick still has its own level's colour.
      const low = isVertical ? start + 1 : start - scaledPx(3);
      marks.push(place(low, scaledPx(3), 0, thickness, theme.backdrop));
      marks.push(
        place(low + scaledPx(1), scaledPx(1), -scaledPx(2), thickness + scaledPx(6), theme.text),
      );
    }
    const style = kind === "joint" ? { ...LABEL, weight: 600, tone: "text" as const } : LABEL;
    const width = context.width(label, style);
    if (isVertical) {
      marks.push(context.text(label, away, at, { style }));
      depth = Math.max(depth, away + width);
    } else {
      const extraLines = context.height(label) - context.height("");
      marks.push(
        context.text(label, at, away + scaledPx(5) + extraLines / 2, { style, anchor: "middle" }),
      );
      const reach = Math.ceil(width / 2);
      [before, end] = [Math.max(before, reach - at - scaledPx(HANG)), Math.max(end, at + reach)];
      depth = Math.max(depth, away + scaledPx(11) + extraLines);
    }
  }
  const lift = histogramDepth(bar, context);
  return isVertical
    ? indented({ marks, targets, width: depth, height: length }, lift, 0)
    : indented({ marks, targets, width: end, height: depth }, before, lift);
}

type PlaceOnBar = (
  along: number,
  span: number,
  across: number,
  depth: number,
  color: number,
) => RectMark;

/** On a continuous bar, a pixel that has the colour of the tick's own level. */
function tickPixel(bands: Bands, position: number, isClassed: boolean): number {
  const pixel = Math.floor(pixelAt(bands, position));
  const isSeam = Number.isInteger(position) && bands.isFlipped;
  return clamp(isSeam && !isClassed ? pixel - 1 : pixel, 0, bands.size - 1);
}

/** Bars of the mean count per level, so that bars of unequal numbers of levels compare fairly. */
function histogram(
  counts: readonly number[],
  bands: Bands,
  { scaledPx, theme }: LayoutContext,
  place: PlaceOnBar,
): RectMark[] {
  const most = Math.max(1, Math.floor(bands.size / scaledPx(HISTOGRAM_PITCH)));
  const group = 2 ** Math.max(0, Math.ceil(Math.log2(counts.length / most)));
  const bars = Array.from({ length: Math.ceil(counts.length / group) }, (_, i) => {
    const part = counts.slice(i * group, (i + 1) * group);
    const ends = [pixelAt(bands, i * group), pixelAt(bands, i * group + part.length)].map(
      Math.round,
    );
    return {
      mean: part.reduce((sum, count) => sum + count) / part.length,
      start: Math.min(...ends),
      end: Math.max(...ends),
    };
  });
  const tallest = Math.max(...bars.map(({ mean }) => mean));
  return bars
    .filter(({ mean }) => mean > 0)
    .map(({ mean, start, end }) => {
      const depth = scaledPx((HISTOGRAM_HEIGHT * mean) / tallest);
      return place(
        start,
        Math.max(1, end - start - scaledPx(1)),
        -scaledPx(2) - depth,
        depth,
        theme.line,
      );
    });
}

/** The levels at a pixel along the bar, from the first to the last. */
export function levelsAtPixel({ levels }: ColorBar, bands: Bands, pixel: number): [number, number] {
  const band = bandAtPixel(bands, pixel);
  return [levels[bands.cells[band]], levels[bands.cells[band + 1] - 1]];
}
