import { checkName, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { range, type Range } from "../../kernel/range.ts";
import type { Reduction } from "../../kernel/reduce/reduce.ts";
import { hasCommonZeros, isCentredOnZero } from "../../scale/fit/auto.ts";
import { fitTo, type ScaleName, type ScaleSpec } from "../../scale/fit/fit.ts";
import { linear } from "../../scale/type/linear.ts";
import { isScale, type Scale, type ScaleType } from "../../scale/scale.ts";
import { survey, type Survey } from "../../scale/fit/survey.ts";
import type { HeatmapOptions } from "../options.ts";
import { categoryScale } from "./categories.ts";

/** A grid's values and the scale that colours them. */
export interface Fitted {
  /** The grid's own values, or their levels when each row or column has its own scale. */
  values: NumberArray;
  range: Range;
  scale: Scale;
  /** The kind of scale that the caller got. */
  type: ScaleType;
  /** What stands for 0 in `values`, if zeros occur and have a colour of their own. Otherwise NaN. */
  zero: number;
  /** Whether the scale reaches equally far on both sides of a neutral value. */
  isCentred: boolean;
  /** That neutral value, or 0, in the units of `values`. */
  center: number;
  /** Whether any value lies below the domain, and whether any lies above it. */
  overflows: readonly [below: boolean, above: boolean];
  /** How cells that share a pixel combine. */
  reduce: Reduction;
  isAuto: boolean;
  /** Whether a missing cell is a count of 0. */
  isEmptyZero: boolean;
  per?: "row" | "column";
  /** The name of each level, in a grid of categories. */
  categories?: readonly string[];
}

const PER = ["row", "column"] as const;
/** Stands for 0 among levels, which are whole. */
const ZERO_RANK = 0.25;

export function fitGrid(grid: DenseGrid, options: HeatmapOptions): Fitted {
  const { values, categories, measure } = grid;
  const extent = range(values);
  const data = survey([values], extent);
  const { given, per } = categories ? { given: categoryScale(categories, options) } : read(options);
  const name = isScale(given) ? undefined : typeof given === "string" ? given : given?.type;
  const isAuto = name === "auto";
  const meaning = measure?.statistic;

  const isOneSided = extent.min === 0 || extent.max === 0;
  const keysZeros =
    options.zero === undefined
      ? isAuto && isOneSided && !isCentredOnZero(meaning) && hasCommonZeros(data)
      : !categories && values.includes(0);
  // Zeros that are painted apart must not use up levels that are dealt out by the data.
  const skipsZeros = keysZeros && (isAuto || name === "quantile");
  const sample = (all: Survey): Survey => (skipsZeros ? all.withoutZeros() : all);
  const scale = isScale(given) ? given : fitTo(given, sample(data), meaning);

  const { type, domain } = scale;
  const isCentred =
    type === "diverging" || (isAuto && type === "symlog" && domain[0] === -domain[1]);
  const fitted: Fitted = {
    values,
    range: extent,
    scale,
    type,
    zero: keysZeros ? 0 : NaN,
    isCentred,
    center: type === "diverging" ? (scale.toJSON().center ?? 0) : 0,
    overflows: overflows(scale, values, extent, keysZeros ? data : undefined),
    reduce: options.reduce ?? (isCentred ? "extreme" : type === "modulo" ? "first" : "max"),
    isAuto,
    isEmptyZero: meaning === "count",
    categories,
  };
  if (!per) return fitted;
  const spec = { ...(given as ScaleSpec), type: isCentred ? "diverging" : type } as ScaleSpec;
  return fitEach(grid, per, fitted, (line) => fitTo(spec, sample(survey([line]))));
}

function read({ scale = "linear" }: HeatmapOptions): {
  given: Scale | ScaleName | ScaleSpec;
  per?: Fitted["per"];
} {
  if (typeof scale === "function" && !isScale(scale)) {
    const message = "scale: this function is not a fairheat scale. Wrap a d3 scale in fromD3().";
    throw new FairheatError("option", message);
  }
  if (!isRecord(scale)) return { given: scale };
  const { per, ...given } = scale;
  return { given, per: per === undefined ? per : checkName("scale.per", per, PER) };
}

/** `withZeros` is given when the zeros have a colour of their own, and so lie outside nothing. */
function overflows(
  { type, domain: [lo, hi] }: Scale,
  values: NumberArray,
  { min, max, hasInfinite }: Range,
  withZeros?: Survey,
): Fitted["overflows"] {
  if (type === "modulo") return [false, false];
  const isZeroOutside = (min === 0 && lo > 0) || (max === 0 && hi < 0);
  if (withZeros && isZeroOutside) [min, max] = withZeros.withoutZeros().extent()!;
  const holds = (infinity: number): boolean => hasInfinite && values.includes(infinity);
  return [min < lo || holds(-Infinity), max > hi || holds(Infinity)];
}

/**
 * Replaces each value by its level on its own row's or column's scale, so that from here on one
 * plain scale serves the whole grid. Cells under and over their domain land just outside it.
 */
function fitEach(
  { width, height, values }: DenseGrid,
  per: "row" | "column",
  overall: Fitted,
  fitLine: (line: Float64Array) => Scale,
): Fitted {
  const [lines, length, lineStep, cellStep] =
    per === "row" ? [height, width, width, 1] : [width, height, 1, width];
  const { levels } = overall.scale;
  const ranks = new Float32Array(width * height);
  const line = new Float64Array(length);
  for (let index = 0; index < lines; index++) {
    const start = index * lineStep;
    for (let i = 0; i < length; i++) line[i] = values[start + i * cellStep];
    const scale = fitLine(line);
    const [lo, hi] = scale.type === "modulo" ? [-Infinity, Infinity] : scale.domain;
    scale.map(line, { missing: 0 }).forEach((level, i) => {
      const value = line[i];
      const rank = value < lo ? -1 : value > hi ? levels : level;
      ranks[start + i * cellStep] = Number.isNaN(value)
        ? NaN
        : value === overall.zero
          ? ZERO_RANK
          : rank;
    });
  }
  const [scale, extent] = [linear({ domain: [0, levels - 1], levels }), range(ranks)];
  return {
    ...overall,
    values: ranks,
    range: extent,
    scale,
    type: overall.isCentred ? "diverging" : overall.type,
    zero: overall.zero === 0 ? ZERO_RANK : NaN,
    center: overall.isCentred ? (levels - 1) / 2 : 0,
    overflows: overflows(scale, ranks, extent),
    per,
  };
}
