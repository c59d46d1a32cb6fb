import { pack, type Rgba } from "../../color/rgba.ts";

/** Some whole rows of a picture. Its colours are not premultiplied by their alpha, as in a PNG. */
export interface PixelStrip {
  pixels: Uint32Array;
  width: number;
  /** Its first row, and the one after its last, counted from the top of the picture. */
  top: number;
  bottom: number;
}

/** A colour's bytes have a fixed order in memory, so the place of alpha depends on the processor. */
const ALPHA_SHIFT = pack(0, 0, 0) === 0xff ? 0 : 24;
const OPAQUE = 0xff << ALPHA_SHIFT;

/** From 0 for a transparent colour to 255 for an opaque one. */
export function alphaOf(color: Rgba): number {
  return (color >>> ALPHA_SHIFT) & 0xff;
}

/** Paints the pixels from `start` up to `end` in a colour, with `alpha` in place of its own. */
export function paintRun(
  pixels: Uint32Array,
  start: number,
  end: number,
  color: Rgba,
  alpha: number,
): void {
  if (alpha === 0) return;
  for (let i = start; i < end;) {
    // Neighbours often have one colour, and then they share the result.
    const under = pixels[i];
    const result = alpha === 255 ? color : blend(under, color, alpha);
    do pixels[i++] = result;
    while (i < end && pixels[i] === under);
  }
}

/** The opacity of a colour that covers part of a pixel. Both, and the result, run from 0 to 255. */
export function partial(alpha: number, coverage: number): number {
  return alpha === 255 ? coverage : ((alpha * coverage + 127) / 255) | 0;
}

/** A colour with this alpha, above 0, painted over another: "source-over" on a canvas. */
export function blend(under: Rgba, color: Rgba, alpha: number): Rgba {
  const underAlpha = alphaOf(under);
  if (underAlpha === 255) return mix(under, color, alpha) | OPAQUE;
  const total = alpha + (underAlpha * (255 - alpha)) / 255;
  const channels = mix(under, color, Math.round((255 * alpha) / total)) & ~OPAQUE;
  return channels | (Math.round(total) << ALPHA_SHIFT);
}

/** Each byte, `share` 255ths of the way from one colour to the other. */
function mix(from: Rgba, to: Rgba, share: number): number {
  return mixEvenBytes(from, to, share) | (mixEvenBytes(from >>> 8, to >>> 8, share) << 8);
}

/** Bytes 0 and 2 each have 16 bits of room in a word, so one multiplication serves them both. */
function mixEvenBytes(from: number, to: number, share: number): number {
  const sum =
    (Math.imul(from & 0xff00ff, 255 - share) + Math.imul(to & 0xff00ff, share) + 0x800080) | 0;
  // Adding a 256th and then dividing by 256 is an exact, rounded division by 255.
  return ((sum + ((sum >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
}
