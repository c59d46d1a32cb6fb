import * as culori from "culori/fn";
import { rgb } from "d3-color";
import { refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import { once } from "../memo/once.ts";
import { type ColorResolver, pack, type Rgba, TRANSPARENT } from "./rgba.ts";

/**
 * Reads a CSS colour. `option` names it in an error. In a page, `resolve` reads those that only the
 * page knows.
 */
export function parseColor(option: string, css: unknown, resolve?: ColorResolver): Rgba {
  if (typeof css === "string") {
    const color = parseCommon(css) ?? parseLevel4(css) ?? resolve?.(css);
    if (color !== undefined) return color;
  }
  const advice = resolve
    ? ""
    : " Outside a page, use a colour name, #hex, or a function such as rgb() or oklch().";
  return refuse(option, `cannot resolve the colour ${show(css)}.${advice}`);
}

/** Names, hex, and the usual forms of `rgb()` and `hsl()`. */
function parseCommon(css: string): Rgba | undefined {
  const { r, g, b, opacity } = rgb(withCommas(css));
  if (opacity === 0) return TRANSPARENT;
  return Number.isNaN(r) ? undefined : pack(r, g, b, opacity * 255);
}

/**
 * Rewrites `rgb()` and `hsl()` in the only form that d3-color reads: with commas and whole
 * channels.
 */
function withCommas(css: string): string {
  return css.replace(/^(rgb|hsl)a?\((.*)\)$/i, (_, space: string, inside: string) => {
    const [a, b, c, alpha = "1", ...extra] = inside.trim().split(/[\s,/]+/);
    const channels = [a, b, c].map((part) =>
      Number.isNaN(+part) ? part?.replace("deg", "") : Math.round(+part),
    );
    return `${space}a(${[...channels, alpha.endsWith("%") ? parseFloat(alpha) / 100 : alpha, ...extra]})`;
  });
}

/** The converter to sRGB. culori knows only the colour spaces that have been registered with it. */
const toRgbConverter = /* @__PURE__ */ once(() => {
  const spaces = [
    culori.modeHsl,
    culori.modeHwb,
    culori.modeLab,
    culori.modeLch,
    culori.modeOklab,
    culori.modeOklch,
    culori.modeLrgb,
    culori.modeP3,
    culori.modeA98,
    culori.modeProphoto,
    culori.modeRec2020,
    culori.modeXyz50,
    culori.modeXyz65,
  ];
  for (const space of spaces) culori.useMode(space);
  return culori.useMode(culori.modeRgb);
});

/** The rest of CSS Color 4. A colour outside sRGB is clipped to it, as browsers do on a canvas. */
function parseLevel4(css: string): Rgba | undefined {
  // Every other CSS colour is a function. Without this test, culori would read "123" as hex.
  if (!css.includes("(")) return undefined;
  const toRgb = toRgbConverter();
  // In CSS, the space "xyz" is another name for "xyz-d65".
  const text = css
    .trim()
    .toLowerCase()
    .replace(/\(\s*xyz\s/, "(xyz-d65 ");
  let color: culori.Rgb | undefined;
  try {
    color = toRgb(text);
  } catch {
    // culori throws a TypeError for some colours that lack a channel, such as "oklch(0.5)".
    return undefined;
  }
  if (!color) return undefined;
  const { r = 0, g = 0, b = 0, alpha = 1 } = color;
  return pack(r * 255, g * 255, b * 255, alpha * 255);
}
