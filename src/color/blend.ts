import { convertOklabToRgb, convertRgbToOklab } from "culori/fn";
import { lab, rgb } from "d3-color";
import { partitionPoint } from "../kernel/search.ts";
import { toCulori } from "./difference.ts";
import { fade, pack, type Rgba, TRANSPARENT, unpack } from "./rgba.ts";

/** A palette as a function of t, which runs from 0 at its start to 1 at its end. */
export type Ramp = (t: number) => Rgba;

/** The colour space in which a palette's colours are blended. */
export type Blend = "lab" | "oklab" | "rgb";

/** A colour at a position along a gradient. */
export interface GradientStop {
  position: number;
  color: Rgba;
}

type Coordinates = readonly number[];

/**
 * For each space, `from` gives a colour's coordinates, and `to` gives red, green and blue from 0 to
 * 255.
 */
const SPACES: Record<Blend, { from(color: Rgba): Coordinates; to(at: Coordinates): Coordinates }> =
  {
    lab: {
      from: labOf,
      to(at) {
        const { r, g, b } = lab(at[0], at[1], at[2]).rgb();
        return [r, g, b];
      },
    },
    oklab: {
      from(color) {
        const { l, a, b } = convertRgbToOklab(toCulori(color));
        return [l, a, b];
      },
      to(at) {
        const { r, g, b } = convertOklabToRgb({ l: at[0], a: at[1], b: at[2] });
        return [r * 255, g * 255, b * 255];
      },
    },
    rgb: { from: unpack, to: (at) => at },
  };

export const BLENDS: readonly Blend[] = ["lab", "oklab", "rgb"];

/**
 * The colour at any position along some stops, whose positions must ascend. As in a CSS gradient,
 * the end colours go on past the ends, and where two stops share a position the later one holds.
 */
export function gradient(
  stops: readonly GradientStop[],
  blend: Blend = "lab",
): (position: number) => Rgba {
  return (position) => {
    const next = partitionPoint(stops.length, (i) => stops[i].position <= position);
    const [from, to] = [stops[next - 1], stops[next]];
    if (!from || !to || from.position === position) return (from ?? to).color;
    return mix(
      from.color,
      to.color,
      (position - from.position) / (to.position - from.position),
      blend,
    );
  };
}

/** A ramp through evenly spaced colours, blended in Lab. */
export function evenRamp(colors: readonly Rgba[]): Ramp {
  const colorAt = gradient(colors.map((color, position) => ({ position, color })));
  return (t) => colorAt(t * (colors.length - 1));
}

/** CIELAB's lightness, a and b. */
export function labOf(color: Rgba): Coordinates {
  const [red, green, blue] = unpack(color);
  const { l, a, b } = lab(rgb(red, green, blue));
  return [l, a, b];
}

function mix(from: Rgba, to: Rgba, share: number, blend: Blend): Rgba {
  // "transparent" is black with no opacity. Blending towards that black would darken the other
  // colour.
  if (from === TRANSPARENT) return fade(to, share);
  if (to === TRANSPARENT) return fade(from, 1 - share);
  const space = SPACES[blend];
  const between = (start: number, end: number): number => start + (end - start) * share;
  const end = space.from(to);
  const [red, green, blue] = space.to(space.from(from).map((start, i) => between(start, end[i])));
  return pack(red, green, blue, between(unpack(from)[3] / 255, unpack(to)[3] / 255) * 255);
}
