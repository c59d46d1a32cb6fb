import { categoryColors } from "../color/categories.ts";
import { isCategoryColors } from "../color/palette.ts";
import { check, isRecord, refuse } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show, showUnquoted } from "../error/show.ts";
import { suggest } from "../error/suggest.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import { memoizeWeakly } from "../memo/memoize.ts";
import { MAX_LEVELS } from "../scale/options.ts";
import type { ColorRule } from "./coloring.ts";
import { rangeOf } from "./continuous.ts";
import { indexScale } from "./index-scale.ts";
import type { ColorOptions } from "./options.ts";

/** The most categories that a screen reader names. A listener could not keep more in mind. */
const MOST_SPOKEN = 12;
/** The most categories that an error lists. */
const MOST_SUGGESTED = 40;

/** The categories of some grids in order, or undefined if they hold numbers. */
export function categoriesOf(
  grids: readonly DenseGrid[],
  options: ColorOptions,
): string[] | undefined {
  const { palette, scale = "auto", reduce } = options;
  const named = grids.filter(({ categories }) => categories);
  const hasNumbers = grids.some((grid) => !grid.categories && !isEmpty(grid));
  if (named.length === 0 && (hasNumbers || !isCategoryColors(palette))) return undefined;
  if (hasNumbers) refuse("colormap", "some grids have categories, and others numbers.", "data");

  const { type = "auto", ...rest } = isRecord(scale) ? scale : { type: scale };
  const isDefault =
    (type === "auto" || type === "linear") &&
    Object.values(rest).every((value) => value === undefined);
  check(isDefault, "scale", "left out for a grid of categories", scale);
  check(reduce !== "mean", "reduce", '"max", "min" or "first" for a grid of categories', reduce);

  // A key of the palette is a category even if no cell has it, so that the legend stays the same
  // from one update to the next.
  const keys = isCategoryColors(palette) && named.every(hasSeenOrder) ? Object.keys(palette) : [];
  return [...new Set([...keys, ...named.flatMap(({ categories }) => categories!)])];
}

/**
 * The rule for categories, which gives each name a level. Where cells share a pixel, the later name
 * wins.
 */
export function categorical(names: readonly string[]): ColorRule {
  if (names.length > MAX_LEVELS) {
    const message = `The grid has ${names.length} categories, and at most ${MAX_LEVELS} can have colours.`;
    throw new FairheatError("limit", message);
  }
  const levels = new Map(names.map((name, level) => [name, level]));
  const levelOf = (name: string): number => levels.get(name) ?? refuseName(name, names);

  return {
    scale: indexScale(Math.max(2, names.length)),
    read: memoizeWeakly((given: DenseGrid) => {
      if (!given.categories && !isEmpty(given)) {
        refuse("colormap", "it is for categories, and this grid has numbers.");
      }
      const grid = reindexed(given, names, levelOf);
      return { grid, values: grid.values, range: rangeOf(grid) };
    }),
    readValue(value) {
      if (value == null || Number.isNaN(value) || (value === "" && !levels.has(""))) return NaN;
      if (typeof value === "string") return levelOf(value);
      const isIndex = typeof value === "number" && value in names;
      if (!isIndex)
        refuse("colormap", `${show(value)} is not the name or the index of a category.`, "data");
      return value;
    },
    zero: NaN,
    isZeroApart: false,
    reduce: "max",
    isBounded: false,
    levelColors({ palette, reverse, blend }, { resolve }) {
      const colors = categoryColors("palette", names, palette, resolve, blend);
      return reverse === true && !isCategoryColors(palette) ? colors.reverse() : colors;
    },
    names,
    note: () => undefined,
    describe({ say, exact }, size) {
      const spoken = names.slice(0, MOST_SPOKEN);
      const rest = names.length - spoken.length;
      if (rest > 0) spoken.push(say("more", { count: exact(rest) }));
      return say("describeCategories", { ...size, categories: spoken.join(", ") });
    },
  };
}

function refuseName(name: string, names: readonly string[]): never {
  const known = names.slice(0, MOST_SUGGESTED).map(showUnquoted);
  refuse("colormap", `it has no category ${show(name)}. ${suggest(name, known)}`, "data");
}

/**
 * Whether a grid's categories are merely in the order in which they were seen. Nobody chose that
 * order, so the order of a palette's keys may replace it.
 */
function hasSeenOrder({ hasSeenOrder, measure }: DenseGrid): boolean {
  return hasSeenOrder || measure?.statistic === "first" || measure?.statistic === "last";
}

function isEmpty(grid: DenseGrid): boolean {
  const { min, max, hasInfinite } = rangeOf(grid);
  return min > max && !hasInfinite;
}

/**
 * The grid with `names` for its categories, and its values renumbered to match. A category of the
 * grid that no cell has need not be among the names.
 */
function reindexed(
  grid: DenseGrid,
  names: readonly string[],
  levelOf: (name: string) => number,
): DenseGrid {
  const { categories = [] } = grid;
  if (categories.every((name, index) => name === names[index]))
    return { ...grid, categories: names };
  const levels: number[] = [];
  const values = new Float32Array(grid.values.length);
  for (let i = 0; i < values.length; i++) {
    const index = grid.values[i];
    values[i] = Number.isNaN(index) ? NaN : (levels[index] ??= levelOf(categories[index]));
  }
  return { ...grid, categories: names, values };
}
