import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { dropNoise } from "../../numeric/round.ts";
import { DAY, HOUR } from "../../time/names.ts";

export type BinSpacing = "linear" | "log" | "symlog" | "time";

/** What is asked of the bins along one axis. */
export interface BinRequest {
  spacing: BinSpacing;
  /** The range to cover. */
  lo: number;
  hi: number;
  /** Whether the range was given, so that the outer edges must lie on it. */
  isFixed: boolean;
  bins?: number;
  step?: number;
  /** About how many bins to make when neither `bins` nor `step` says. */
  target: number;
  /** The largest number that every value is a multiple of, or 0 for continuous data. */
  grain: number;
  /** A time on which a week starts. */
  weekOrigin: number;
}

/** Edges 0 to `count`, worked out on demand so that a size can be refused before it is allocated. */
export interface BinEdges {
  count: number;
  at(index: number): number;
}

/** For each spacing, a function under which its bins are equally wide, and its inverse. */
export const WARPS: Record<BinSpacing, { to(v: number): number; from(u: number): number }> = {
  linear: { to: (v) => v, from: (u) => u },
  time: { to: (v) => v, from: (u) => u },
  log: { to: Math.log10, from: (u) => dropNoise(10 ** u) },
  symlog: {
    to: (v) => (Math.sign(v) * Math.log1p(Math.abs(v))) / Math.LN10,
    from: (u) => dropNoise(Math.sign(u) * Math.expm1(Math.abs(u) * Math.LN10)),
  },
};

const WEEK = 7 * DAY;
const TIME_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1000, 60_000].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((n) => n * unit)),
  ...[1, 2, 3, 6, 12, 24, 48].map((n) => n * HOUR),
  ...[1, 2, 4, 13, 26, 52, 104, 261, 522].map((n) => n * WEEK),
];
const BINS_PER_DECADE = [200, 100, 50, 40, 30, 25, 20, 15, 12, 10, 8, 6, 5, 4, 3, 2, 1];

export function binEdges(request: BinRequest): BinEdges {
  const { spacing, lo, hi, bins, isFixed, target } = request;
  if (!Number.isFinite(hi - lo)) {
    throw new FairheatError("data", `the range from ${lo} to ${hi} is too wide to bin.`);
  }
  if (bins !== undefined && lo < hi) return divided(spacing, lo, hi, bins);
  const edges = spacing === "log" || spacing === "symlog" ? byDecade(request) : stepped(request);
  if (edges) return edges;
  if (lo < hi) return divided(spacing, lo, hi, isFixed ? target : 1);
  const above = lo + (Math.abs(lo) || 1);
  return above < Infinity ? divided(spacing, lo, above, 1) : divided(spacing, lo / 2, lo, 1);
}

function divided(spacing: BinSpacing, lo: number, hi: number, count: number): BinEdges {
  const { to, from } = WARPS[spacing];
  // Working in whole numbers rounds only once, so an edge such as 0.3 is exactly the double 0.3.
  const scale = 10 ** Math.max(decimalPlaces(lo), decimalPlaces(hi));
  const [a, b] = [Math.round(lo * scale), Math.round(hi * scale)];
  const isEven = spacing === "linear" || spacing === "time";
  const isExact = isEven && Number.isSafeInteger(Math.max(-a, b, scale) * count);
  const inner = isExact
    ? (i: number) => (a * (count - i) + b * i) / (count * scale)
    : (i: number) => from(to(lo) + (to(hi) - to(lo)) * (i / count));
  return { count, at: (i) => (i === 0 ? lo : i === count ? hi : inner(i)) };
}

function stepped(request: BinRequest): BinEdges | undefined {
  const { spacing, lo, hi, isFixed } = request;
  const step = request.step ?? roundStep(request);
  if (step === undefined) return undefined;
  const isWeekly = spacing === "time" && step % WEEK === 0;
  const origin = isFixed ? lo : isWeekly ? request.weekOrigin : 0;
  const edges = covering(request, steppedEdge(origin, step), (v) => (v - origin) / step);
  const isStepUsable = edges !== undefined || request.step === undefined;
  check(isStepUsable, "step", "wide enough to tell the values apart", step);
  return isFixed && edges && request.step === undefined && edges.at(edges.count) !== hi
    ? undefined
    : edges;
}

