import { checkKeys } from "../../error/check.ts";
import { roundUp } from "../../numeric/round.ts";
import { fitDomain } from "./fit-domain.ts";
import { fitType } from "./fit-type.ts";
import { SHARED_KEYS } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import type { AutoOptions } from "../spec.ts";
import { judgeSteps, mostSteps, STEPS } from "./steps.ts";
import type { Survey } from "./survey.ts";

export type Candidate =
  "linear" | "sqrt" | "log" | "symlog" | "reverseLog" | "split" | "diverging" | "quantile";

/** The statistic that the values are, such as "zscore". */
export type Meaning = string;

/** A scale is good enough if it shows this share of the steps of colour that the data could fill. */
const GOOD = 0.65;
/** If none is, a simpler scale is preferred when it shows this share of what the best one shows. */
const CLOSE = 0.8;
/** If the best shows less than this, `split` and `quantile` are tried, which are harder to read. */
const FAIR = 0.35;
/** Data is two-sided if at least this share of the values other than 0 lies on each side. */
const MINORITY = 0.05;
/** Zeros are common if they are at least this share of the values, and at least this many. */
const COMMON = 0.2;
const FEWEST_ZEROS = 3;

/** The scale of "auto". */
export function choose(data: Survey, options: AutoOptions, meaning?: Meaning): Scale {
  checkKeys("auto", options, [...SHARED_KEYS, "clip", "nice"]);
  const { domain: given, clip } = options;
  if (isCentredOnZero(meaning)) {
    const isWholeRange = meaning === "correlation" && !given && !clip;
    return fitType("diverging", data, isWholeRange ? { ...options, domain: [-1, 1] } : options);
  }

  const judged = hasCommonZeros(data) ? data.withoutZeros() : data;
  const [lo, hi] = fitDomain("auto", judged, options);
  // Values outside the domain fall in the end levels under every candidate alike.
  const values = judged.sketch().filter((value) => value >= lo && value <= hi);
  const trial = (type: Candidate): Scale =>
    fitCandidate(type, judged, { domain: given, clip, levels: STEPS });

  if (!isTwoSided(values)) {
    const median = (values[values.length >> 1] / 2 - lo / 2) / (hi / 2 - lo / 2);
    // Each of these suits a long tail on one side only.
    const suits: Record<string, boolean> = { reverseLog: median > 1 / 2, split: median < 1 / 4 };
    const types = candidates(fitDomain("auto", data, options)).filter(
      (type) => type !== "diverging" && type !== "quantile" && suits[type] !== false,
    );
    const type = simplest(types, trial, values);
    const scale = fitCandidate(type, data, options);
    // Data that reaches equally far from 0 diverges, however few of its values lie on one side.
    const isMirrored = type === "symlog" && scale.domain[0] === -scale.domain[1];
    return isMirrored ? centredSymlog(data, { ...options, levels: scale.levels }) : scale;
  }
  const diverging = fitType("diverging", data, options);
  const { domain } = diverging;
  // Under long tails most cells would be all but white, so both are compressed alike.
  const isWashedOut = typicalSize(values) < domain[1] / (2 * STEPS);
  if (!isWashedOut) return diverging;
  return centredSymlog(data, { ...options, domain, clip: undefined });
}

function centredSymlog(data: Survey, options: AutoOptions): Scale {
  return fitCandidate("symlog", data, { ...options, center: 0 } as AutoOptions);
}

/** Whether "auto" paints the zeros apart: they are common, and lie at one end of the values. */
export function setsZerosApart(data: Survey, meaning?: Meaning): boolean {
  return Boolean(data.extent()?.includes(0)) && !isCentredOnZero(meaning) && hasCommonZeros(data);
}

/** The scales that "auto" considers for a range of values, simplest first. */
export function candidates([lo, hi]: Domain): Candidate[] {
  if (lo >= 0) return ["linear", "sqrt", "log", "reverseLog", "split", "quantile"];
  const diverging = hi > 0 ? (["diverging"] as const) : [];
  return ["linear", ...diverging, "symlog", "reverseLog", "split", "quantile"];
}

/** Fits as by name, but a curve that bends at 1 by default bends to suit the data's own unit. */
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

function isCentredOnZero(meaning?: Meaning): boolean {
  return meaning === "zscore" || meaning === "correlation" || meaning === "difference";
}

/** Whether so many values are 0 that they would sway a fit to the others. */
function hasCommonZeros(data: Survey): boolean {
  const sketch = data.sketch();
  const zeros = sketch.filter((value) => value === 0).length;
  return zeros >= Math.max(FEWEST_ZEROS, COMMON * sketch.length);
}

/** The first scale that shows about as many steps as any, among the plain ones if one will do. */
function simplest(
  types: readonly Candidate[],
  trial: (type: Candidate) => Scale,
  values: Float64Array,
): Candidate {
  const most = mostSteps(values);
  const tried: { type: Candidate; score: number; isCrowded: boolean }[] = [];
  let best = 0;
  for (const type of types) {
    if (type === "split" && best >= FAIR) break;
    const steps = judgeSteps(trial(type), values);
    const score = steps.shown / most;
    if (score >= GOOD && !steps.isCrowded) return type;
    tried.push({ type, score, isCrowded: steps.isCrowded });
    best = Math.max(best, score);
  }
  if (best < FAIR) return "quantile";
  const close = tried.find(({ score, isCrowded }) => score >= best * CLOSE && !isCrowded);
  return (close ?? tried.findLast(({ score }) => score === best)!).type;
}

function isTwoSided(values: Float64Array): boolean {
  const [below, above] = [values.filter((v) => v < 0).length, values.filter((v) => v > 0).length];
  return Math.min(below, above) >= Math.max(1, MINORITY * (below + above));
}

/** The median distance from 0 of the values other than 0. */
function typicalSize(values: Float64Array): number {
  const sizes = values
    .filter((value) => value !== 0 && Number.isFinite(value))
    .map(Math.abs)
    .sort();
  return sizes[sizes.length >> 1] ?? 1;
}
