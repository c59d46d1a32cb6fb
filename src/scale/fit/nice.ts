import { toFinite } from "../../numeric/double.ts";
import { dropNoise, roundUp, roundWithin } from "../../numeric/round.ts";
import { scaleFromDoubles } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { type ResolvedScaleOptions, MAX_LEVELS } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import type { AutoOptions } from "../spec.ts";

/** With more levels than this, nobody reads their edges one by one, so those are not rounded. */
const MOST_CLASSES = 24;
/** The leading digits of a round width for a class. */
const CLASS_WIDTHS = [1, 1.5, 2, 2.5, 3, 4, 5];
/** The leading digits of a round step between ticks. */
const TICK_STEPS = [1, 2, 5];
/** About how many such steps a domain is cut into. */
const TICKS = 10;
/** How far an edge may move, as a share of the class that it moves into. */
const LEEWAY = 0.15;

/** A fitted domain, widened to round ends. It is left as it is if no round ends can hold it. */
export function niceDomain(kind: ScaleKind, options: AutoOptions, domain: Domain): Domain {
  const isEndFixed = options.domain?.[1] != null;
  const levels = options.levels ?? kind.levels?.(options) ?? MAX_LEVELS;
  const isClassed = kind.spacing === "even" && levels <= MOST_CLASSES;
  const widen = (range: Domain, classes: number): Domain =>
    kind.spacing === "log"
      ? toOneDigit(range)
      : toSteps(range, isClassed ? classes : undefined, isEndFixed);

  const center = kind.mirror?.(options);
  let [lo, hi] = widen(domain, levels);
  if (center !== undefined) {
    const distance = Math.max(center - domain[0], domain[1] - center);
    // With an odd count, the middle class lies across the centre, so each side is `levels` half
    // classes.
    const radius = widen([0, toFinite(distance)], levels % 2 ? levels : levels / 2)[1];
    [lo, hi] = [dropNoise(center - radius), dropNoise(center + radius)];
  }
  const isSound = lo <= domain[0] && hi >= domain[1] && Number.isFinite(hi - lo);
  return isSound ? [lo, hi] : domain;
}

/** Rounds both ends outwards: to powers of ten if they are far apart, and else to one digit. */
function toOneDigit([lo, hi]: Domain): Domain {
  const up = lo <= 0 || hi / lo >= 100 ? upToPowerOfTen : roundUp;
  return [0 - up(-lo), up(hi) + 0];
}

/** The least number that is `value` or more, among 0 and the positive and negative powers of ten. */
function upToPowerOfTen(value: number): number {
  if (value === 0) return 0;
  const exponent = Math.log10(Math.abs(value));
  return Number(value > 0 ? `1e${Math.ceil(exponent)}` : `-1e${Math.floor(exponent)}`);
}

/**
 * Rounds both ends outwards to multiples of a round step. With `classes`, the range is exactly that
 * many steps long, counted from its start, or from its end if that is fixed.
 */
function toSteps([lo, hi]: Domain, classes: number | undefined, isEndFixed: boolean): Domain {
  const least = (hi - lo) / (classes ?? TICKS * Math.SQRT2);
  if (!(least > 0 && least < Infinity)) return [lo, hi];
  const power = Math.floor(Math.log10(least));
  for (const exponent of [power, power + 1]) {
    for (const digits of classes ? CLASS_WIDTHS : TICK_STEPS) {
      const step = Number(`${digits}e${exponent}`);
      const first = 0 - stepsToReach(-lo, step);
      const last = stepsToReach(hi, step);
      if (classes ? last - first > classes : step < least) continue;
      const count = classes ?? last - first;
      // Data that is all below 0 keeps its top, so that the domain does not grow past 0.
      const start = isEndFixed || hi <= 0 ? last - count : first;
      return [dropNoise(start * step), dropNoise((start + count) * step)];
    }
  }
  return [lo, hi];
}

/** The least whole number of steps that comes to `value` or more. */
function stepsToReach(value: number, step: number): number {
  const nearest = Math.round(value / step);
  return dropNoise(nearest * step) >= value ? nearest : nearest + 1;
}

/**
 * `scale` with its edges rounded, if it has only a few classes. `plain` is the same scale with no
 * tolerance, so that it has the edges themselves.
 */
export function withNiceEdges(plain: Scale, scale: Scale, kind: ScaleKind): Scale {
  if (scale.levels > MOST_CLASSES) return scale;
  const { domain } = plain;
  const bounds = [domain[0], ...plain.edges, domain[1]];
  const edges = plain.edges.map((edge) => {
    const below = bounds.findLast((bound) => bound < edge) ?? edge;
    const above = bounds.find((bound) => bound > edge) ?? edge;
    // An edge from a sample is the least value of its class, and may be the only one. Rounding it up
    // would move that value into the class below.
    const roomAbove = kind.edges === "sample" ? 0 : above - edge;
    return roundWithin(edge, edge - LEEWAY * (edge - below), edge + LEEWAY * roomAbove);
  });
  const isUnchanged = edges.every((edge, k) => edge === plain.edges[k]);
  // If an edge lies on an end of the domain, part of the scale has no length. Rounding would undo
  // that.
  const isFlat = plain.edges[0] <= domain[0] || plain.edges.at(-1)! > domain[1];
  if (isUnchanged || isFlat) return scale;
  const { fairheat: _, ...definition } = scale.toJSON();
  return scaleFromDoubles({ ...(definition as ResolvedScaleOptions), nice: true }, edges, {
    domain,
  });
}
