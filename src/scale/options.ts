import { check, refuse } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import { show } from "../error/show.ts";
import type { Domain, ScaleType } from "./scale.ts";

/** The options that scales share. */
export interface ScaleOptions {
  /** The least and the greatest value, both included. Default [0, 2147483647]. */
  domain?: readonly [lo: number, hi: number];
  /** How many levels there are, from 2 to 256. Default 256. */
  levels?: number;
  /**
   * A value that is at most this far below an edge counts as on it, which forgives rounding in
   * computed values. It is in the values' own units. Default 0.
   */
  tolerance?: number;
  /**
   * Tells pictures to paint zeros in a quiet colour of their own, and fitting to leave them out.
   * `"auto"` sets it where zeros are common. It changes no value's level. Default false.
   */
  zeroApart?: boolean;
}

/** The shared options after checking, with their defaults filled in. */
export interface ResolvedScaleOptions {
  type: ScaleType;
  levels: number;
  domain: Domain;
  tolerance?: number;
  zeroApart?: boolean;
}

export const MAX_LEVELS = 256;

export const SHARED_RULES: rule.Rules<ScaleOptions> = {
  domain: rule.checkedWhereUsed,
  levels: /* @__PURE__ */ rule.whole(2, MAX_LEVELS),
  tolerance: rule.finiteFromZero,
  zeroApart: rule.flag,
};

/**
 * Checks a scale's options, given the rules for those that only its type has, and returns the
 * shared ones. `tolerance` and `zeroApart` are undefined unless they are in use, so that a saved
 * scale leaves them out.
 */
export function resolveOptions(
  type: ScaleType,
  options: ScaleOptions,
  ownRules?: Record<string, rule.Rule>,
): ResolvedScaleOptions {
  rule.shaped({ ...SHARED_RULES, ...ownRules }, `${type}: `)(type, options);
  const { domain = [0, 2 ** 31 - 1], levels = MAX_LEVELS, tolerance, zeroApart } = options;
  return {
    type,
    levels,
    domain: checkDomain(type, domain),
    tolerance: tolerance || undefined,
    zeroApart: zeroApart || undefined,
  };
}

/** Checks that a domain is two finite numbers in order, and returns a copy of it. */
export function checkDomain(owner: string, domain: Domain): Domain {
  const isPair = Array.isArray(domain) && domain.length === 2 && [...domain].every(Number.isFinite);
  check(isPair, `${owner}: domain`, "two finite numbers", domain);
  const [lo, hi] = domain;
  if (lo > hi) {
    refuse(owner, `the domain ${show(domain)} descends. Swap its ends, and use "reverse".`);
  }
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  return [lo + 0, hi + 0];
}

/**
 * Checks that `at` lies strictly inside the domain. If the domain is a single value, it must be
 * that.
 */
export function checkInside({ type, domain }: ResolvedScaleOptions, at: number): void {
  const [lo, hi] = domain;
  const cuts = Number.isFinite(at) && (isInside(at, domain) || (lo === at && at === hi));
  check(cuts, `${type}: at`, `a number between ${lo} and ${hi}`, at);
}

/** Whether a value lies strictly between the ends of a domain. */
export function isInside(value: number, [lo, hi]: Domain): boolean {
  return lo < value && value < hi;
}

/** The error for a domain that starts too low for a logarithm or a root. */
export function refuseSigned(type: ScaleType, lo: number, need: string): never {
  refuse(type, `the values must be ${need}, not ${lo}. Use "symlog" for signed data.`);
}
