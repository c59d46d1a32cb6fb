import { parseColor } from "../../color/parse-color.ts";
import { fade, flatten } from "../../color/rgba.ts";
import { check } from "../../error/check.ts";
import { once } from "../../memo/once.ts";
import { clamp } from "../../numeric/clamp.ts";
import { cellsOfBand, isTextInSight, narrowestCell, type Span, uncutSpan } from "../axis/bands.ts";
import { largestLabel } from "../axis/label-size.ts";
import type { Edge } from "../layout/edge.ts";
import type { Mark } from "../marks.ts";
import { LABEL, LABEL_PITCH } from "../layout-context.ts";
import type { Strip, TrackData } from "./strip.ts";

/** In CSS pixels: the longest bar, unless the track has a size. */
const USUAL_DEPTH = 56;

/** A bar for each row or column, as long as its value. Where they share a pixel, the longest shows. */
export function bars(track: TrackData): Strip {
  const { name, textOf } = track;
  const values = track.values.map((value = NaN, cell) => {
    check(typeof value === "number", `${name}.values[${cell}]`, "a number for a bar", value);
    return Number.isFinite(value) ? value : NaN;
  });
  const color = track.color && parseColor(`${name}.color`, track.color, track.resolve);
  const low = values.reduce((least, value) => (value < least ? value : least), 0);
  const high = values.reduce((most, value) => (value > most ? value : most), 0);
  const longestOf = ([start, end]: Span): number => {
    let best = start;
    for (let cell = start; cell < end; cell++) {
      if (Math.abs(values[cell]) > Math.abs(values[best] || 0)) best = cell;
    }
    return best;
  };
  const extremes = [low, high].map((end) =>
    end === 0 ? track.locale.exact(0) : textOf(values.indexOf(end)),
  );

  const allTexts = once(() => values.map((_, cell) => textOf(cell)));

  /** The room for a number after each bar, or 0 if not all would fit. */
  const textRoom = ({ context, map, isUpright, depth }: Edge): number => {
    if (!isUpright || narrowestCell(map.bands) < context.scaledPx(LABEL_PITCH - 1)) return 0;
    // A scrolled track measures all of its numbers, so that its bars keep their scale as it moves.
    const texts = map.bands.scroll
      ? allTexts()
      : Array.from(map.bands.cells.subarray(0, -1), textOf);
    const room = largestLabel(texts, context).width + context.scaledPx(4);
    return depth === undefined || depth - room >= context.scaledPx(16) ? room : 0;
  };

  return {
    note: (edge) =>
      textRoom(edge) > 0 || low === high ? undefined : extremes.join(low < 0 ? " … " : "–"),
    block(edge) {
      const { context, map } = edge;
      const room = textRoom(edge);
      const depth = edge.depth ?? context.scaledPx(USUAL_DEPTH) + room;
      const away = (value: number): number =>
        // Halved, so that the widest range does not overflow.
        Math.round(((value / 2 - low / 2) / (high / 2 - low / 2 || 1)) * (depth - room));
      const fill = color || flatten(fade(context.theme.text, 0.45), context.theme.backdrop);
      const marks: Mark[] = [];
      for (let band = 0; band < map.bands.count; band++) {
        const cells = cellsOfBand(map.bands, band);
        const cell = longestOf(cells);
        const value = values[cell];
        if (cells[0] === cells[1] || Number.isNaN(value)) continue;
        const [start, end] = uncutSpan(map.bands, band);
        const inset = Math.floor((end - start) * 0.15);
        // However small a value is, its bar shows that it is not 0.
        const tip = away(value) === away(0) ? away(0) + Math.sign(value) : away(value);
        const [from, to] = [start + inset, end - inset].map((at) => clamp(at, 0, edge.length));
        if (value !== 0 && from < to) marks.push(edge.rect([from, to], [away(0), tip], fill));
        if (room > 0 && isTextInSight(map.bands, (start + end) / 2, context.scaledPx(LABEL.size)))
          marks.push(
            edge.textAway(
              textOf(cell),
              (start + end) / 2,
              Math.max(tip, away(0)) + context.scaledPx(4),
            ),
          );
      }
      if (low < 0)
        marks.push(
          edge.rect([0, edge.length], [away(0), away(0) + context.scaledPx(1)], context.theme.line),
        );
      return { depth, marks };
    },
  };
}
