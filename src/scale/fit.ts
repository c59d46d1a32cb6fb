import { check, checkKeys, checkName, isRecord } from "../error/check.ts";
import type { NumberArray } from "../kernel/arrays.ts";
import type { Range } from "../kernel/range.ts";
import { choose, type Meaning } from "./auto.ts";
import { fitType } from "./fit-type.ts";
import type { Scale } from "./scale.ts";
import { OPTION_KEYS, SCALE_NAMES, type ScaleName, type ScaleSpec } from "./spec.ts";
import { survey, type Survey } from "./survey.ts";

export { SCALE_NAMES, type ScaleName, type ScaleSpec };

/** Fits a scale to the finite values of all the samples. A known `range` saves a pass over them. */
export function fit(
  spec: ScaleName | ScaleSpec,
  samples: readonly NumberArray[],
  range?: Range,
): Scale {
  return fitTo(spec, survey(samples, range));
}

/** Fits a scale to surveyed data. What the values mean, if that is known, guides "auto". */
export function fitTo(spec: ScaleName | ScaleSpec, data: Survey, meaning?: Meaning): Scale {
  if (typeof spec === "string") return fitTo({ type: spec } as ScaleSpec, data, meaning);
  check(isRecord(spec), "scale", "a name, a scale or { type, ...options }", spec);
  checkKeys("scale", spec, ["type", ...OPTION_KEYS]);
  const { type = "linear", ...options }: ScaleSpec = spec;
  checkName("scale", type, SCALE_NAMES);
  return type === "auto" ? choose(data, options, meaning) : fitType(type, data, options);
}
