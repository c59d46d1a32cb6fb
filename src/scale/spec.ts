import type { ScaleKind } from "./kind.ts";
import { KINDS } from "./kinds.ts";
import type { ScaleOptions } from "./options.ts";
import type { ScaleType } from "./scale.ts";

/** A scale that can be asked for by name. "auto" picks the one that suits the data. */
export type ScaleName = Exclude<ScaleType, "fromD3"> | "auto";

export const SCALE_NAMES = /* @__PURE__ */ (() => [...Object.keys(KINDS), "auto"] as ScaleName[])();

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

/** The options that "auto" hands to each of its candidates. */
export type AutoOptions = Omit<ScaleOptions, "domain"> & FitOptions;

/** A scale's type and options. What they leave open is fitted to the data. */
export type ScaleSpec =
  | ({ type?: "linear" | "auto" } & AutoOptions)
  | {
      [Type in keyof typeof KINDS]: (typeof KINDS)[Type] extends ScaleKind<infer Options>
        ? { type: Type } & Omit<Options, "domain"> &
            ("domain" extends keyof Options ? FitOptions : unknown)
        : never;
    }[keyof typeof KINDS];
