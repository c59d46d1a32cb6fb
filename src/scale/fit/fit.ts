import { check, checkKeys, checkName, isRecord } from "../../error/check.ts";
import { kindNamed } from "../kinds.ts";
import type { Scale } from "../scale.ts";
import {
  type AutoOptions,
  OPTION_KEYS,
  SCALE_NAMES,
  type ScaleName,
  type ScaleSpec,
} from "../spec.ts";
import { autoScale, setsZerosApart } from "./auto.ts";
import { fitType } from "./fit-type.ts";
import { survey, type Survey } from "./survey.ts";

/** What is known of the data beyond its values. */
export interface FitHints {
  /** What the values are, such as "zscore". It guides "auto". */
  statistic?: string;
  /** Whether the caller has given zeros a colour of their own. */
  hasZeroColor?: boolean;
}

const SPEC_KEYS = /* @__PURE__ */ (() => ["type", ...OPTION_KEYS])();

/** Fits a scale to the finite values of some data. */
export function fit(given: ScaleName | ScaleSpec, data: Survey, hints: FitHints = {}): Scale {
  const { type = "linear", ...spec } = specOf(given);
  const options: AutoOptions = spec;
  if (options.zeroApart === undefined && leavesZerosOut(type, data, hints))
    options.zeroApart = true;
  const sample = options.zeroApart ? data.withoutZeros() : data;
  return type === "auto"
    ? autoScale(sample, options, hints.statistic)
    : fitType(type, sample, options);
}

/** Turns a name into a spec, and checks a spec's type and the names of its keys. */
export function specOf(given: ScaleName | ScaleSpec): ScaleSpec {
  const spec = typeof given === "string" ? ({ type: given } as ScaleSpec) : given;
  check(isRecord(spec), "scale", "a name, a scale or { type, ...options }", given);
  checkKeys("scale", spec, SPEC_KEYS);
  checkName("scale", spec.type ?? "linear", SCALE_NAMES);
  return spec;
}

/** Whether a scale of this spec cannot be built without data. */
export function needsData({ type = "linear", ...options }: ScaleSpec): boolean {
  const { clip, domain } = options as AutoOptions;
  return (
    type === "auto" ||
    kindNamed(type)!.edges === "sample" ||
    clip !== undefined ||
    Boolean(domain?.includes(null))
  );
}

/**
 * Builds the scale for a spec that needs no data. Options that it leaves out take their defaults.
 */
export function buildSpec(spec: ScaleSpec): Scale {
  const { type = "linear", ...options } = spec;
  const isNice = (options as AutoOptions).nice !== undefined;
  return isNice ? fit(spec, survey([])) : kindNamed(type)!.build(options, survey([]));
}

/**
 * Whether to fit the scale to the values other than 0. If zeros have a colour of their own, a scale
 * that shares out its levels by the data should not spend any on them.
 */
function leavesZerosOut(type: ScaleName, data: Survey, hints: FitHints): boolean {
  if (!hints.hasZeroColor) return type === "auto" && setsZerosApart(data, hints.statistic);
  return (type === "auto" || kindNamed(type)!.edges === "sample") && data.hasZero();
}
