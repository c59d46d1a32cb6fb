import { lab, type LabColor, rgb } from "d3-color";
import { FairheatError } from "../error/fairheat-error.ts";
import { fade, pack, type Rgba, TRANSPARENT, unpack } from "./rgba.ts";

/** A palette as a function of t from 0 to 1. */
export type Ramp = (t: number) => Rgba;

/** Enough samples to meet every 8-bit step of a ramp. */
const SAMPLES = 1024;
/** Lightness may fall back this much, from rounding to 8 bits, and still count as one-way. */
const WOBBLE = 1.5;

/** A ramp through evenly spaced colours, blended in Lab. */
export function blend(stops: readonly Rgba[]): Ramp {
  return (t) => {
    const index = Math.min(Math.floor(t * (stops.length - 1)), stops.length - 2);
    const share = t * (stops.length - 1) - index;
    const [from, to] = [stops[index], stops[index + 1]];
    // "transparent" is black underneath, which would muddy the blend.
    if (from === TRANSPARENT) return fade(to, share);
    if (to === TRANSPARENT) return fade(from, 1 - share);
    const [start, end] = [toLab(from), toLab(to)];
    const mix = (key: "l" | "a" | "b" | "opacity"): number =>
      start[key] + (end[key] - start[key]) * share;
    const { r, g, b } = lab(mix("l"), mix("a"), mix("b")).rgb();
    return pack(r, g, b, mix("opacity") * 255);
  };
}

/** The same colours, respaced so that equal steps of t are equal steps of Lab lightness. */
export function evenLightness(ramp: Ramp): Ramp {
  const colors = Array.from({ length: SAMPLES + 1 }, (_, i) => ramp(i / SAMPLES));
  const lightness = colors.map((color) => toLab(color).l);
  const span = lightness[SAMPLES] - lightness[0];
  const progress = lightness.map((l) => (l - lightness[0]) / span);
  let farthest = 0;
  const turnsBack = progress.some((share) => {
    farthest = Math.max(farthest, share);
    return (farthest - share) * Math.abs(span) > WOBBLE;
  });
  if (turnsBack || Math.abs(span) <= WOBBLE) {
    const message =
      "evenLightness needs a sequential palette, which only brightens or only darkens.";
    throw new FairheatError("option", message);
  }
  return (t) => {
    if (t === 1) return colors[SAMPLES];
    const above = Math.max(
      1,
      progress.findIndex((share) => share >= t),
    );
    return colors[progress[above] - t < t - progress[above - 1] ? above : above - 1];
  };
}

function toLab(color: Rgba): LabColor {
  const [red, green, blue, alpha] = unpack(color);
  return lab(rgb(red, green, blue, alpha / 255));
}
