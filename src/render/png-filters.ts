// Turns rows of pixels into PNG scanlines: each is a filter's number, then the filtered bytes.
// Strips of whole rows go in, and each may be overwritten by the next. A strip of scanlines lasts
// until the one after the next, so that it can be deflated while the next is worked out.
import { isSameRow, signed } from "./png-rows.ts";

const NO_FILTER = 0;
/** Stores each byte's difference from the byte above it. */
const UP_FILTER = 2;
/** A row's filter is chosen from a sample of its pixels. A prime step is seldom in time with cells. */
const SAMPLE_STEP = 7;
/** A word must be written in the processor's own order for its bytes to keep theirs. */
const IS_LITTLE_ENDIAN = /* @__PURE__ */ new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/**
 * Scanlines of palette indices. Neighbouring levels have neighbouring indices, so the Up filter
 * leaves small numbers, which deflate well.
 */
export function* indexedScanlines(
  strips: Iterable<Uint8Array>,
  width: number,
): Generator<Uint8Array> {
  const nextBytes = twoBuffers();
  const lastRow = new Uint8Array(width);
  for (const strip of strips) {
    const out = nextBytes(strip.length + strip.length / width);
    let above: Uint8Array = lastRow;
    for (let from = 0, to = 0; from < strip.length; from += width, to += width + 1) {
      const row = strip.subarray(from, from + width);
      out[to] = UP_FILTER;
      subtractRow(row, above, out.subarray(to + 1, to + 1 + width));
      above = row;
    }
    lastRow.set(above);
    yield out;
  }
}

/** Scanlines of colours, with alpha (4 channels) or without (3). */
export function* truecolorScanlines(
  strips: Iterable<Uint32Array>,
  width: number,
  channels: 3 | 4,
): Generator<Uint8Array> {
  const nextBytes = twoBuffers();
  const lastRow = new Int32Array(width);
  for (const strip of strips) {
    const size = (strip.length / width) * (1 + width * channels);
    // A pixel is written as a whole word, so the last one needs a spare byte if it has no alpha.
    const out = nextBytes(size + 1).fill(0);
    const pixels = signed(strip);
    filterColors(pixels, lastRow, wordsOf(out), channels);
    lastRow.set(pixels.subarray(-width));
    yield out.subarray(0, size);
  }
}

/** Writes the scanlines of a strip into bytes that are all zero. `above` is the row before it. */
function filterColors(
  pixels: Int32Array,
  above: Int32Array,
  out: DataView,
  channels: number,
): void {
  const width = above.length;
  for (let from = 0, to = 0; from < pixels.length; from += width, to += 1 + width * channels) {
    const row = pixels.subarray(from, from + width);
    const isRepeat = isSameRow(row, above);
    const isUp = isRepeat || isLikeAbove(row, above);
    out.setUint8(to, isUp ? UP_FILTER : NO_FILTER);
    if (!isUp) writeColors(row, out, to + 1, channels);
    else if (!isRepeat) writeChanges(row, above, out, to + 1, channels);
    above = row;
  }
}

/**
 * Differences scatter the few colours of a heatmap into many. So the Up filter pays only where a row
 * has far fewer changes from the row above than it has changes of colour along itself.
 */
function isLikeAbove(row: Int32Array, above: Int32Array): boolean {
  let changesDown = 0;
  let changesAlong = 0;
  for (let x = 1; x < row.length; x += SAMPLE_STEP) {
    if (row[x] !== above[x]) changesDown++;
    if (row[x] !== row[x - 1]) changesAlong++;
  }
  return changesDown * 2 <= changesAlong;
}

/** Without alpha, each pixel's fourth byte is overwritten by what follows it. */
function writeColors(row: Int32Array, out: DataView, start: number, channels: number): void {
  for (let x = 0, at = start; x < row.length; x++, at += channels) {
    out.setInt32(at, row[x], IS_LITTLE_ENDIAN);
  }
}

/** Without alpha, the pixels are opaque, so the fourth byte of each difference is a harmless zero. */
function writeChanges(
  row: Int32Array,
  above: Int32Array,
  out: DataView,
  start: number,
  channels: number,
): void {
  for (let x = 0; x < row.length; x++) {
    if (row[x] === above[x]) continue;
    out.setInt32(start + x * channels, subtractBytes(row[x], above[x]), IS_LITTLE_ENDIAN);
  }
}

function subtractRow(row: Uint8Array, above: Uint8Array, out: Uint8Array): void {
  const from = wordsOf(row);
  const less = wordsOf(above);
  const to = wordsOf(out);
  let at = 0;
  for (const end = row.length - 3; at < end; at += 4) {
    to.setInt32(at, subtractBytes(from.getInt32(at, true), less.getInt32(at, true)), true);
  }
  for (; at < row.length; at++) out[at] = row[at] - above[at];
}

/** Subtracts four bytes at once. Setting each byte's top bit first keeps a borrow from crossing. */
function subtractBytes(a: number, b: number): number {
  return ((a | 0x80808080) - (b & 0x7f7f7f7f)) ^ ((a ^ ~b) & 0x80808080);
}

function wordsOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Gives bytes from two arrays in turn. No length may be greater than the one before. */
function twoBuffers(): (length: number) => Uint8Array {
  const arrays: Uint8Array[] = [];
  let turn = 0;
  return (length) => (arrays[turn++ % 2] ??= new Uint8Array(length)).subarray(0, length);
}
