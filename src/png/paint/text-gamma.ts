import { type Rgba, unpack } from "../../color/rgba.ts";
import { memoize } from "../../memo/memoize.ts";

/** Text colours are sorted into this many steps of lightness, each with a table of its own. */
const LIGHTNESS_STEPS = 8;
/** How much partly covered pixels are strengthened on a white background, where strokes look thin. */
const CONTRAST = 0.5;

/**
 * For each coverage of a pixel from 0 to 255, the opacity to paint text of this colour with.
 *
 * Pixels are blended as sRGB numbers, which are not proportional to light. Left alone, that makes
 * dark text blotchy and light text faint. As browsers do, this guesses that the background is as
 * dark as the text is light, and picks the opacity that gives the right amount of light.
 */
export function textOpacities(color: Rgba): Uint8Array {
  const [red, green, blue] = unpack(color);
  const lightness = Math.round(0.2126 * red + 0.7152 * green + 0.0722 * blue) / 256;
  return tableFor(Math.floor(lightness * LIGHTNESS_STEPS));
}

const tableFor = /* @__PURE__ */ memoize((step: number) => {
  const text = step / (LIGHTNESS_STEPS - 1);
  const background = 1 - text;
  const textLight = toLinear(text);
  const backgroundLight = toLinear(background);
  return new Uint8Array(256).map((_, coverage) => {
    const plain = coverage / 255;
    const share = plain + plain * (1 - plain) * CONTRAST * backgroundLight;
    const wanted = fromLinear(backgroundLight + (textLight - backgroundLight) * share);
    return Math.round((255 * (wanted - background)) / (text - background));
  });
});

function toLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function fromLinear(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}
