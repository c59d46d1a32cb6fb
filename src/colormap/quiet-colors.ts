// The default colours of zeros and missing cells. They are "quiet": close to the background, so
// that they do not draw the eye. They are also chosen so that neither can be mistaken for a value.
import { contrast } from "../color/contrast.ts";
import { deltaE } from "../color/difference.ts";
import { fade, flatten, pack, type Rgba } from "../color/rgba.ts";
import { faintTone, type ThemeColors, tone } from "../color/theme.ts";

/** How much of the text's colour is mixed into the background to make the grey of common zeros. */
const ZERO_TONE = 0.15;
/** The same for missing cells, if the usual faint grey is too like a value's colour. */
const STRONG_TONE = 0.28;
/** The WCAG contrast below which a colour all but fades into the background. */
const PALE = 1.15;
/**
 * The ΔE at which two colours can be told apart at a glance. The manual promises 5, and the rest is
 * a margin, since programs that measure ΔE do not all use the same white point.
 */
const DISTINCT = 5.5;
/** A colour within this ΔE of the background counts as quiet. */
const QUIET = 15;
/**
 * If a palette starts too near zero's colour, its start is moved to the first colour this far from
 * it.
 */
const CLEAR = 9;
/**
 * A shortcut, since ΔE is slow to work out: a colour is sure to be distinct from a grey if one of
 * its channels differs by this much.
 */
const FAR_CHANNEL = 56;
/**
 * If all the other cells have one value, it takes the colour this far along the palette, and not
 * the first clear one.
 */
const LONE_VALUE = 0.7;
/** The most of a palette that may be cut from its start. */
const MOST_CUT = 0.75;

/**
 * The colour of common zeros. It is a grey, unless `neighbor`, the colour of the values nearest to
 * 0, is so pale that the grey would stand out more. Then it is the background's colour.
 */
export function quietZero(neighbor: Rgba, theme: ThemeColors): Rgba {
  const { backdrop } = theme;
  return contrast(flatten(neighbor, backdrop), backdrop) < PALE ? backdrop : tone(theme, ZERO_TONE);
}

/**
 * The colour of missing cells: the first candidate that is distinct from all the colours that are
 * `taken`. If none is, it is the one that comes nearest to that.
 */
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
  // A palette of greys has every grey, so tints come next: sand, mauve, slate and sage, each round
  // stronger.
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

/** Whether zero's colour is quiet. If it is, every other value should have a stronger one. */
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
 * Samples `levels` colours from a ramp, leaving out the part at its start that does not stand out
 * from zero's colour. Undefined if too little of the ramp would be left. `isLone` says that the
 * scale has a single value, which takes the first level.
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
  if (start < 0 || (!isLone && start > MOST_CUT * last)) return undefined;
  return Uint32Array.from(
    { length: levels },
    (_, level) => ramp[Math.round(start + ((last - start) * level) / (levels - 1))],
  );
}
