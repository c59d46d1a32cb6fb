import { FairheatError } from "../error/fairheat-error.ts";
import { labOf, type Ramp } from "./blend.ts";

/** How many steps a ramp is sampled in: enough to see every change of an 8-bit channel. */
const SAMPLES = 1024;
/**
 * Rounding to 8 bits makes lightness wobble. A ramp may turn back this much and still count as
 * sequential.
 */
const WOBBLE = 1.5;

/** The same colours, respaced so that equal steps of t are equal steps of Lab lightness. */
export function evenLightness(ramp: Ramp): Ramp {
  const colors = Array.from({ length: SAMPLES + 1 }, (_, i) => ramp(i / SAMPLES));
  const lightness = colors.map((color) => labOf(color)[0]);
  const span = lightness[SAMPLES] - lightness[0];
  // How far each sample is from the first lightness to the last, from 0 to 1.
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
