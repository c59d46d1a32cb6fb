import { parseColor } from "../../color/parse-color.ts";
import { once } from "../../memo/once.ts";
import {
  type Bands,
  cellsOfBand,
  isTextInSight,
  narrowestCell,
  pixelInBand,
} from "../axis/bands.ts";
import { largestLabel } from "../axis/label-size.ts";
import { dropCollisions, type Tick } from "../axis/ticks.ts";
import { LABEL, type TextStyle } from "../layout-context.ts";
import { TRACK_TITLE } from "./captions.ts";
import type { Strip, TrackData } from "./strip.ts";

const VALUE: TextStyle = { ...LABEL, tone: "text" };
/** In CSS pixels: the longest value, unless the track has a size. */
const LONGEST = 160;
/** In CSS pixels: how wide a track beside the rows may be made for the sake of its title. */
const WIDEST_TITLE = 80;

/** Each row's or column's value, written out. Those that have no room are left out. */
export function text(track: TrackData): Strip {
  const color =
    track.color === undefined
      ? undefined
      : parseColor(`${track.name}.color`, track.color, track.resolve);
  const how = { style: VALUE, color };
  const isNumeric = track.values.every((value) => typeof value !== "string");
  const allTexts = once(() => track.values.map((_, cell) => track.textOf(cell)));
  return {
    block(edge) {
      const { context, isUpright } = edge;
      const { bands } = edge.map;
      const widthOf = (label: string): number => context.width(label, VALUE);
      const all = textsInView(track, bands);
      // A scrolled track measures all of its values, so that it keeps its depth as it moves.
      const largest = largestLabel(
        bands.scroll ? allTexts() : all.map(({ label }) => label),
        context,
        VALUE,
      );
      if (!isUpright && largest.width + context.scaledPx(3) <= narrowestCell(bands)) {
        const depth = edge.depth ?? largest.height;
        const marks = all
          .filter(({ at, label }) => isTextInSight(bands, at, widthOf(label)))
          .map(({ at, label }) =>
            edge.textAlong(context.fit(label, Infinity, VALUE, depth), at, depth / 2, how),
          );
        return { depth, marks };
      }

      const room = edge.depth ?? context.scaledPx(LONGEST);
      const line = context.height("", VALUE);
      const clear = dropCollisions(
        all.filter(({ at }) => isTextInSight(bands, at, line)),
        () => line - context.scaledPx(1),
      );
      const given = clear.map(({ label }) => label);
      // A number that was cut short would read as another number.
      const labels = isNumeric
        ? given.map((label) => (widthOf(label) <= room ? label : ""))
        : context.fitAll(given, room, VALUE, narrowestCell(bands));
      const widths = labels.map(widthOf);
      const title = isUpright
        ? Math.min(context.width(track.title ?? "", TRACK_TITLE), context.scaledPx(WIDEST_TITLE))
        : 0;
      const depth =
        edge.depth ?? Math.max(title, ...(bands.scroll ? [Math.min(largest.width, room)] : widths));
      // Numbers line up by their last digits.
      const alignsFar = isNumeric && edge.side === "right";
      const marks = clear.map(({ at }, i) =>
        edge.textAway(labels[i], at, alignsFar ? depth - widths[i] : 0, how),
      );
      return { depth, marks };
    },
  };
}

/** The text of each row or column in view that has pixels of its own. */
function textsInView({ textOf }: TrackData, bands: Bands): Tick[] {
  const found: Tick[] = [];
  for (let band = 0; band < bands.count; band++) {
    const [start, end] = cellsOfBand(bands, band);
    if (end - start === 1) found.push({ at: pixelInBand(bands, band, 0.5), label: textOf(start) });
  }
  return found;
}
