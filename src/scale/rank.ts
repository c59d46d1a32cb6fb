import { checkKeys } from "../error/check.ts";
import type { NumberArray } from "../kernel/arrays.ts";
import { fitDomain, fitType } from "./fit-type.ts";
import { SHARED_KEYS } from "./options.ts";
import type { Domain, Scale, ScaleType } from "./scale.ts";
import type { AutoOptions } from "./spec.ts";
import { survey, type Survey } from "./survey.ts";

/** How well one candidate of "auto" suits the data. */
export interface ScaleReport {
  /** The candidate's name. */
  type: ScaleType;
  /** The candidate, fitted to the data. */
  scale: Scale;
  /** How many levels hold a finite value. */
  levelsUsed: number;
  /** The share of the finite values, from 0 to 1, that falls in the fullest level. */
  fullestShare: number;
  /** Whether "auto" picks this one. */
  chosen: boolean;
}

type Candidate = Exclude<ScaleType, "modulo" | "threshold" | "midpoint" | "fromD3">;

/**
 * A scale uses the levels well if it spreads the data as widely as an even use of this share of
 * the levels that the best possible scale fills.
 */
const GOOD_SHARE = 1 / 3;
/** Data is two-sided if at least this share of the values other than 0 lies on each side. */
const MINORITY = 0.05;
const STRIP = 65_536;

/** Reports on each scale that "auto" considers for the data, simplest first. */
export function rank(samples: readonly NumberArray[], options: AutoOptions = {}): ScaleReport[] {
  const data = survey(samples);
  const choice = choose(data, options);
  return candidates(data, fitDomain("auto", data, options)).map((type) => {
    const chosen = type === choice.type;
    const scale = chosen ? choice : fitType(type, data, options);
    const counts = countLevels(scale, samples);
    const fullestShare = Math.max(...counts) / (sum(counts) || 1);
    return { type, scale, levelsUsed: counts.filter(Boolean).length, fullestShare, chosen };
  });
}

/** The simplest scale that uses the levels well. Quantile always does, so it is the last resort. */
export function choose(data: Survey, options: AutoOptions): Scale {
  checkKeys("auto", options, [...SHARED_KEYS, "clip"]);
  const domain = fitDomain("auto", data, options);
  const [lo, hi] = domain;
  // Values outside the domain fall in the end levels under every candidate alike.
  const sketch = data.sketch().filter((value) => value >= lo && value <= hi);
  const first = fitType("linear", data, options);
  if (sketch.length === 0) return first;
  const best = spread(fitType("quantile", survey([sketch]), { levels: first.levels }), sketch);
  for (const type of candidates(data, domain).slice(0, -1)) {
    const scale = type === "linear" ? first : fitType(type, data, options);
    if (spread(scale, sketch) >= best * GOOD_SHARE) return scale;
  }
  return fitType("quantile", data, options);
}

function candidates(data: Survey, [lo, hi]: Domain): Candidate[] {
  if (lo >= 0) return ["linear", "sqrt", "log", "reverseLog", "split", "quantile"];
  const others = ["symlog", "reverseLog", "split", "quantile"] as const;
  if (hi <= 0) return ["linear", ...others];
  const sketch = data.sketch();
  const sides = [sketch.filter((v) => v < 0).length, sketch.filter((v) => v > 0).length];
  const isTwoSided = Math.min(...sides) >= MINORITY * sum(sides);
  return isTwoSided ? ["diverging", "linear", ...others] : ["linear", "diverging", ...others];
}

/** How many evenly used levels would tell as much about the values: e to their entropy. */
function spread(scale: Scale, values: NumberArray): number {
  const shares = countLevels(scale, [values]).map((count) => count / values.length);
  return Math.exp(sum(shares.map((share) => share && -share * Math.log(share))));
}

function countLevels(scale: Scale, samples: readonly NumberArray[]): number[] {
  const counts = new Float64Array(scale.levels);
  const buffer = new Uint8Array(STRIP);
  for (const sample of samples) {
    for (let start = 0; start < sample.length; start += STRIP) {
      const strip = sample.subarray(start, start + STRIP);
      const levels = scale.map(strip, { into: buffer.subarray(0, strip.length), missing: 0 });
      for (let i = 0; i < strip.length; i++) if (Number.isFinite(strip[i])) counts[levels[i]]++;
    }
  }
  return [...counts];
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, next) => total + next, 0);
}
