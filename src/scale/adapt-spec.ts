// Functions that adapt a scale's spec, which is its type and options, for use on other values.
import { kindNamed, traitsOf } from "./kinds.ts";
import { type Domain, isScale, type SavedScale, type Scale } from "./scale.ts";
import type { AutoOptions, ScaleSpec } from "./spec.ts";

/** Whether a scale's edges would follow a change of its domain. */
export function canNarrow({ type }: Scale): boolean {
  return (kindNamed(type)?.edges ?? "given") !== "given";
}

/**
 * The spec for the same kind of scale over another domain. If its options do not suit that domain,
 * as when a split's `at` lies outside it, the spec is linear. `canNarrow` must be true of the
 * scale.
 */
export function narrowedSpec(given: Scale | ScaleSpec, domain: Domain): ScaleSpec {
  const whole: Partial<SavedScale> & { clip?: unknown } = isScale(given)
    ? given.toJSON()
    : (given as object);
  const { fairheat: _version, edges: _edges, clip: _clip, nice: _nice, ...options } = whole;
  const suits = kindNamed(options.type ?? "linear")?.suits?.(options, domain) ?? true;
  const { levels, zeroApart } = options;
  return (suits ? { ...options, domain } : { domain, levels, zeroApart }) as ScaleSpec;
}

/** The spec to fit each row by, given the scale that `spec` gave for all the rows together. */
export function specForEach(spec: ScaleSpec, overall: Scale): ScaleSpec {
  const { center, isZeroApart } = traitsOf(overall);
  // "auto" may have chosen a centred symlog for the whole grid because of its long tails. Those
  // mostly come from differences between rows, so a single row gets a plain diverging scale.
  const type = spec.type === "auto" && center !== undefined ? "diverging" : overall.type;
  const zeros = isZeroApart && { zeroApart: true };
  return { ...spec, type, ...zeros } as ScaleSpec;
}

/**
 * Adds a domain to a spec, unless the spec has a `domain` or a `clip`, or its type takes no domain.
 */
export function withDefaultDomain(spec: ScaleSpec, domain: Domain): ScaleSpec {
  const { domain: own, clip } = spec as AutoOptions;
  const isOpen = !own && !clip && !kindNamed(spec.type ?? "linear")?.hasNoDomain;
  return isOpen ? ({ ...spec, domain } as ScaleSpec) : spec;
}
