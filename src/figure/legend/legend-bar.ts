import { contrast } from "../../color/contrast.ts";
import { flatten } from "../../color/rgba.ts";
import { bandAtPixel, type Bands, makeBands, pixelAt, pixelSpan } from "../axis/bands.ts";
import type { Heatmap } from "../heatmap.ts";
import type { LegendKey } from "./legend-key.ts";
import { legendTicks } from "./legend-ticks.ts";
import { type Box, type Mark, rect, type RectMark } from "../marks.ts";
import type { Pen } from "../pen.ts";
import { dropCollisions } from "../axis/ticks.ts";

/** The colour bar with its labels and histogram. The bar's own corner is at (0, 0). */
export interface LegendBar {
  marks: Mark[];
  box: Box;
  /** The segments along the bar. */
  bands: Bands;
  /** How far the histogram reaches out on one side, and the labels on the other. */
  before: number;
  after: number;
  /** How far labels reach past the two ends. */
  overhang: [start: number, end: number];
}

export const BAR_THICKNESS = 12;
const HISTOGRAM_HEIGHT = 28;
const HISTOGRAM_PITCH = 6;
/** The WCAG contrast ratio below which a swatch needs an outline. */
const FAINT = 1.3;

export function legendBar(
  heatmap: Heatmap,
  key: LegendKey,
  pen: Pen,
  length: number,
  isVertical: boolean,
): LegendBar {
  const { px, tones } = pen;
  const { levels, isClassed } = key;
  const gap = isClassed && length >= levels.length * px(8) ? px(2) : 0;
  const bands = makeBands([0, levels.length], length, gap, isVertical);
  const thickness = px(BAR_THICKNESS);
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

  const candidates = legendTicks(heatmap, key, length / px(isVertical ? 56 : 72)).map((tick) => ({
    ...tick,
    at: tickPixel(bands, tick.share * levels.length, isClassed),
  }));
  const ticks = dropCollisions(candidates, (label) =>
    isVertical ? px(14) : pen.width(label) + px(8),
  );
  const overhang: LegendBar["overhang"] = [0, 0];
  let after = 0;
  for (const { at, label, isRange } of ticks) {
    if (!isRange)
      marks.push(place(Math.min(at, length - px(1)), px(1), thickness, px(4), tones.line));
    const [width, offset] = [pen.width(label), px(isRange ? 6 : 7)];
    if (isVertical) marks.push(pen.text(label, thickness + offset, at));
    else marks.push(pen.text(label, at, thickness + offset + px(6), { anchor: "middle" }));
    const reach = isVertical ? px(6) : Math.ceil(width / 2);
    overhang[0] = Math.max(overhang[0], reach - at);
    overhang[1] = Math.max(overhang[1], at + reach - length);
    after = Math.max(after, offset + (isVertical ? width : px(12)));
  }
  const before = key.counts ? px(HISTOGRAM_HEIGHT + 2) : 0;
  return { marks, box: place(0, length, 0, thickness, 0), bands, before, after, overhang };
}

/** A patch of colour, outlined if it would be lost against the background. */
export function swatch(patch: RectMark, { px, tones }: Pen): RectMark[] {
  if (contrast(flatten(patch.color, tones.ground), tones.ground) >= FAINT) return [patch];
  const { x, y, width, height } = patch;
  const inner = rect(x + px(1), y + px(1), width - 2 * px(1), height - 2 * px(1), patch.color);
  return [{ ...patch, color: tones.line }, { ...inner, color: tones.ground }, inner];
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
