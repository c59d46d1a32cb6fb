import { isCategoryColors } from "../../color/palette.ts";
import { check, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { linear } from "../../scale/type/linear.ts";
import { MAX_LEVELS } from "../../scale/options.ts";
import type { Scale } from "../../scale/scale.ts";
import type { HeatmapOptions } from "../options.ts";

/**
 * Puts categories that are merely in the order seen into the order of a palette's keys. Keys that
 * no cell has are kept, so that the legend stays the same from one update to the next.
 */
export function orderCategories(grid: DenseGrid, palette: unknown): DenseGrid {
  const { categories, measure } = grid;
  const isSeenOrder =
    grid.hasSeenOrder || measure?.statistic === "first" || measure?.statistic === "last";
  if (!categories || !isSeenOrder || !isCategoryColors(palette)) return grid;
  const ordered = [...new Set([...Object.keys(palette), ...categories])];
  const places = new Map(ordered.map((name, index) => [name, index]));
  const moved = categories.map((name) => places.get(name)!);
  const values = new Float32Array(grid.values.length);
  for (let i = 0; i < values.length; i++) {
    values[i] = Number.isNaN(grid.values[i]) ? NaN : moved[grid.values[i]];
  }
  return { ...grid, categories: ordered, values };
}

/** The scale whose levels are the indices of the categories. */
export function categoryScale({ length }: readonly string[], options: HeatmapOptions): Scale {
  if (length > MAX_LEVELS) {
    const message = `The grid has ${length} categories, and at most ${MAX_LEVELS} can have colours.`;
    throw new FairheatError("limit", message);
  }
  const { scale = "auto", reduce } = options;
  const { type = "auto", ...rest } = isRecord(scale) ? scale : { type: scale };
  const isPlain =
    (type === "auto" || type === "linear") && Object.values(rest).every((key) => key === undefined);
  check(isPlain, "scale", "left out for a grid of categories", scale);
  check(reduce !== "mean", "reduce", '"max", "min" or "first" for a grid of categories', reduce);
  const levels = Math.max(2, length);
  return linear({ domain: [0, levels - 1], levels });
}
