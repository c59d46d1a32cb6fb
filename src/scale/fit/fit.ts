import { check, checkKeys, checkName, isRecord } from "../../error/check.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { choose, type Meaning } from "./auto.ts";
import { fitType } from "./fit-type.ts";
import type { Scale } from "../scale.ts";
import { OPTION_KEYS, SCALE_NAMES, type ScaleName, type ScaleSpec } from "../spec.ts";
import { survey, type Survey } from "./survey.ts";

export { SCALE_NAMES, type ScaleName, type ScaleSpec };

/** Fits a scale to the finite values of all the samples. Their meaning, if known, guides "auto". */
export function fit(
  spec: ScaleName | ScaleSpec,
  samples: readonly NumberArray[],
  meaning?: Meaning,
): Scale {
  return fitTo(spec, survey(samples), meaning);
}

/** As `fit`, for data that is already surveyed. */
export function fitTo(spec: ScaleName | ScaleSpec, data: Survey, meaning?: Meaning): Scale {
  if (typeof spec === "string") return fitTo({ type: spec } as ScaleSpec, data, meaning);
  check(isRecord(spec), "scale", "a name, a scale or { type, ...options }", spec);
  checkKeys("scale", spec, ["type", ...OPTION_KEYS]);
  const { type = "linear", ...options }: ScaleSpec = spec;
  checkName("scale", type, SCALE_NAMES);
  return type === "auto" ? choose(data, options, meaning) : fitType(type, data, options);
}
