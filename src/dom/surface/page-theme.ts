import { isDark } from "../../color/contrast.ts";
import { parseColor } from "../../color/parse-color.ts";
import { type ColorResolver, TRANSPARENT, unpack } from "../../color/rgba.ts";
import type { Theme } from "../../color/theme.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { pageColors } from "../../render/page-colors.ts";
import { ancestry, mediaQuery, styleOf } from "./elements.ts";
import type { Stage } from "./stage.ts";

export const DARK_MODE = "(prefers-color-scheme: dark)";
export const FORCED_COLORS = "(forced-colors: active)";

/** The colours that a picture takes from its page. */
export interface PageStyle {
  theme: Theme;
  resolve: ColorResolver;
  /** Whether the theme, and every colour resolved so far, would still come out the same. */
  isCurrent(): boolean;
}

export function pageStyle({ root, canPaint }: Stage, given: HeatmapOptions["theme"]): PageStyle {
  const fromPage = pageColors(root);
  // An element outside the page has no CSS variables. The view is restyled once it is added.
  const current: ColorResolver = (css) =>
    canPaint ? (fromPage(css) ?? (root.isConnected ? undefined : TRANSPARENT)) : TRANSPARENT;
  const resolved = new Map<string, number | undefined>();
  const resolve: ColorResolver = (css) =>
    resolved.get(css) ?? resolved.set(css, current(css)).get(css);
  const theme = pageTheme(root, given, resolve);
  const isCurrent = (): boolean =>
    JSON.stringify(pageTheme(root, given, current)) === JSON.stringify(theme) &&
    [...resolved].every(([css, color]) => current(css) === color);
  return { theme, resolve, isCurrent };
}

/**
 * The given theme, with what it leaves open taken from the page: from forced colours first, then
 * CSS variables, the nearest opaque background, `color-scheme`, and the reader's preference.
 */
function pageTheme(
  element: Element,
  given: HeatmapOptions["theme"],
  resolve: ColorResolver,
): Theme {
  const style = styleOf(element);
  const variable = (name: string): string | undefined =>
    style.getPropertyValue(`--fairheat-${name}`).trim() || undefined;
  const own = typeof given === "string" ? { base: given } : (given ?? {});
  const font = own.font ?? variable("font");
  if (own.base) return { ...own, font };

  const parse = (css: string): number => parseColor("theme", css, resolve);
  if (mediaQuery(element, FORCED_COLORS)?.matches) {
    const base = isDark(parse("Canvas")) ? "dark" : "light";
    return { ...own, base, background: "Canvas", text: "CanvasText", font };
  }
  const wanted = own.background ?? variable("background");
  const behind = [wanted, ...ancestry(element).map((each) => styleOf(each).backgroundColor)].find(
    (css) => css && unpack(parse(css))[3] === 255,
  );
  const [allowsLight, allowsDark] = ["light", "dark"].map((scheme) =>
    style.getPropertyValue("color-scheme").includes(scheme),
  );
  const prefersDark =
    allowsLight === allowsDark ? mediaQuery(element, DARK_MODE)?.matches : allowsDark;
  const base = (behind ? isDark(parse(behind)) : prefersDark) ? "dark" : "light";
  return { ...own, base, background: wanted ?? behind, text: own.text ?? variable("text"), font };
}
