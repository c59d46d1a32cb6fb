import { isDark } from "../color/contrast.ts";
import { type ColorResolver, fade, flatten, parseColor, type Rgba, unpack } from "../color/rgba.ts";
import { fontFamilies } from "../text/font-families.ts";
import type { HeatmapOptions } from "./options.ts";

/** A theme with every tone worked out. */
export interface ResolvedTheme {
  background: Rgba;
  /** What is taken to lie behind the cells: the background, made opaque. */
  backdrop: Rgba;
  text: Rgba;
  muted: Rgba;
  line: Rgba;
  missing: Rgba;
  font: string;
  /** Of the ticks, in CSS pixels. */
  fontSize: number;
}

const BASES = {
  light: { background: "#ffffff", text: "#171c26" },
  dark: { background: "#14171d", text: "#eef0f4" },
};

/** The fallbacks are no wider than Inter, whose widths lay out an SVG. */
export const FONT = "Inter, Helvetica, Arial, sans-serif";

export const FONT_SIZE = 11;

export function resolveTheme(
  option: HeatmapOptions["theme"] = {},
  resolve?: ColorResolver,
): ResolvedTheme {
  const given = typeof option === "string" ? { base: option } : option;
  const parse = (css: string): Rgba => parseColor("theme", css, resolve);
  const background = parse(given.background ?? BASES[given.base ?? "light"].background);
  const isOpaque = unpack(background)[3] === 255;
  const base = BASES[given.base ?? (isOpaque && isDark(background) ? "dark" : "light")];
  const backdrop = flatten(background, parse(base.background));
  const text = parse(given.text ?? base.text);
  const tone = (share: number): Rgba => flatten(fade(text, share), backdrop);
  const font = fontFamilies(given.font ?? FONT);
  return {
    background,
    backdrop,
    text,
    muted: tone(0.7),
    line: tone(0.35),
    missing: tone(0.075),
    font,
    fontSize: given.fontSize ?? FONT_SIZE,
  };
}
