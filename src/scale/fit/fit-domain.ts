import { check, refuse } from "../../error/check.ts";
import { isPair } from "../../error/rules.ts";
import { checkDomain } from "../options.ts";
import type { Domain } from "../scale.ts";
import type { FitOptions } from "../spec.ts";
import type { Survey } from "./survey.ts";

/**
 * The domain to use. An end that was not given comes from the data: from its percentile if there is
 * a `clip`, and otherwise from its range.
 */
export function fitDomain(owner: string, data: Survey, { domain, clip }: FitOptions): Domain {
  if (!hasOpenEnd(domain)) {
    if (clip !== undefined) refuse(owner, `give "domain" or "clip", not both.`);
    return checkDomain(owner, domain as Domain);
  }
  const fitted = (clip === undefined ? data.extent() : percentiles(owner, data, clip)) ?? [0, 1];
  if (domain === undefined) return fitted;
  const [lo, hi] = domain;
  const isSound = domain.every((end) => end === null || Number.isFinite(end));
  check(isSound, `${owner}: domain`, "two ends, each a finite number or null", domain);
  // If all the data lies beyond the end that was given, the domain is that one value.
  return [lo ?? Math.min(fitted[0], hi ?? Infinity), hi ?? Math.max(fitted[1], lo ?? -Infinity)];
}

/** Whether the data decides one end of a domain, or both. */
export function hasOpenEnd(domain: FitOptions["domain"]): boolean {
  return (
    domain === undefined || (Array.isArray(domain) && domain.length === 2 && domain.includes(null))
  );
}

function percentiles(owner: string, data: Survey, clip: Domain): Domain | undefined {
  const isSound =
    isPair(clip, Number.isFinite) && clip[0] >= 0 && clip[0] < clip[1] && clip[1] <= 1;
  check(isSound, `${owner}: clip`, "two rising fractions from 0 to 1, as in [0.01, 0.99]", clip);
  const { size, runsAt } = data.sorted();
  if (size === 0) return undefined;
  const [lo, hi] = runsAt(clip.map((share) => Math.round(share * (size - 1))));
  return [lo.value, hi.value];
}