/** The edge `i` steps from an origin. Three steps of 0.1 reach the double 0.3. */
export function steppedEdge(origin: number, step: number): (i: number) => number {
  const scale = 10 ** Math.max(decimalPlaces(origin), decimalPlaces(step));
  if (scale > 1e22) return (i) => dropNoise(origin + i * step);
  const [start, stride] = [Math.round(origin * scale), Math.round(step * scale)];
  return (i) => (start + i * stride) / scale;
}

/** The round width nearest to the ideal one. It is a multiple of the grain, so all bins hold equally many possible values. */
function roundStep({ spacing, lo, hi, isFixed, target, grain }: BinRequest): number | undefined {
  const ideal = Math.max((hi - lo) / target, grain) || 1;
  const roundTimes = (unit: number): number[] => {
    const power = Math.floor(Math.log10(ideal / unit));
    return [0.5, 1, 2, 5, 10].map((digit) => dropNoise(digit * 10 ** power * unit));
  };
  const fits = (step: number): boolean =>
    step > 0 && (grain === 0 || divides(grain, step)) && (!isFixed || divides(step, hi - lo));
  const misfit = (step: number): number => Math.abs(Math.log(step / ideal));
  const round = spacing === "time" ? TIME_STEPS : roundTimes(1);
  for (const steps of [round, grain ? roundTimes(grain) : [], isFixed && grain ? [grain] : []]) {
    const [best] = steps.filter(fits).sort((a, b) => misfit(a) - misfit(b));
    if (misfit(best) < Math.log(5)) return best;
  }
  return undefined;
}

/** Log bins, with as many to each power of ten as is possible if each must be wide enough to hold a value. */
function byDecade(request: BinRequest): BinEdges | undefined {
  const { spacing, lo, hi, isFixed, target, grain } = request;
  const { to, from } = WARPS[spacing];
  const decades = to(hi) - to(lo);
  if (decades === 0) return undefined;
  for (const perDecade of BINS_PER_DECADE) {
    if (perDecade > 1 && perDecade * decades > target * 1.25) continue;
    const edges = isFixed
      ? divided(spacing, lo, hi, Math.max(1, Math.round(perDecade * decades)))
      : covering(
          request,
          (i) => from(i / perDecade),
          (v) => to(v) * perDecade,
        );
    if (edges && (grain === 0 || perDecade === 1 || !hasUnreachableBin(edges, grain))) return edges;
  }
  return undefined;
}

function hasUnreachableBin({ count, at }: BinEdges, grain: number): boolean {
  const firstValue = (i: number): number => Math.ceil(dropNoise(at(i) / grain));
  for (let i = 0; i < count - 1; i++) if (firstValue(i) === firstValue(i + 1)) return true;
  return false;
}

/** The edges, out of an endless series, that cover the range. `place` is roughly the inverse of `edge`. */
function covering(
  { lo, hi, isFixed }: BinRequest,
  edge: (index: number) => number,
  place: (value: number) => number,
): BinEdges | undefined {
  const below = (value: number): number => {
    const index = Math.round(place(value));
    return edge(index) <= value ? index : index - 1;
  };
  const first = below(lo);
  const last = below(hi) + (isFixed && edge(below(hi)) === hi ? 0 : 1);
  const isSound = edge(first) <= lo && edge(last) >= hi && edge(first) < edge(first + 1);
  if (!isSound || !Number.isFinite(edge(last) - edge(first))) return undefined;
  return { count: last - first, at: (i) => edge(first + i) };
}

function divides(part: number, whole: number): boolean {
  return whole / part > 0.5 && Number.isInteger(dropNoise(whole / part));
}

function decimalPlaces(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}
