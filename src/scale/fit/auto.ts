// How "auto" chooses a scale. docs/choosing-a-scale.md states the rules for users.
import { checkKeys } from "../../error/check.ts";
import { roundUp } from "../../numeric/round.ts";
import { fitDomain } from "./fit-domain.ts";
import { fitType } from "./fit-type.ts";
import { SHARED_RULES } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import type { AutoOptions } from "../spec.ts";
import { judgeSteps, mostSteps, STEPS } from "./steps.ts";
import type { Survey } from "./survey.ts";

/** The types of scale that "auto" can choose. */
export type Candidate =
  "linear" | "sqrt" | "log" | "symlog" | "reverseLog" | "split" | "diverging" | "quantile";

/**
 * A scale's score is the number of steps of colour that it shows, as a share of the most that the
 * data could fill. The simplest scale with this score is taken.
 */
const GOOD_ENOUGH = 0.65;
/** If none is good enough, the simplest whose score is this share of the best score is taken. */
const CLOSE_TO_BEST = 0.8;
/**
 * `split` and `quantile` are harder to read, so they are only tried if the best score is below
 * this.
 */
const POOR = 0.35;
/** Data is two-sided if at least this share of the values other than 0 lies on each side. */
const LEAST_ON_EACH_SIDE = 0.05;
/** Zeros are common if they are at least this share of the values, and at least this many. */
const COMMON_ZEROS = 0.2;
const FEWEST_ZEROS = 3;

/**
 * Chooses and fits a scale. `statistic` is what the values are, such as "zscore", if that is known.
 */
export function autoScale(data: Survey, options: AutoOptions, statistic?: string): Scale {
  checkKeys("auto", options, [...Object.keys(SHARED_RULES), "clip", "nice"]);
  const { domain: given, clip } = options;
  if (isCentredOnZero(statistic)) {
    const isWholeRange = statistic === "correlation" && !given && !clip;
    return fitType("diverging", data, isWholeRange ? { ...options, domain: [-1, 1] } : options);
  }

  const judged = hasCommonZeros(data) ? data.withoutZeros() : data;
  const [lo, hi] = fitDomain("auto", judged, options);
  // Values outside the domain are left out, since every candidate puts them in its end levels.
  const values = judged.sketch().filter((value) => value >= lo && value <= hi);
  const trial = (type: Candidate): Scale =>
    fitCandidate(type, judged, { domain: given, clip, levels: STEPS });

  if (!isTwoSided(values)) {
    const median = (values[values.length >> 1] / 2 - lo / 2) / (hi / 2 - lo / 2);
    // `reverseLog` only helps values that crowd at the top, and `split` values that crowd at the
    // bottom.
    const suits: Record<string, boolean> = { reverseLog: median > 1 / 2, split: median < 1 / 4 };
    const types = candidates(fitDomain("auto", data, options)).filter(
      (type) => type !== "diverging" && type !== "quantile" && suits[type] !== false,
    );
    const type = simplest(types, trial, values);
    const scale = fitCandidate(type, data, options);
    // A domain that reaches equally far on both sides of 0 gets diverging colours, even if few
    // values lie on one side.
    const isMirrored = type === "symlog" && scale.domain[0] === -scale.domain[1];
    return isMirrored ? centredSymlog(data, { ...options, levels: scale.levels }) : scale;
  }
  const diverging = fitType("diverging", data, options);
  const { domain } = diverging;
  // If a typical value is tiny beside the largest, most cells would be nearly white. A centred
  // symlog then compresses both tails alike.
  const isWashedOut = typicalSize(values) < domain[1] / (2 * STEPS);
  if (!isWashedOut) return diverging;
  return centredSymlog(data, { ...options, domain, clip: undefined });
}

function centredSymlog(data: Survey, options: AutoOptions): Scale {
  return fitCandidate("symlog", data, { ...options, center: 0 } as AutoOptions);
}

/** Whether "auto" paints the zeros apart: they are common, and lie at one end of the values. */
export function setsZerosApart(data: Survey, statistic?: string): boolean {
  return Boolean(data.extent()?.includes(0)) && !isCentredOnZero(statistic) && hasCommonZeros(data);
}

/** The scales that "auto" considers for a range of values, simplest first. */
export function candidates([lo, hi]: Domain): Candidate[] {
  if (lo >= 0) return ["linear", "sqrt", "log", "reverseLog", "split", "quantile"];
  const diverging = hi > 0 ? (["diverging"] as const) : [];
  return ["linear", ...diverging, "symlog", "reverseLog", "split", "quantile"];
}

/**
 * Fits a candidate to the data. `symlog` and `reverseLog` turn from linear to logarithmic at 1 by
 * default, which suits only some units, so here they turn at a quarter of a typical value.
 */
export function fitCandidate(type: Candidate, data: Survey, options: AutoOptions): Scale {
  if (type !== "symlog" && type !== "reverseLog") return fitType(type, data, options);
  const from = type === "symlog" ? 0 : fitDomain("auto", data, options)[1];
  const typical = typicalSize(
    data
      .withoutZeros()
      .sketch()
      .map((value) => value - from),
  );
  const bend = roundUp(typical / 4) || 1;
  return fitType(type, data, { ...options, [type === "symlog" ? "constant" : "offset"]: bend });
}

function isCentredOnZero(statistic?: string): boolean {
  return statistic === "zscore" || statistic === "correlation" || statistic === "difference";
}

/** Whether so many values are 0 that they would distort the fit for the other values. */
function hasCommonZeros(data: Survey): boolean {
  const sketch = data.sketch();
  const zeros = sketch.filter((value) => value === 0).length;
  return zeros >= Math.max(FEWEST_ZEROS, COMMON_ZEROS * sketch.length);
}

/** The simplest of some types that shows about as many steps of colour as any of them. */
function simplest(
  types: readonly Candidate[],
  trial: (type: Candidate) => Scale,
  values: Float64Array,
): Candidate {
  const most = mostSteps(values);
  const tried: { type: Candidate; score: number; isCrowded: boolean }[] = [];
  let best = 0;
  for (const type of types) {
    if (type === "split" && best >= POOR) break;
    const steps = judgeSteps(trial(type), values);
    const score = steps.shown / most;
    if (score >= GOOD_ENOUGH && !steps.isCrowded) return type;
    tried.push({ type, score, isCrowded: steps.isCrowded });
    best = Math.max(best, score);
  }
  if (best < POOR) return "quantile";
  const close = tried.find(({ score, isCrowded }) => score >= best * CLOSE_TO_BEST && !isCrowded);
  return (close ?? tried.findLast(({ score }) => score === best)!).type;
}

function isTwoSided(values: Float64Array): boolean {
  const [below, above] = [values.filter((v) => v < 0).length, values.filter((v) => v > 0).length];
  return Math.min(below, above) >= Math.max(1, LEAST_ON_EACH_SIDE * (below + above));
}

/** The median distance from 0 of the values other than 0. */
function typicalSize(values: Float64Array): number {
  const sizes = values
    .filter((value) => value !== 0 && Number.isFinite(value))
    .map(Math.abs)
    .sort();
  return sizes[sizes.length >> 1] ?? 1;
}
