import { FORMULAS, type Rgb } from "./formulas.ts";
import type { Ramp } from "./lab.ts";
// scripts/build-palettes.js makes this from d3-scale-chromatic, and explains the encoding.
import { SCHEMES, SPLINES, TABLES } from "./palettes.generated.ts";
import { pack } from "./rgba.ts";

/** A d3-scale-chromatic name in lower case, or a ramp of one channel. */
export type PaletteName = keyof (typeof TABLES & typeof SPLINES & typeof SCHEMES & typeof FORMULAS);

const NO_STEP = 79;

export function paletteNames(): PaletteName[] {
  return Object.keys({ ...TABLES, ...SPLINES, ...SCHEMES, ...FORMULAS }) as PaletteName[];
}

/** A categorical scheme gives each of the `levels` its next colour, and starts again at its end. */
export function namedRamp(name: PaletteName, levels: number): Ramp {
  const find = <Entry>(kind: Record<string, Entry>): Entry | undefined => kind[name];
  const table = find(TABLES);
  const colors = table ? fromSteps(table) : fromDigits(find(SPLINES) ?? find(SCHEMES) ?? "");
  const rgbAt = (t: number): Rgb => {
    if (table) return colors[Math.min(255, Math.floor(t * 256))];
    if (find(SPLINES)) return spline(colors, t);
    return find(FORMULAS)?.(t) ?? colors[Math.round(t * (levels - 1)) % colors.length];
  };
  return (t) => pack(...(rgbAt(t).map(Math.round) as [number, number, number]));
}

function fromDigits(digits: string): Rgb[] {
  return (digits.match(/.{6}/g) ?? []).map((color) =>
    color.match(/../g)!.map((pair) => parseInt(pair, 16)),
  );
}

function fromSteps(text: string): Rgb[] {
  const colors = fromDigits(text.slice(0, 6));
  for (let i = 0; i < 255; i++) {
    colors.push(
      colors[i].map((value, channel) => value + text.charCodeAt(6 + channel * 255 + i) - NO_STEP),
    );
  }
  return colors;
}

/** The uniform cubic B-spline that d3 draws through a ColorBrewer scheme, from end to end. */
function spline(points: readonly Rgb[], t: number): Rgb {
  const last = points.length - 1;
  const index = Math.min(Math.floor(t * last), last - 1);
  const u = t * last - index;
  return points[index].map((from, channel) => {
    const to = points[index + 1][channel];
    const before = points[index - 1]?.[channel] ?? 2 * from - to;
    const after = points[index + 2]?.[channel] ?? 2 * to - from;
    const bend = (1 - u) ** 3 * (before - 2 * from + to) + u ** 3 * (from - 2 * to + after);
    return from + (to - from) * u + bend / 6;
  });
}
