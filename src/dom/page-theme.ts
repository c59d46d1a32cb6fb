import { isDark } from "../color/contrast.ts";
import { type ColorResolver, parseColor, unpack } from "../color/rgba.ts";
import type { HeatmapOptions, Theme } from "../figure/options.ts";

export const DARK_MODE = "(prefers-color-scheme: dark)";

/** An element and all that hold it, through shadow roots too. */
export function ancestry(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? ancestry(parent) : [])];
}

/**
 * The theme that suits an element's surroundings, under the one given: CSS variables first, then
 * the nearest opaque background, then `color-scheme`, then the reader's preference.
 */
export function pageTheme(
  element: Element,
  given: HeatmapOptions["theme"],
  resolve: ColorResolver,
): Theme {
  const style = getComputedStyle(element);
  const variable = (name: string): string | undefined =>
    style.getPropertyValue(`--fairheat-${name}`).trim() || undefined;
  const own = typeof given === "string" ? { base: given } : (given ?? {});
  const font = own.font ?? variable("font");
  if (own.base) return { ...own, font };

  const parse = (css: string): number => parseColor("theme", css, resolve);
  const wanted = own.background ?? variable("background");
  const behind = [
    wanted,
    ...ancestry(element).map((each) => getComputedStyle(each).backgroundColor),
  ].find((css) => css && unpack(parse(css))[3] === 255);
  const [allowsLight, allowsDark] = ["light", "dark"].map((scheme) =>
    style.colorScheme.includes(scheme),
  );
  const prefersDark = allowsLight === allowsDark ? matchMedia(DARK_MODE).matches : allowsDark;
  const base = (behind ? isDark(parse(behind)) : prefersDark) ? "dark" : "light";
  return { ...own, base, background: wanted ?? behind, text: own.text ?? variable("text"), font };
}
