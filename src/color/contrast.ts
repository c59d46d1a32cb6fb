import { pack, type Rgba, unpack } from "./rgba.ts";

/** The luminance at which black and white have the same WCAG contrast ratio. */
const BALANCE = Math.sqrt(1.05 * 0.05) - 0.05;

/** Whether white text stands out more than black on an opaque colour. */
export function isDark(color: Rgba): boolean {
  // Relative luminance, as WCAG 2.2 defines it.
  const [red, green, blue] = unpack(color).map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < BALANCE;
}

/** Black or white, whichever is easier to read on an opaque colour. */
export function inkFor(color: Rgba): Rgba {
  return isDark(color) ? pack(255, 255, 255) : pack(0, 0, 0);
}
