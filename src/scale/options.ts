import { check, checkKeys, refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import { checkTolerance } from "../numeric/operands.ts";
import type { Domain, ScaleType } from "./scale.ts";

/** The options that scales share. */
export interface ScaleOptions {
  /** The least and the greatest value, both included. Default [0, 2147483647]. */
  domain?: readonly [lo: number, hi: number];
  /** How many levels there are, from 2 to 256. Default 256. */
  levels?: number;
  /** A value this little below an edge counts as on it. In the values' own units. Default none. */
  tolerance?: number;
  /**
   * Tells pictures to paint zeros in a quiet colour of their own, and fitting to leave them out.
   * `"auto"` sets it where zeros are common. It changes no value's level. Default false.
   */
  zeroApart?: boolean;
}

/** The shared options, checked and with their defaults. */
export interface Basis {
  type: ScaleType;
  levels: number;
  domain: Domain;
  tolerance?: number;
  zeroApart?: boolean;
}

export const MAX_LEVELS = 256;
export const SHARED_KEYS = ["domain", "levels", "tolerance", "zeroApart"];

/** Checks the shared options, and that there is none but those and a scale's `own`. */
export function resolveBasis(type: ScaleType, options: ScaleOptions, ...own: string[]): Basis {
  checkKeys(type, options, [...SHARED_KEYS, ...own]);
  const {
    domain = [0, 2 ** 31 - 1],
    levels = MAX_LEVELS,
    tolerance = 0,
    zeroApart = false,
  } = options;
  checkWhole(`${type}: levels`, levels, 2, MAX_LEVELS);
  checkTolerance(type, tolerance);
  checkFlag(`${type}: zeroApart`, zeroApart);
  return {
    type,
    levels,
    domain: checkDomain(type, domain),
    tolerance: tolerance || undefined,
    zeroApart: zeroApart || undefined,
  };
}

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

export function checkFinite(name: string, value: number): void {
  check(Number.isFinite(value), name, "a finite number", value);
}

export function checkFlag(name: string, value: boolean): void {
  check(typeof value === "boolean", name, "true or false", value);
}

export function checkPositive(name: string, value: number): void {
  check(Number.isFinite(value) && value > 0, name, "a finite number above 0", value);
}

export function checkWhole(name: string, value: number, least: number, most: number): void {
  const isInRange = Number.isInteger(value) && value >= least && value <= most;
  check(isInRange, name, `a whole number from ${least} to ${most}`, value);
}

/** Checks that `at` cuts the domain in two. A domain of one value can only be cut there. */
export function checkInside({ type, domain }: Basis, at: number): void {
  const [lo, hi] = domain;
  const cuts = Number.isFinite(at) && (isInside(at, domain) || (lo === at && at === hi));
  check(cuts, `${type}: at`, `a number between ${lo} and ${hi}`, at);
}

/** Whether a value lies strictly between the ends of a domain. */
export function isInside(value: number, [lo, hi]: Domain): boolean {
  return lo < value && value < hi;
}

export function refuseSigned(type: ScaleType, lo: number, need: string): never {
  refuse(type, `the values must be ${need}, not ${lo}. Use "symlog" for signed data.`);
}
