import * as rule from "../error/rules.ts";
import { isDark } from "./contrast.ts";
import { parseColor } from "./parse-color.ts";
import { type ColorResolver, fade, flatten, isOpaque, type Rgba } from "./rgba.ts";

/**
 * A theme of your own. The colours of ticks, lines and notes are mixed from `text` and
 * `background`.
 */
export interface Theme {
  /** The theme that fills in what is not given. Default: the one that suits `background`. */
  base?: "light" | "dark";
  /** A CSS colour, which may be "transparent". */
  background?: string;
  /** A CSS colour. */
  text?: string;
  /** A CSS font-family list. */
  font?: string;
  /** The size of the ticks' text in CSS pixels, which all other text follows. Default 11. */
  fontSize?: number;
}

export type ThemeOption = "light" | "dark" | Theme;

/** The colours that a theme gives, or that follow from its base. */
export interface ThemeColors {
  background: Rgba;
  /**
   * The opaque colour behind the cells. If the background is translucent, it is laid on the base
   * theme's.
   */
  backdrop: Rgba;
  text: Rgba;
}

const BASES = {
  light: { background: "#ffffff", text: "#171c26" },
  dark: { background: "#14171d", text: "#eef0f4" },
};

const baseName = /* @__PURE__ */ rule.oneOf("light", "dark");

const THEME: rule.Rules<Theme> = {
  base: baseName,
  background: rule.text,
  text: rule.text,
  font: rule.text,
  fontSize: rule.size,
};

export const checkTheme: rule.Rule = (name, value) =>
  (rule.isText(value) ? baseName : rule.shaped(THEME))(name, value);

export function themeColors(option: ThemeOption = {}, resolve?: ColorResolver): ThemeColors {
  const given = typeof option === "string" ? { base: option } : option;
  const parse = (css: string): Rgba => parseColor("theme", css, resolve);
  const background = parse(given.background ?? BASES[given.base ?? "light"].background);
  const base = BASES[given.base ?? (isOpaque(background) && isDark(background) ? "dark" : "light")];
  return {
    background,
    backdrop: flatten(background, parse(base.background)),
    text: parse(given.text ?? base.text),
  };
}

/** A mix of the theme's two colours: `share` of the text's colour, and the rest the backdrop's. */
export function tone({ text, backdrop }: ThemeColors, share: number): Rgba {
  return flatten(fade(text, share), backdrop);
}

/** The usual colour of missing cells. */
export function faintTone(theme: ThemeColors): Rgba {
  return tone(theme, 0.075);
}
