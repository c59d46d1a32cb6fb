import type { DivergingOptions } from "./type/diverging.ts";
import type { LinearOptions } from "./type/linear.ts";
import type { LogOptions } from "./type/log.ts";
import type { MidpointOptions } from "./type/midpoint.ts";
import type { ModuloOptions } from "./type/modulo.ts";
import type { ScaleOptions } from "./options.ts";
import type { QuantileOptions } from "./type/quantile.ts";
import type { ReverseLogOptions } from "./type/reverse-log.ts";
import type { SplitOptions } from "./type/split.ts";
import type { SqrtOptions } from "./type/sqrt.ts";
import type { SymlogOptions } from "./type/symlog.ts";
import type { ThresholdOptions } from "./type/threshold.ts";

export const SCALE_NAMES = [
  "linear",
  "log",
  "sqrt",
  "quantile",
  "modulo",
  "reverseLog",
  "midpoint",
  "split",
  "symlog",
  "diverging",
  "threshold",
  "auto",
] as const;

/** A scale that can be asked for by name. "auto" picks the one that suits the data. */
export type ScaleName = (typeof SCALE_NAMES)[number];

/** The options of all the types together. Each type refuses those that are not its own. */
export const OPTION_KEYS = [
  "domain",
  "clip",
  "levels",
  "tolerance",
  "offset",
  "constant",
  "center",
  "at",
  "levelsBelow",
  "below",
  "above",
  "period",
  "origin",
  "edges",
] as const;

interface Clip {
  /** Fits the domain to two percentiles, such as [0.01, 0.99], in place of the whole range. */
  clip?: readonly [low: number, high: number];
}

/** The options that "auto" hands to each of its candidates. */
export type AutoOptions = ScaleOptions & Clip;

/** A scale's type and options. What they leave open is fitted to the data. */
export type ScaleSpec =
  | ({ type?: "linear" } & LinearOptions & Clip)
  | ({ type: "log" } & LogOptions & Clip)
  | ({ type: "sqrt" } & SqrtOptions & Clip)
  | ({ type: "quantile" } & QuantileOptions & Clip)
  | ({ type: "modulo" } & ModuloOptions)
  | ({ type: "reverseLog" } & ReverseLogOptions & Clip)
  | ({ type: "midpoint" } & Partial<MidpointOptions> & Clip)
  | ({ type: "split" } & SplitOptions & Clip)
  | ({ type: "symlog" } & SymlogOptions & Clip)
  | ({ type: "diverging" } & DivergingOptions & Clip)
  | ({ type: "threshold" } & ThresholdOptions & Clip)
  | ({ type: "auto" } & AutoOptions);
