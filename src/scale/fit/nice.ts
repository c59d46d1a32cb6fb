import { toFinite } from "../../numeric/double.ts";
import { dropNoise, roundUp, roundWithin } from "../../numeric/round.ts";
import { scaleFromDoubles } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { type ResolvedScaleOptions, MAX_LEVELS } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import type { AutoOptions } from "../spec.ts";

/** With more levels than this, nobody reads their edges one by one. */
const MOST_CLASSES = 24;
/** The leading digits of a round width for a class. */
const CLASS_WIDTHS = [1, 2, 2.5, 3, 4, 5];
/** The leading digits of a round step between ticks, and about how many steps a domain has. */
const TICK_STEPS = [1, 2, 5];
const TICKS = 10;
/** How far an edge may move, as a share of the class that it moves into. */
const LEEWAY = 0.15;

/** A fitted domain, widened to round ends. The ends that `options` gives stay as they are. */
export function niceDomain(kind: ScaleKind, options: AutoOptions, domain: Domain): Domain {
  const [givenLo, givenHi] = options.domain ?? [];
  const levels = options.levels ?? kind.levels?.(options) ?? MAX_LEVELS;
  const isClassed = kind.spacing === "even" && levels <= MOST_CLASSES;
  const widen = (range: Domain, classes: number): Domain =>
    kind.spacing === "log"
      ? toOneDigit(range)
      : toSteps(range, isClassed ? classes : undefined, givenHi != null);

  const center = kind.mirror?.(options);
  let [lo, hi] = widen(domain, levels);
  if (center !== undefined) {
    const distance = Math.max(center - domain[0], domain[1] - center);
    // The middle class of an odd count lies across the centre, so count in half classes.
    const radius = widen([0, toFinite(distance)], levels % 2 ? levels : levels / 2)[1];
    [lo, hi] = [dropNoise(center - radius), dropNoise(center + radius)];
  }
  const isSound = lo <= domain[0] && hi >= domain[1] && Number.isFinite(hi - lo);
  return isSound ? [givenLo ?? lo, givenHi ?? hi] : domain;
}

/** Rounds both ends outwards: to powers of ten if they are far apart, and else to one digit. */
function toOneDigit([lo, hi]: Domain): Domain {
  const isWide = lo <= 0 || hi / lo >= 100;
  const up = (value: number): number => {
    if (!isWide || value === 0) return roundUp(value) + 0;
    return (
      Math.sign(value) *
      Number(`1e${Math.sign(value) * Math.ceil(Math.sign(value) * Math.log10(Math.abs(value)))}`)
    );
  };
  return [0 - up(-lo), up(hi)];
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
      const [first, last] = [Math.floor(dropNoise(lo / step)), Math.ceil(dropNoise(hi / step))];
      if (classes ? last - first > classes : step < least) continue;
      const count = classes ?? last - first;
      // Data that is all below 0 keeps its top, so that the domain does not grow past 0.
      const start = isEndFixed || hi <= 0 ? last - count : first;
      return [dropNoise(start * step), dropNoise((start + count) * step)];
    }
  }
  return [lo, hi];
}

/** `scale`, with the edges of its few classes rounded. `plain` is the same with no tolerance. */
export function withNiceEdges(plain: Scale, scale: Scale): Scale {
  if (scale.levels > MOST_CLASSES) return scale;
  const { domain } = plain;
  const bounds = [domain[0], ...plain.edges, domain[1]];
  const edges = plain.edges.map((edge) => {
    const below = bounds.findLast((bound) => bound < edge) ?? edge;
    const above = bounds.find((bound) => bound > edge) ?? edge;
    return roundWithin(edge, edge - LEEWAY * (edge - below), edge + LEEWAY * (above - edge));
  });
  const isUnchanged = edges.every((edge, k) => edge === plain.edges[k]);
  // With an edge on the domain's start, a part of the scale has no length, and must stay as it is.
  const isFlat = plain.edges[0] <= domain[0] || plain.edges.at(-1)! > domain[1];
  if (isUnchanged || isFlat) return scale;
  const { fairheat: _, ...definition } = scale.toJSON();
  return scaleFromDoubles({ ...(definition as ResolvedScaleOptions), nice: true }, edges, {
    domain,
  });
}
