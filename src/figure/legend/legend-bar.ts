import { bandAtPixel, type Bands, makeBands, pixelAt, pixelSpan } from "../axis/bands.ts";
import { dropCollisions } from "../axis/ticks.ts";
import { type Mark, rect, type RectMark } from "../marks.ts";
import { LABEL, type Pen } from "../pen.ts";
import { LABEL_GAP, SWATCH, swatch } from "./key-list.ts";
import type { LegendKey } from "./legend-key.ts";
import type { Keyed } from "./legend-plan.ts";
import { legendTicks } from "./legend-ticks.ts";
import { indented, type Piece, type Way } from "./piece.ts";

// Lengths are in CSS pixels.
const [HISTOGRAM_HEIGHT, HISTOGRAM_PITCH] = [28, 6];
const TICK_PITCH = { down: 50, across: 64 };
const MOST_TICKS = 7;
const [SHORTEST, NARROWEST_CLASS, WIDEST_RANGE] = [40, 32, 110];
/** How far a label may hang into the margin, which keeps the bar in line with the plot. */
const HANG = 8;

/** The colour bar with its labels and histogram: as long as asked, if `widest` allows it. */
export function legendBar(
  heatmap: Keyed,
  pen: Pen,
  way: Way,
  length: number,
  widest: number,
): Piece {
  const { key } = heatmap.legend;
  // Where the ranges of whole numbers have no room, the edges between them may.
  const edges = { ...key, isWhole: key.isWhole && !key.isClassed };
  if (way === "down") {
    const bar = barOf(heatmap, key, pen, way, length);
    const most = Math.min(widest, pen.px(WIDEST_RANGE + SWATCH) + histogramDepth(key, pen));
    return bar.width > most ? barOf(heatmap, edges, pen, way, length) : bar;
  }
  const shown = length > widest * 1.1 ? edges : key;
  const wanted = Math.min(length, widest);
  const bar = barOf(heatmap, shown, pen, way, wanted);
  const shorter = Math.max(pen.px(SHORTEST), wanted - (bar.width - widest));
  return bar.width > widest ? barOf(heatmap, shown, pen, way, shorter) : bar;
}

/** The length that a classed bar needs for its labels to stand side by side. */
export function classRoom(heatmap: Keyed, pen: Pen): number {
  const { key } = heatmap.legend;
  const widths = legendTicks(heatmap, key, 2).map(({ label }) => pen.width(label) + pen.px(12));
  return key.levels.length * Math.max(pen.px(NARROWEST_CLASS), ...widths);
}

/** How far the histogram reaches out from the bar. */
export function histogramDepth({ counts }: LegendKey, { px }: Pen): number {
  return counts ? px(HISTOGRAM_HEIGHT + 2) : 0;
}

function barOf(heatmap: Keyed, key: LegendKey, pen: Pen, way: Way, length: number): Piece {
  const { px, tones } = pen;
  const { levels, isClassed } = key;
  const isVertical = way === "down";
  const gap = isClassed && length >= levels.length * px(8) ? px(2) : 0;
  const bands = makeBands([0, levels.length], length, gap, isVertical);
  const thickness = px(SWATCH);
  const place: Place = (along, span, across, depth, color) =>
    isVertical ? rect(across, along, depth, span, color) : rect(along, across, span, depth, color);

  const marks: Mark[] = [];
  for (let band = 0; band < bands.count; band++) {
    const [start, end] = pixelSpan(bands, band);
    const color = heatmap.coloring.colors[levels[bands.cells[band]]];
    const segment = place(start, end - start, 0, thickness, color);
    marks.push(...(gap > 0 ? swatch(segment, pen) : [segment]));
  }
  if (key.counts) marks.push(...histogram(key.counts, bands, pen, place));

  const count = Math.min(MOST_TICKS, length / px(TICK_PITCH[way]));
  const candidates = legendTicks(heatmap, key, count).map((tick) => ({
    ...tick,
    at: tickPixel(bands, tick.share * levels.length, isClassed),
  }));
  const ticks = dropCollisions(candidates, (label) =>
    isVertical ? px(14) : pen.width(label) + px(8),
  );
  const away = thickness + px(LABEL_GAP);
  const targets: Piece["targets"] = [
    { kind: "legend", box: place(0, length, 0, thickness, 0), bands },
  ];
  let [before, end, depth] = [0, length, thickness];
  for (const { at, label, kind } of ticks) {
    const start = Math.min(at, length - px(1));
    if (kind === undefined) marks.push(place(start, px(1), thickness, px(4), tones.line));
    if (kind === "joint") {
      // A break in the bar, on the low side so that the tick still has its own level's colour.
      const low = isVertical ? start + 1 : start - px(3);
      marks.push(place(low, px(3), 0, thickness, tones.ground));
      marks.push(place(low + px(1), px(1), -px(2), thickness + px(6), tones.text));
    }
    const style = kind === "joint" ? { ...LABEL, weight: 600, tone: "text" as const } : LABEL;
    const width = pen.width(label, style);
    if (isVertical) {
      marks.push(pen.text(label, away, at, { style }));
      depth = Math.max(depth, away + width);
    } else {
      marks.push(pen.text(label, at, away + px(5), { style, anchor: "middle" }));
      const reach = Math.ceil(width / 2);
      [before, end] = [Math.max(before, reach - at - px(HANG)), Math.max(end, at + reach)];
      depth = away + px(11);
    }
  }
  const lift = histogramDepth(key, pen);
  return isVertical
    ? indented({ marks, targets, width: depth, height: length }, lift, 0)
    : indented({ marks, targets, width: end, height: depth }, before, lift);
}

type Place = (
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
  return Math.max(0, Math.min(isSeam && !isClassed ? pixel - 1 : pixel, bands.size - 1));
}

/** Bars of the mean count per level, so that bars of unequal numbers of levels compare fairly. */
function histogram(
  counts: readonly number[],
  bands: Bands,
  { px, tones }: Pen,
  place: Place,
): RectMark[] {
  const most = Math.max(1, Math.floor(bands.size / px(HISTOGRAM_PITCH)));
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
      const depth = px((HISTOGRAM_HEIGHT * mean) / tallest);
      return place(start, Math.max(1, end - start - px(1)), -px(2) - depth, depth, tones.line);
    });
}

/** The levels at a pixel along the bar, from the first to the last. */
export function levelsAtPixel(
  { levels }: LegendKey,
  bands: Bands,
  pixel: number,
): [number, number] {
  const band = bandAtPixel(bands, pixel);
  return [levels[bands.cells[band]], levels[bands.cells[band + 1] - 1]];
}
