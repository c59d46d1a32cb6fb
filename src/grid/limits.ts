import { FairheatError } from "../error/fairheat-error.ts";
import type { Line } from "./lines.ts";

/** The most cells in a grid, or in all the panels of a figure, and the most pixels in an image. */
export const MAX_CELLS = 2 ** 28;

/**
 * The most rows, or columns, for which anything is worked out one by one: a label, a total, an edge
 * or a scale. Each costs far more memory than a cell does, and a grid of width 0 has rows but no cells.
 */
export const MAX_LINES = 2 ** 22;

/** The most panels in a figure. */
export const MAX_PANELS = 500;

/** Refuses a grid or an image that is too large. Call it before allocating. */
export function checkArea(what: "grid" | "image", width: number, height: number): void {
  if (Math.max(width * height, width, height) <= MAX_CELLS) return;
  const unit = what === "grid" ? "cells" : "pixels";
  throw new FairheatError(
    "limit",
    `The ${what} would be ${width} x ${height} ${unit}, over the limit of ${MAX_CELLS} (2^28).`,
  );
}

/**
 * Refuses too many rows or columns that each need something, such as "a label" or "a total". Call it
 * before allocating.
 */
export function checkLines(line: Line, count: number, need: string, advice = ""): void {
  if (count <= MAX_LINES) return;
  const cause = `${count} ${line}s would each need ${need}, and the limit is ${MAX_LINES} (2^22).`;
  throw new FairheatError("limit", `${cause} ${advice}`.trim());
}
