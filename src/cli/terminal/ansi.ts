const SHADES = "·░▒▓█";
const RESET = "\x1b[0m";

/**
 * Paints two rows of pixels as one line of half-block characters, for a terminal with `depth` bits
 * of colour. Transparent pixels show the terminal's background. With fewer than 8 bits, the pixels
 * must be grey, and become shading characters.
 */
export function paintLine(upper: Uint32Array, lower: Uint32Array, depth: number): string {
  let line = "";
  let style = "";
  for (let x = 0; x < upper.length; x++) {
    const [top, bottom] = [upper[x], lower[x] ?? 0].map(channels);
    if (depth < 8) {
      const grey = Math.max(top?.[0] ?? -1, bottom?.[0] ?? -1);
      line += SHADES[Math.floor((grey * SHADES.length) / 256)] ?? " ";
      continue;
    }
    const [ink, paper] = top ? [top, bottom] : [bottom, undefined];
    const codes = `${ink ? `;38;${color(ink, depth)}` : ""}${paper ? `;48;${color(paper, depth)}` : ""}`;
    if (codes !== style) line += `\x1b[0${(style = codes)}m`;
    line += top ? "▀" : bottom ? "▄" : " ";
  }
  return style === "" ? line : line + RESET;
}

/** Red, green and blue, or undefined for a transparent pixel. */
function channels(pixel: number): number[] | undefined {
  const [red, green, blue, alpha] = new Uint8Array(Uint32Array.of(pixel).buffer);
  return alpha === 0 ? undefined : [red, green, blue];
}

function color(rgb: number[], depth: number): string {
  if (depth >= 24) return `2;${rgb.join(";")}`;
  // xterm's 6 x 6 x 6 cube starts at colour 16, with steps at 0, 95, 135, 175, 215 and 255.
  const [r, g, b] = rgb.map((value) =>
    value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40)),
  );
  return `5;${16 + 36 * r + 6 * g + b}`;
}
