import { pack, type Rgba, unpack } from "./rgba.ts";

const BLACK = pack(0, 0, 0);
const WHITE = pack(255, 255, 255);

/** The WCAG contrast ratio of two opaque colours, from 1 to 21. */
export function contrast(a: Rgba, b: Rgba): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Whether white text stands out more than black on an opaque colour. */
export function isDark(color: Rgba): boolean {
  return contrast(color, WHITE) > contrast(color, BLACK);
}

/** Black or white, whichever is easier to read on an opaque colour. */
export function inkFor(color: Rgba): Rgba {
  return isDark(color) ? WHITE : BLACK;
}

/** Relative luminance, as WCAG 2.2 defines it. */
function luminance(color: Rgba): number {
  const [red, green, blue] = unpack(color).map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
