// The default colours of zeros and missing cells, chosen so that neither passes for a value.
import { contrast } from "../color/contrast.ts";
import { deltaE } from "../color/difference.ts";
import { fade, flatten, pack, type Rgba } from "../color/rgba.ts";
import { faintTone, type ThemeColors, tone } from "../color/theme.ts";

/** The share of the text's colour in common zeros, and in missing cells that must stand out. */
const ZERO_TONE = 0.15;
const STRONG_TONE = 0.28;
/** The WCAG contrast below which a colour all but fades into the background. */
const PALE = 1.15;
/** The ΔE at which two colours are told apart at a glance: 5, and a margin for other whites. */
const DISTINCT = 5.5;
/** A colour within this ΔE of the background is meant to recede. */
const QUIET = 15;
/** The ΔE from zero's colour at which a palette is made to start, if it starts too near it. */
const CLEAR = 9;
/** No colour is within `DISTINCT` of a grey from which any of its channels differs by this much. */
const FAR_CHANNEL = 56;
/** How far along a palette a lone value is painted, if the palette starts too near zero's colour. */
const LONE_VALUE = 0.7;

/** For common zeros: a grey, unless that would be louder than the palette's end beside them. */
export function quietZero(neighbor: Rgba, theme: ThemeColors): Rgba {
  const { backdrop } = theme;
  return contrast(flatten(neighbor, backdrop), backdrop) < PALE ? backdrop : tone(theme, ZERO_TONE);
}

/** The quietest colour that is distinct from all those `taken`: a grey, or else a tinted grey. */
export function distinctMissing(taken: readonly ArrayLike<Rgba>[], theme: ThemeColors): Rgba {
  function clearance(candidate: Rgba): number {
    let least = Infinity;
    for (const colors of taken) {
      for (let i = 0; i < colors.length; i++) {
        const color = flatten(colors[i], theme.backdrop);
        if (!isFar(color, candidate)) least = Math.min(least, deltaE(color, candidate));
      }
    }
    return least;
  }
  let best = { color: theme.backdrop, clearance: -1 };
  for (const color of missingCandidates(theme)) {
    const found = { color, clearance: clearance(color) };
    if (found.clearance >= DISTINCT) return color;
    if (found.clearance > best.clearance) best = found;
  }
  return best.color;
}

function* missingCandidates(theme: ThemeColors): Generator<Rgba> {
  yield faintTone(theme);
  yield tone(theme, STRONG_TONE);
  // A palette of greys has every grey. Then come sand, mauve, slate and sage, ever stronger.
  const tints = [pack(176, 136, 72), pack(168, 96, 160), pack(80, 120, 190), pack(96, 160, 104)];
  for (const share of [0.25, 0.4, 0.6, 0.8]) {
    for (const tint of tints) yield flatten(fade(tint, share), theme.backdrop);
  }
}

function isFar(a: Rgba, b: Rgba): boolean {
  for (let shift = 0; shift < 32; shift += 8) {
    if (Math.abs(((a >>> shift) & 255) - ((b >>> shift) & 255)) >= FAR_CHANNEL) return true;
  }
  return false;
}

/** Whether zero's colour is meant to recede, so that every other value should be stronger. */
export function isQuiet(zero: Rgba, { backdrop }: ThemeColors): boolean {
  return deltaE(flatten(zero, backdrop), backdrop) < QUIET;
}

/** Whether a value's colour is distinct from zero's, and the further of the two from the backdrop. */
export function standsOut(
  value: Rgba,
  zero: Rgba,
  { backdrop }: ThemeColors,
  least = DISTINCT,
): boolean {
  const [seen, quiet] = [flatten(value, backdrop), flatten(zero, backdrop)];
  return (
    contrast(seen, backdrop) > contrast(quiet, backdrop) &&
    deltaE(seen, backdrop) > deltaE(quiet, backdrop) &&
    deltaE(seen, quiet) >= least
  );
}

/**
 * `levels` colours from a ramp, less the start that does not stand out from zero's colour.
 * Undefined if that would leave too little. `isLone` says that only the first level is in use.
 */
export function withoutFaintStart(
  ramp: Uint32Array,
  levels: number,
  zero: Rgba,
  theme: ThemeColors,
  isLone: boolean,
): Uint32Array | undefined {
  const last = ramp.length - 1;
  const from = isLone ? Math.round(LONE_VALUE * last) : 0;
  const start = ramp.findIndex((color, i) => i >= from && standsOut(color, zero, theme, CLEAR));
  if (start < 0 || (!isLone && start > last / 2)) return undefined;
  return Uint32Array.from(
    { length: levels },
    (_, level) => ramp[Math.round(start + ((last - start) * level) / (levels - 1))],
  );
}
