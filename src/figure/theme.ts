import type { ColorResolver, Rgba } from "../color/rgba.ts";
import {
  faintTone,
  type ThemeColors,
  themeColors,
  type ThemeOption,
  tone,
} from "../color/theme.ts";
import { fontFamilies } from "../text/font-families.ts";

/** A theme with its font, and with every tone worked out. */
export interface ResolvedTheme extends ThemeColors {
  muted: Rgba;
  line: Rgba;
  missing: Rgba;
  font: string;
  /** Of the ticks, in CSS pixels. */
  fontSize: number;
}

/** The fallbacks are no wider than Inter, whose widths lay out an SVG. */
export const FONT = "Inter, Helvetica, Arial, sans-serif";

export const FONT_SIZE = 11;

export function resolveTheme(option: ThemeOption = {}, resolve?: ColorResolver): ResolvedTheme {
  const colors = themeColors(option, resolve);
  const { font = FONT, fontSize = FONT_SIZE } = typeof option === "string" ? {} : option;
  return {
    ...colors,
    muted: tone(colors, 0.7),
    line: tone(colors, 0.35),
    missing: faintTone(colors),
    font: fontFamilies(font),
    fontSize,
  };
}
