import { KINDS } from "./kinds.ts";
import type { ScaleOptions } from "./options.ts";
import type { ScaleType } from "./scale.ts";
import type { DivergingOptions } from "./type/diverging.ts";
import type { LogOptions } from "./type/log.ts";
import type { MidpointOptions } from "./type/midpoint.ts";
import type { ModuloOptions } from "./type/modulo.ts";
import type { NaturalBreaksOptions } from "./type/natural-breaks.ts";
import type { ReverseLogOptions } from "./type/reverse-log.ts";
import type { SplitOptions } from "./type/split.ts";
import type { SymlogOptions } from "./type/symlog.ts";
import type { ThresholdOptions } from "./type/threshold.ts";

/** A scale that can be asked for by name. "auto" picks the one that suits the data. */
export type ScaleName = Exclude<ScaleType, "fromD3"> | "auto";

/** `satisfies` stops this from compiling if a new type of scale is missing from `ScaleSpec`. */
export const SCALE_NAMES = /* @__PURE__ */ (() =>
  [...Object.keys(KINDS), "auto"] as ScaleName[])() satisfies ScaleSpec["type"][];

/** The options of all the types together. Each type refuses those that are not its own. */
export const OPTION_KEYS = [
  "domain",
  "clip",
  "nice",
  "levels",
  "tolerance",
  "zeroApart",
  "offset",
  "constant",
  "center",
  "symmetric",
  "at",
  "levelsBelow",
  "below",
  "above",
  "period",
  "origin",
  "edges",
] as const;

/** How a domain is fitted to the data. */
export interface FitOptions {
  /** The least and the greatest value. An end that is null, or left out, is fitted. */
  domain?: readonly [lo: number | null, hi: number | null];
  /** Fits the domain to two percentiles, such as [0.01, 0.99], in place of the whole range. */
  clip?: readonly [low: number, high: number];
  /** Widens the fitted ends to round numbers. With up to 24 levels, it rounds their edges too. */
  nice?: boolean;
}

/** The options that every fitted scale takes. They are all that "auto" takes. */
export type AutoOptions = Omit<ScaleOptions, "domain"> & FitOptions;

/**
 * A scale's type and options. Whatever they leave out, such as the domain, is fitted to the data.
 */
export type ScaleSpec =
  | ({ type: "modulo" } & ModuloOptions)
  | (FitOptions &
      (
        | ({ type?: "linear" | "auto" } & Omit<ScaleOptions, "domain">)
        | ({ type: "sqrt" | "quantile" | "equalize" } & Omit<ScaleOptions, "domain">)
        | ({ type: "log" } & Omit<LogOptions, "domain">)
        | ({ type: "reverseLog" } & Omit<ReverseLogOptions, "domain">)
        | ({ type: "midpoint" } & Omit<Partial<MidpointOptions>, "domain">)
        | ({ type: "split" } & Omit<SplitOptions, "domain">)
        | ({ type: "symlog" } & Omit<SymlogOptions, "domain">)
        | ({ type: "diverging" } & Omit<DivergingOptions, "domain">)
        | ({ type: "threshold" } & Omit<ThresholdOptions, "domain">)
        | ({ type: "naturalBreaks" } & Omit<NaturalBreaksOptions, "domain">)
      ));
