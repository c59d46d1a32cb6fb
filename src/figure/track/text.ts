import { parseColor } from "../../color/parse-color.ts";
import { cellsOfBand, narrowestCell, pixelInBand } from "../axis/bands.ts";
import { dropCollisions, type Tick } from "../axis/ticks.ts";
import { LABEL, LABEL_PITCH, type TextStyle } from "../layout-context.ts";
import { TRACK_TITLE } from "./captions.ts";
import type { Strip, TrackData } from "./strip.ts";

const VALUE: TextStyle = { ...LABEL, tone: "text" };
/** In CSS pixels. */
const LONGEST = 160;

/** Each row's or column's value, written out. Those that have no room are left out. */
export function text(track: TrackData): Strip {
  const color =
    track.color === undefined
      ? undefined
      : parseColor(`${track.name}.color`, track.color, track.resolve);
  const isNumeric = track.values.every((value) => typeof value !== "string");
  return {
    block(edge) {
      const {
        context,
        map: { bands },
      } = edge;
      const all: Tick[] = [];
      for (let band = 0; band < bands.count; band++) {
        const [start, end] = cellsOfBand(bands, band);
        if (end - start === 1)
          all.push({ at: pixelInBand(bands, band, 0.5), label: track.textOf(start) });
      }
      const widthOf = ({ label }: Tick): number => context.width(label, VALUE);
      const how = { style: VALUE, color };
      if (
        !edge.isUpright &&
        all.every((tick) => widthOf(tick) + context.scaledPx(3) <= narrowestCell(bands))
      ) {
        const depth = edge.depth ?? context.scaledPx(LABEL_PITCH);
        return {
          depth,
          marks: all.map(({ at, label }) => edge.textAlong(label, at, depth / 2, how)),
        };
      }

      const room = edge.depth ?? context.scaledPx(LONGEST);
      const clear = dropCollisions(all, () => context.scaledPx(LABEL_PITCH - 1));
      // A number that is cut short would be another number.
      const labels = isNumeric
        ? clear.map((tick) => (widthOf(tick) <= room ? tick.label : ""))
        : context.fitAll(
            clear.map(({ label }) => label),
            room,
            VALUE,
          );
      const widths = labels.map((label) => context.width(label, VALUE));
      const heading = edge.isUpright
        ? Math.min(context.width(track.title ?? "", TRACK_TITLE), context.scaledPx(80))
        : 0;
      const depth = edge.depth ?? Math.max(heading, ...widths);
      // Numbers line up by their last digits.
      const alignsFar = isNumeric && edge.side === "right";
      const marks = clear.map(({ at }, i) =>
        edge.textAway(labels[i], at, alignsFar ? depth - widths[i] : 0, how),
      );
      return { depth, marks };
    },
  };
}
