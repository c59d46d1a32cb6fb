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
  /** For ticks' labels, notes and other secondary text. */
  muted: Rgba;
  /** For tick marks and other thin lines. */
  line: Rgba;
  /** The usual faint colour for something that is missing. */
  missing: Rgba;
  font: string;
  /** The size of the ticks' text, in CSS pixels. */
  fontSize: number;
}

/**
 * An SVG is laid out with the widths of Inter's letters, so the fallback fonts are ones that are no
 * wider.
 */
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
