import { refuse } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import { kindNamed } from "../kinds.ts";
import type { Domain, Scale } from "../scale.ts";
import type { AutoOptions, ScaleName } from "../spec.ts";
import { fitDomain, hasOpenEnd } from "./fit-domain.ts";
import { niceDomain, withNiceEdges } from "./nice.ts";
import type { Survey } from "./survey.ts";

/** Builds one type of scale, taking from the data whatever its options leave open. */
export function fitType(type: Exclude<ScaleName, "auto">, data: Survey, spec: AutoOptions): Scale {
  const kind = kindNamed(type)!;
  const { clip, nice = false, ...options } = spec;
  rule.flag(`${type}: nice`, nice);
  if (nice && kind.edges === "given") refuse(type, `"nice" cannot round edges that you have set.`);
  // `clip` is passed on only so that the scale refuses it as an unknown option.
  if (kind.hasNoDomain)
    return kind.build(clip === undefined ? options : { ...options, clip }, data);

  const found = fitDomain(type, data, spec);
  const rounded = nice ? withGivenEnds(niceDomain(kind, spec, found), spec) : found;
  const open = { ...options, domain: rounded };
  const filled = kind.fit?.(open, data, hasOpenEnd(spec.domain)) ?? open;
  const fitted = { ...filled, domain: withGivenEnds((filled as typeof open).domain, spec) };
  if (!nice) return kind.build(fitted, data);
  const withoutTolerance = kind.build({ ...fitted, tolerance: 0 }, data);
  return withNiceEdges(withoutTolerance, kind.build(fitted, data), kind);
}

/** Rounding and fitting may widen a domain, but an end that the caller gave stays where it is. */
function withGivenEnds([lo, hi]: Domain, { domain }: AutoOptions): Domain {
  return [domain?.[0] ?? lo, domain?.[1] ?? hi];
}
