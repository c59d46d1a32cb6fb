import { checkName, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { range, type Range } from "../../kernel/range.ts";
import { fit, type ScaleSpec } from "../../scale/fit.ts";
import { linear } from "../../scale/linear.ts";
import { isScale, type Scale, type ScaleType } from "../../scale/scale.ts";
import type { HeatmapOptions } from "../options.ts";

/** A grid's values and the scale that colours them. */
export interface Fitted {
  /** The grid's own values, or their levels when each row or column has its own scale. */
  values: NumberArray;
  range: Range;
  scale: Scale;
  /** The kind of scale that the caller got. */
  type: ScaleType;
  /** What stands for 0 in `values`. */
  zero: number;
  /** The middle of a diverging scale, or 0, in the units of `values`. */
  center: number;
  isAuto: boolean;
  per?: "row" | "column";
}

export function fitGrid(grid: DenseGrid, options: HeatmapOptions): Fitted {
  const { scale: given = "linear" } = options;
  const { values } = grid;
  const extent = range(values);
  if (isScale(given)) return whole(values, extent, given, false);
  if (typeof given === "function") {
    throw new FairheatError(
      "option",
      "scale: this function is not a fairheat scale. Wrap a d3 scale in fromD3().",
    );
  }
  if (!isRecord(given))
    return whole(values, extent, fit(given, [values], extent), given === "auto");
  const { per, ...spec } = given;
  const fitted = whole(values, extent, fit(spec, [values], extent), spec.type === "auto");
  if (per === undefined) return fitted;
  return fitEach(grid, checkName("scale.per", per, ["row", "column"]), spec, fitted, options);
}

function whole(values: NumberArray, extent: Range, scale: Scale, isAuto: boolean): Fitted {
  const center = scale.type === "diverging" ? Number(scale.toJSON().center ?? 0) : 0;
  return { values, range: extent, scale, type: scale.type, zero: 0, center, isAuto };
}

/**
 * Replaces each value by its level on its own row's or column's scale, so that from here on one
 * plain scale serves the whole grid. Cells under and over their domain land just outside it.
 */
function fitEach(
  grid: DenseGrid,
  per: "row" | "column",
  spec: ScaleSpec,
  overall: Fitted,
  options: HeatmapOptions,
): Fitted {
  const { width, height } = grid;
  const [lines, length, lineStep, cellStep] =
    per === "row" ? [height, width, width, 1] : [width, height, 1, width];
  const {
    type,
    scale: { levels },
  } = overall;
  const zero = 0.25;
  const ranks = new Float32Array(width * height);
  const line = new Float64Array(length);
  for (let index = 0; index < lines; index++) {
    const start = index * lineStep;
    for (let i = 0; i < length; i++) line[i] = grid.values[start + i * cellStep];
    const scale = fit({ ...spec, type } as ScaleSpec, [line]);
    const [lo, hi] = type === "modulo" ? [-Infinity, Infinity] : scale.domain;
    scale.map(line, { missing: 0 }).forEach((level, i) => {
      const value = line[i];
      const rank = value < lo ? -1 : value > hi ? levels : level;
      const isZero = value === 0 && options.zero !== undefined;
      ranks[start + i * cellStep] = Number.isNaN(value) ? NaN : isZero ? zero : rank;
    });
  }
  const scale = linear({ domain: [0, levels - 1], levels });
  const center = type === "diverging" ? (levels - 1) / 2 : 0;
  return { ...overall, values: ranks, range: range(ranks), scale, zero, center, per };
}
