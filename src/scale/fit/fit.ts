import { check, checkKeys, checkName, isRecord } from "../../error/check.ts";
import { kindOf } from "../kinds.ts";
import type { Scale } from "../scale.ts";
import {
  type AutoOptions,
  OPTION_KEYS,
  SCALE_NAMES,
  type ScaleName,
  type ScaleSpec,
} from "../spec.ts";
import { choose, type Meaning, setsZerosApart } from "./auto.ts";
import { fitType } from "./fit-type.ts";
import { survey, type Survey } from "./survey.ts";

/** What is known of the data beyond its values. */
export interface FitHints {
  /** It guides "auto". */
  meaning?: Meaning;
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
  return type === "auto" ? choose(sample, options, hints.meaning) : fitType(type, sample, options);
}

/** A name or a spec as a spec, with its type and the names of its keys checked. */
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
    kindOf(type)!.edges === "sample" ||
    clip !== undefined ||
    Boolean(domain?.includes(null))
  );
}

/** The scale of a spec that needs no data. What it leaves open takes the scale's own default. */
export function buildSpec(spec: ScaleSpec): Scale {
  const { type = "linear", ...options } = spec;
  const isNice = (options as AutoOptions).nice !== undefined;
  return isNice ? fit(spec, survey([])) : kindOf(type)!.build(options, survey([]));
}

/** Zeros that are painted apart must not use up levels that are dealt out by the data. */
function leavesZerosOut(type: ScaleName, data: Survey, hints: FitHints): boolean {
  if (!hints.hasZeroColor) return type === "auto" && setsZerosApart(data, hints.meaning);
  return (type === "auto" || kindOf(type)!.edges === "sample") && data.hasZero();
}
