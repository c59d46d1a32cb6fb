/**
 * A colour as a 32-bit integer whose bytes in memory are red, green, blue and alpha, as in
 * ImageData.
 */
export type Rgba = number;

/** Resolves the CSS colours that only a browser understands, such as `var(--accent)`. */
export type ColorResolver = (css: string) => Rgba | undefined;

export const TRANSPARENT: Rgba = 0;

const bytes = new Uint8ClampedArray(4);
const word = new Uint32Array(bytes.buffer);

/** Channels run from 0 to 255, and are rounded. */
export function pack(red: number, green: number, blue: number, alpha = 255): Rgba {
  bytes[0] = red;
  bytes[1] = green;
  bytes[2] = blue;
  bytes[3] = alpha;
  return bytes[3] === 0 ? TRANSPARENT : word[0];
}

export function unpack(color: Rgba): [red: number, green: number, blue: number, alpha: number] {
  word[0] = color;
  return [bytes[0], bytes[1], bytes[2], bytes[3]];
}

export function isOpaque(color: Rgba): boolean {
  word[0] = color;
  return bytes[3] === 255;
}

/** `#rrggbb`, or `#rrggbbaa` for a colour that is not opaque. */
export function hex(color: Rgba): string {
  const [red, green, blue, alpha] = unpack(color);
  // The extra 1 makes `toString` keep leading zeros, and is then cut off.
  const opaque = `#${(0x1000000 | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
  return alpha === 255 ? opaque : opaque + alpha.toString(16).padStart(2, "0");
}

/** The same colour with its opacity multiplied by `share`. */
export function fade(color: Rgba, share: number): Rgba {
  const [red, green, blue, alpha] = unpack(color);
  return pack(red, green, blue, alpha * share);
}

/** What `color` looks like when painted on an opaque `backdrop`. */
export function flatten(color: Rgba, backdrop: Rgba): Rgba {
  if (isOpaque(color)) return color;
  const [top, bottom] = [unpack(color), unpack(backdrop)];
  const mix = (i: number): number => bottom[i] + ((top[i] - bottom[i]) * top[3]) / 255;
  return pack(mix(0), mix(1), mix(2));
}
