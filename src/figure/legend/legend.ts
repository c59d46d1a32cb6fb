import type { Bands } from "../axis/bands.ts";
import type { Heatmap } from "../heatmap.ts";
import { BAR_THICKNESS, legendBar, swatch } from "./legend-bar.ts";
import { legendTicks, swatchLabel } from "./legend-ticks.ts";
import { type Box, type Mark, moved, rect } from "../marks.ts";
import { CAPTION, LABEL, type Pen, wrap } from "../pen.ts";

/** A laid-out legend, with its corner at (0, 0) until it is moved. */
export interface Legend {
  marks: Mark[];
  width: number;
  height: number;
  bar: Box;
  bands: Bands;
}

const LINE = 16;
const SWATCH_PITCH = 20;
const SHORTEST_BAR = 40;
const LONGEST_BAR = 384;

/** A legend for the side of the plot: heading, bar and swatches, from the top down. */
export function sideLegend(heatmap: Heatmap, pen: Pen, widest: number, tallest: number): Legend {
  const { px } = pen;
  const { key, title = "" } = heatmap.legend!;
  const lines = [
    ...wrap(pen, title, widest, CAPTION, 3).map((text) => ({ text, style: CAPTION })),
    ...wrap(pen, key.note ?? "", widest, LABEL, 2).map((text) => ({ text, style: LABEL })),
  ];
  const marks: Mark[] = lines.map(({ text, style }, i) =>
    pen.text(text, 0, px(6 + LINE * i), { style }),
  );
  const top = lines.length > 0 ? px(LINE * lines.length + 10) : 0;
  const foot = key.swatches.length > 0 ? px(SWATCH_PITCH * key.swatches.length + 8) : 0;
  const longest = px(key.isClassed ? key.levels.length * 24 : LONGEST_BAR);
  const length = Math.min(longest, Math.max(px(SHORTEST_BAR), tallest - top - foot));
  const bar = legendBar(heatmap, key, pen, length, true);
  marks.push(...bar.marks.map((mark) => moved(mark, bar.before, top)));

  const widths = [
    ...lines.map(({ text, style }) => pen.width(text, style)),
    bar.before + bar.box.width + bar.after,
  ];
  swatches(heatmap, pen).forEach((entry, i) => {
    const y = top + length + px(16 + SWATCH_PITCH * i);
    marks.push(...entry.marks.map((mark) => moved(mark, bar.before, y)));
    widths.push(bar.before + entry.width);
  });
  const height = top + length + foot;
  return {
    marks,
    width: Math.max(...widths),
    height,
    bar: moved(bar.box, bar.before, top),
    bands: bar.bands,
  };
}

/** A legend for below the plot: a heading over the bar, and swatches beside it or under it. */
export function bottomLegend(heatmap: Heatmap, pen: Pen, widest: number): Legend {
  const { px } = pen;
  let { key } = heatmap.legend!;
  const title = pen.fit(heatmap.legend!.title ?? "", widest, CAPTION);
  const noteX = title ? pen.width(title, CAPTION) + px(8) : 0;
  const note = pen.fit(key.note ?? "", widest - noteX);
  const marks: Mark[] = [
    pen.text(title, 0, px(6), { style: CAPTION }),
    pen.text(note, noteX, px(6)),
  ];

  const labels = legendTicks(heatmap, key, 2).map(({ label }) => pen.width(label));
  const classes = key.levels.length * Math.max(px(32), Math.max(...labels) + px(12));
  // Where the ranges of whole numbers have no room, the edges between them may.
  if (key.isClassed && classes > widest * 1.1) key = { ...key, isWhole: false };
  const wanted = Math.max(1, Math.min(widest, key.isClassed ? classes : px(LONGEST_BAR - 64)));
  let bar = legendBar(heatmap, key, pen, wanted, false);
  const excess = wanted + bar.overhang[0] + bar.overhang[1] - widest;
  if (excess > 0)
    bar = legendBar(heatmap, key, pen, Math.max(px(SHORTEST_BAR), wanted - excess), false);
  // A label may hang a little into the margin, which keeps the bar in line with the plot.
  const left = Math.max(0, bar.overhang[0] - px(12));
  const top = (title || note ? px(LINE + 4) : 0) + bar.before;
  marks.push(...bar.marks.map((mark) => moved(mark, left, top)));

  let [x, y] = [left + bar.box.width + bar.overhang[1], top];
  let [width, height] = [Math.max(x, noteX + pen.width(note)), top + bar.box.height + bar.after];
  for (const entry of swatches(heatmap, pen)) {
    x += px(18);
    if (x + entry.width > widest) [x, y] = [left, height + px(8)];
    marks.push(...entry.marks.map((mark) => moved(mark, x, y)));
    x += entry.width;
    [width, height] = [Math.max(width, x), Math.max(height, y + bar.box.height)];
  }
  return { marks, width, height, bar: moved(bar.box, left, top), bands: bar.bands };
}

function swatches(heatmap: Heatmap, pen: Pen): { marks: Mark[]; width: number }[] {
  const [side, textX] = [pen.px(BAR_THICKNESS), pen.px(BAR_THICKNESS + 7)];
  return heatmap.legend!.key.swatches.map(({ special, color }) => {
    const label = swatchLabel(heatmap, special);
    const marks = [...swatch(rect(0, 0, side, side, color), pen), pen.text(label, textX, side / 2)];
    return { marks, width: textX + pen.width(label) };
  });
}
