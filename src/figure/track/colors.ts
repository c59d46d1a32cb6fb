import { cellsOfBand, pixelSpan } from "../axis/bands.ts";
import type { Strip, TrackData } from "./strip.ts";

/** How thick the strip is by default, in CSS pixels. */
const USUAL_DEPTH = 12;

/** A patch of colour for each row or column. track-colors.ts chooses the colours. */
export function colors({ colorOf }: TrackData): Strip {
  return {
    block({ map: { bands }, context, rect, depth = context.scaledPx(USUAL_DEPTH) }) {
      const marks = Array.from(bands.starts, (_, band) => {
        const color = colorOf!(...cellsOfBand(bands, band)) ?? context.theme.missing;
        return rect(pixelSpan(bands, band), [0, depth], color);
      });
      return { depth, marks };
    },
  };
}
