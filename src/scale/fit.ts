import { check, checkKeys, checkName, isRecord } from "../error/check.ts";
import type { NumberArray } from "../kernel/arrays.ts";
import type { Range } from "../kernel/range.ts";
import { fitType } from "./fit-type.ts";
import { choose } from "./rank.ts";
import type { Scale } from "./scale.ts";
import { OPTION_KEYS, SCALE_NAMES, type ScaleName, type ScaleSpec } from "./spec.ts";
import { survey } from "./survey.ts";

export { SCALE_NAMES, type ScaleName, type ScaleSpec };

/** Fits a scale to the finite values of all the samples. A known `range` saves a pass over them. */
export function fit(
  spec: ScaleName | ScaleSpec,
  samples: readonly NumberArray[],
  range?: Range,
): Scale {
  if (typeof spec === "string") return fit({ type: spec } as ScaleSpec, samples, range);
  check(isRecord(spec), "scale", "a name, a scale or { type, ...options }", spec);
  checkKeys("scale", spec, ["type", ...OPTION_KEYS]);
  const { type = "linear", ...options }: ScaleSpec = spec;
  checkName("scale", type, SCALE_NAMES);
  const data = survey(samples, range);
  return type === "auto" ? choose(data, options) : fitType(type, data, options);
}
