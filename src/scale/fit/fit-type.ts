import { check, refuse } from "../../error/check.ts";
import { nextDown, nextUp, toFinite } from "../../numeric/double.ts";
import { BUILDERS } from "../builders.ts";
import { checkDomain } from "../options.ts";
import { pooledQuantile } from "../type/quantile.ts";
import type { Domain, Scale } from "../scale.ts";
import type { AutoOptions, ScaleName } from "../spec.ts";
import { DEFAULT_SPLIT, type SplitOptions } from "../type/split.ts";
import type { Survey } from "./survey.ts";
import { mirror } from "../type/threshold.ts";

/** The options that fitting reads or fills in. Each scale checks the rest itself. */
type Open = AutoOptions &
  Pick<SplitOptions, "at" | "above"> & { offset?: number; constant?: number };

/** A far outlier lies at least this many powers of ten below the lower quartile. */
const FAR_DECADES = 5;
/** Too few values of a sketch to show their quartiles. */
const FEW = 100;

/** Builds one type of scale, taking from the data whatever its options leave open. */
export function fitType(type: Exclude<ScaleName, "auto">, data: Survey, spec: Open): Scale {
  const { clip, ...options } = spec;
  if (type === "modulo") return BUILDERS.modulo(clip === undefined ? options : spec);
  const domain = fitDomain(type, data, spec);
  if (type === "quantile") return pooledQuantile(data.samples, { ...options, domain });

  const fitted: Open = { ...options, domain };
  const isFree = options.domain === undefined;
  if (type === "log" && isFree) fitted.offset ??= logOffset(data, domain);
  if (type === "midpoint" || type === "split") {
    const at = (fitted.at ??= defaultAt(type, domain, isFree ? data.sketch() : []));
    if (isFree && Number.isFinite(at)) fitted.domain = around(at, domain);
    if (type === "split" && at < 0) fitted.above ??= "symlog";
  }
  return BUILDERS[type](fitted as never);
}

/** The domain that was given, or else the data's percentiles or range. */
export function fitDomain(owner: string, data: Survey, { domain, clip }: AutoOptions): Domain {
  if (clip === undefined) {
    return domain === undefined ? (data.extent() ?? [0, 1]) : checkDomain(owner, domain);
  }
  if (domain !== undefined) refuse(owner, `give "domain" or "clip", not both.`);
  const isPair = Array.isArray(clip) && clip.length === 2 && clip.every(Number.isFinite);
  const isSound = isPair && clip[0] >= 0 && clip[0] < clip[1] && clip[1] <= 1;
  check(isSound, `${owner}: clip`, "two rising fractions from 0 to 1, as in [0.01, 0.99]", clip);
  const { size, runsAt } = data.sorted();
  if (size === 0) return [0, 1];
  const [lo, hi] = runsAt(clip.map((share) => Math.round(share * (size - 1))));
  return [lo.value, hi.value];
}

/**
 * A log scale that starts at 0 is offset by the least value above it. But one speck, such as
 * 1e-300, would then take all the levels, so far outliers are passed over, with or without a 0.
 */
function logOffset(data: Survey, [lo, hi]: Domain): number | undefined {
  if (lo < 0 || (lo > 0 && hi / lo < 10 ** FAR_DECADES)) return undefined;
  const finest = data.finestSize();
  if (finest === undefined) return undefined;
  const usual = lo === 0 ? finest : undefined;
  if (hi / finest < 10 ** FAR_DECADES) return usual;
  let sizes: Float64Array = data.sketch().filter((value) => value > 0);
  if (sizes.length < FEW) sizes = data.withoutZeros().sketch();
  const quarter = Math.ceil((sizes.length - 1) / 4);
  const [lower, upper] = [sizes[quarter], sizes[sizes.length - 1 - quarter]].map(Math.log10);
  const fence = 10 ** (lower - Math.max(FAR_DECADES, 2 * (upper - lower)));
  const isSpoilt = sizes.length > 2 && finest < fence;
  return isSpoilt ? sizes.find((size) => size >= fence) : usual;
}

/** A midpoint goes at the median, and a split at a round number above most of the values. */
function defaultAt(
  type: "midpoint" | "split",
  [lo, hi]: Domain,
  sketch: ArrayLike<number>,
): number {
  const isInside = (value: number): boolean => lo < value && value < hi;
  const inside = Array.from(sketch).filter(isInside);
  const percentile = (share: number): number => inside[Math.floor(share * inside.length)];
  const middle = lo / 2 + hi / 2;
  if (type === "midpoint") return [percentile(0.5), middle].find(isInside) ?? lo;
  const bulk = percentile(0.9);
  // With no values to go by, `bulk` is undefined and the usual place stands.
  const isUsualFar = bulk > DEFAULT_SPLIT || bulk < DEFAULT_SPLIT / 10;
  return [isUsualFar ? roundUp(bulk) : DEFAULT_SPLIT, bulk, middle].find(isInside) ?? lo;
}

/** The next number of one significant digit. */
export function roundUp(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${Math.ceil(Number(digits))}e${exponent}`);
}

/** Widens a fitted domain to hold `at`, so that data that stops short of it is no error. */
function around(at: number, [lo, hi]: Domain): Domain {
  if (lo === at && at === hi) return [lo, hi];
  if (at >= hi) return [lo, Math.max(mirror(lo, at), toFinite(nextUp(at)))];
  if (at > lo) return [lo, hi];
  return [at > 0 ? 0 : Math.min(mirror(hi, at), toFinite(nextDown(at))), hi];
}
