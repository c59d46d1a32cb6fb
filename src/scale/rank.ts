import { checkKeys } from "../error/check.ts";
import type { NumberArray } from "../kernel/arrays.ts";
import { forEachChunk } from "../kernel/chunks.ts";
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
 * A scale uses the levels well if they tell this share of what quantile levels tell about the data,
 * by entropy. For varied data, that is like an even use of a third of the 256 levels.
 */
const GOOD = 0.8;
/** Failing that, this share still beats quantile, whose colours say nothing of size. */
const FAIR = 2 / 3;
/** Data is two-sided if at least this share of the values other than 0 lies on each side. */
const MINORITY = 0.05;
const STRIP = 16_384;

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

/** The simplest scale that uses the levels well, or else the best that uses them fairly. */
export function choose(data: Survey, options: AutoOptions): Scale {
  checkKeys("auto", options, [...SHARED_KEYS, "clip"]);
  const domain = fitDomain("auto", data, options);
  // Values outside the domain fall in the end levels under every candidate alike.
  const sketch = data.sketch().filter((value) => value >= domain[0] && value <= domain[1]);
  const ideal = entropy(fitType("quantile", survey([sketch]), {}), sketch);
  // Judged at full resolution, so that the number of levels does not sway the choice.
  const trial = { domain: options.domain, clip: options.clip };
  let [choice, best]: [Candidate, number] = ["quantile", ideal * FAIR];
  for (const type of candidates(data, domain).slice(0, -1)) {
    const score = entropy(fitType(type, data, trial), sketch);
    if (score >= best) [choice, best] = [type, score];
    if (score >= ideal * GOOD) break;
  }
  return fitType(choice, data, options);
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

function entropy(scale: Scale, values: NumberArray): number {
  const counts = countLevels(scale, [values]).filter(Boolean);
  return sum(counts.map((count) => (count / values.length) * Math.log(values.length / count)));
}

function countLevels(scale: Scale, samples: readonly NumberArray[]): number[] {
  const counts = new Float64Array(scale.levels);
  const levels = new Uint8Array(STRIP);
  for (const sample of samples) {
    for (let start = 0; start < sample.length; start += STRIP) {
      const strip = sample.subarray(start, start + STRIP);
      scale.map(strip, { into: levels.subarray(0, strip.length), missing: 0 });
      forEachChunk(strip, (values, at) => {
        for (let i = 0; i < values.length; i++) {
          if (Number.isFinite(values[i])) counts[levels[at + i]]++;
        }
      });
    }
  }
  return [...counts];
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, next) => total + next, 0);
}
