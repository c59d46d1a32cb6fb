import { FairheatError } from "../error/fairheat-error.ts";

/** The most cells in a grid, and the most pixels in an image. */
export const MAX_CELLS = 2 ** 28;

/** Refuses a grid or an image that is too large. Call it before allocating. */
export function checkArea(what: "grid" | "image", width: number, height: number): void {
  if (Math.max(width * height, width, height) <= MAX_CELLS) return;
  const unit = what === "grid" ? "cells" : "pixels";
  throw new FairheatError(
    "limit",
    `The ${what} would be ${width} x ${height} ${unit}, over the limit of ${MAX_CELLS} (2^28).`,
  );
}
