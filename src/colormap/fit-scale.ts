import { fit } from "../scale/fit/fit.ts";
import { rank, type ScaleReport } from "../scale/fit/rank.ts";
import { survey } from "../scale/fit/survey.ts";
import type { Scale } from "../scale/scale.ts";
import type { ScaleName, ScaleSpec } from "../scale/spec.ts";
import { sharedMeasure } from "./fit-coloring.ts";
import { type FitData, gridsOf } from "./grids-of.ts";

/**
 * Fits a scale to the finite values of some data, as a picture would. To share colours and a
 * legend as well, use `colormap`.
 *
 * @example
 * fitScale([[[1, 20]], [[300, 4000]]], "log").domain; // [1, 4000]
 */
export function fitScale(data: FitData, scale: ScaleName | ScaleSpec = "linear"): Scale {
  const grids = gridsOf(data);
  return fit(scale, survey(grids.map(({ values }) => values)), {
    statistic: sharedMeasure(grids)?.statistic,
  });
}

/**
 * How well each scale that `"auto"` considers would use the levels, and which it chooses.
 *
 * @example
 * rankScales([1, 2, 3, 4, 5]).find(({ chosen }) => chosen)?.type; // "linear"
 */
export function rankScales(data: FitData): ScaleReport[] {
  const grids = gridsOf(data);
  return rank(
    grids.map(({ values }) => values),
    sharedMeasure(grids)?.statistic,
  );
}
