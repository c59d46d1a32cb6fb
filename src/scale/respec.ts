// A scale's spec, changed for use on other values.
import { kindOf, traitsOf } from "./kinds.ts";
import { type Domain, isScale, type SavedScale, type Scale } from "./scale.ts";
import type { AutoOptions, ScaleSpec } from "./spec.ts";

/** Whether a scale's edges would follow a change of its domain. */
export function canNarrow({ type }: Scale): boolean {
  return (kindOf(type)?.edges ?? "given") !== "given";
}

/** The same kind of scale over another domain. The scale must be one that `canNarrow`. */
export function narrowedSpec(given: Scale | ScaleSpec, domain: Domain): ScaleSpec {
  const whole: Partial<SavedScale> & { clip?: unknown } = isScale(given)
    ? given.toJSON()
    : (given as object);
  const { fairheat: _version, edges: _edges, clip: _clip, nice: _nice, ...options } = whole;
  const suits = kindOf(options.type ?? "linear")?.suits?.(options, domain) ?? true;
  const { levels, zeroApart } = options;
  return (suits ? { ...options, domain } : { domain, levels, zeroApart }) as ScaleSpec;
}

/** The spec to fit each row by, given the scale that `spec` gave for all the rows together. */
export function specForEach(spec: ScaleSpec, overall: Scale): ScaleSpec {
  const { center, isZeroApart } = traitsOf(overall);
  // The long tails of a whole grid are mostly the differences between its rows.
  const type = spec.type === "auto" && center !== undefined ? "diverging" : overall.type;
  const zeros = isZeroApart && { zeroApart: true };
  return { ...spec, type, ...zeros } as ScaleSpec;
}

/** The spec with this domain, unless it says how to find one or takes none. */
export function withDefaultDomain(spec: ScaleSpec, domain: Domain): ScaleSpec {
  const { domain: own, clip } = spec as AutoOptions;
  const isOpen = !own && !clip && !kindOf(spec.type ?? "linear")?.hasNoDomain;
  return isOpen ? ({ ...spec, domain } as ScaleSpec) : spec;
}
