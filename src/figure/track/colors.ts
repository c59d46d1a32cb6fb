import { categoryColors } from "../../color/categories.ts";
import { cellsOfBand, pixelSpan } from "../axis/bands.ts";
import type { RectMark } from "../marks.ts";
import type { Strip, TrackData } from "./strip.ts";

/** In CSS pixels. */
const USUAL_DEPTH = 12;

/** A colour for each distinct value, with a key in the legend. Where they share a pixel, the later wins. */
export function colors(track: TrackData): Strip {
  const { values, color, textOf } = track;
  const cells = [...values.keys()].filter((cell) => values[cell] !== undefined);
  if (values.every((value) => typeof value !== "string"))
    cells.sort((a, b) => +values[a]! - +values[b]!);
  const seen = new Set(cells.map(textOf));
  const named = typeof color === "object" && !Array.isArray(color) ? Object.keys(color) : [];
  const names = [...new Set([...named.filter((name) => seen.has(name)), ...seen])];
  const fills = categoryColors(
    `${track.name}.color`,
    names,
    typeof color === "string" ? [color] : color,
    track.resolve,
    track.colorsTaken,
  );
  const indices = new Map(names.map((name, index) => [name, index]));
  const ranks = values.map((_, cell) => indices.get(textOf(cell)) ?? -1);
  return {
    entries: names.map((label, index) => ({ label, color: fills[index] })),
    block(edge) {
      const { bands } = edge.map;
      const depth = edge.depth ?? edge.context.scaledPx(USUAL_DEPTH);
      const marks: RectMark[] = [];
      for (let band = 0; band < bands.count; band++) {
        const rank = ranks.slice(...cellsOfBand(bands, band)).reduce((a, b) => Math.max(a, b), -1);
        marks.push(
          edge.rect(pixelSpan(bands, band), [0, depth], fills[rank] ?? edge.context.theme.missing),
        );
      }
      return { depth, marks };
    },
  };
}
