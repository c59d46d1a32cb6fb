import { refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import { range } from "../kernel/range.ts";
import type { Pivot } from "../kernel/reduce/reduce.ts";
import { memoizeWeakly } from "../memo/memoize.ts";
import { fit, type FitHints } from "../scale/fit/fit.ts";
import { survey, type Survey } from "../scale/fit/survey.ts";
import { scaleName, traitsOf } from "../scale/kinds.ts";
import { canNarrow, narrowedSpec } from "../scale/adapt-spec.ts";
import { isScale, type Scale } from "../scale/scale.ts";
import type { ScaleSpec } from "../scale/spec.ts";
import type { ColorRule } from "./coloring.ts";
import { rampColors } from "./ramp-colors.ts";

/** Fitting and painting both need a grid's range, which takes a pass over its cells. */
export const rangeOf = /* @__PURE__ */ memoizeWeakly((grid: DenseGrid) => range(grid.values));

function surveyOf(grids: readonly DenseGrid[]): Survey {
  return survey(
    grids.map(({ values }) => values),
    grids.map(rangeOf),
  );
}

/**
 * The rule for numbers, with one scale for all the cells. `source` is a ready scale, or a spec to
 * fit to the grids.
 */
export function continuous(
  source: Scale | ScaleSpec,
  grids: readonly DenseGrid[],
  hints: FitHints = {},
  isAuto = !isScale(source) && source.type === "auto",
): ColorRule {
  const scale = isScale(source) ? source : fit(source, surveyOf(grids), hints);
  const { isCyclic, isSelfEvident, isZeroApart } = traitsOf(scale);
  const pivot = pivotOf(scale);
  return {
    scale,
    read(grid) {
      if (grid.categories?.length) {
        refuse("colormap", "it is for numbers, and this grid has categories.");
      }
      return { grid, values: grid.values, range: rangeOf(grid) };
    },
    readValue(value) {
      if (typeof value === "number" || typeof value === "bigint") return value;
      if (typeof value === "boolean") return Number(value);
      return value == null ? NaN : refuse("colormap", `${show(value)} is not a number.`, "data");
    },
    zero: 0,
    isZeroApart,
    pivot,
    reduce: pivot ? "extreme" : isCyclic ? "first" : "max",
    isBounded: !isCyclic,
    levelColors: (options, setting) => rampColors(scale, pivot !== undefined, options, setting),
    narrowed: canNarrow(scale)
      ? (domain, shown) => continuous(narrowedSpec(source, domain), shown, hints, isAuto)
      : undefined,
    note(locale, always) {
      const name = scaleName(locale, scale);
      if (always) return name;
      return isSelfEvident && !isAuto ? undefined : locale.say("scale", { scale: name });
    },
    describe: (locale, size, values) =>
      `${locale.say("describeScale", { ...size, scale: scaleName(locale, scale) })} ${values}`.trim(),
    isAuto,
  };
}

/**
 * The centre of a diverging scale, for `reduce: "extreme"`. If its two sides differ in length,
 * distances are weighted so that the cell with the stronger colour wins a shared pixel.
 */
function pivotOf(scale: Scale): Pivot | undefined {
  const { center, parts } = traitsOf(scale);
  if (center === undefined) return undefined;
  const [lo, hi] = scale.domain;
  const isUneven = parts.length > 1 && lo < hi;
  return { center, weightBelow: isUneven ? (hi / 2 - center / 2) / (center / 2 - lo / 2) : 1 };
}
