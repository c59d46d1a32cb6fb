import { cubehelix } from "d3-color";

/** Red, green and blue, from 0 to 255. */
export type Rgb = number[];

/** The palettes that are shorter as a formula in t than as a table. */
export const FORMULAS = {
  cubehelixdefault: (t) => helix(300 - 540 * t, 0.5, t),
  cool: (t) => towardsLime(260 - 180 * t, t),
  warm: (t) => towardsLime(180 * t - 100, t),
  rainbow: (t) => towardsLime(360 * t - 100, 1 - Math.abs(2 * t - 1)),
  sinebow: (t) => [0, 1, 2].map((third) => 255 * Math.sin((0.5 - t + third / 3) * Math.PI) ** 2),
  "channel-red": (t) => [255 * t, 0, 0],
  "channel-green": (t) => [0, 255 * t, 0],
  "channel-blue": (t) => [0, 0, 255 * t],
  "channel-gray": (t) => [255 * t, 255 * t, 255 * t],
} satisfies Record<string, (t: number) => Rgb>;

function towardsLime(hue: number, share: number): Rgb {
  return helix(hue, 0.75 + 0.75 * share, 0.35 + 0.45 * share);
}

function helix(hue: number, saturation: number, lightness: number): Rgb {
  const { r, g, b } = cubehelix(hue, saturation, lightness).rgb();
  return [r, g, b];
}
