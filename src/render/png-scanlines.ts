import type { Cells } from "../figure/plot/cells.ts";
import type { PngHeader } from "./png-chunks.ts";
import { cornerRadius, paintColors, paintStrip, strips } from "./raster.ts";
import type { Pixels } from "./to-pixels.ts";

/**
 * A PNG before deflating. Its scanlines come a strip at a time, so no whole image is ever held.
 * Each strip is overwritten by the one after the next.
 */
export interface RawPng extends PngHeader {
  scanlines: Iterable<Uint8Array>;
}

const NO_FILTER = 0;
const UP_FILTER = 2;
const PALETTE_SIZE = 256;
const STRIP_BYTES = 1 << 19;

/** The cells as an indexed PNG if their colours fit in a palette, otherwise as truecolour. */
export function cellsPng(cells: Cells): RawPng {
  const [width, height] = [cells.columns.size, cells.rows.size];
  const indexed = cornerRadius(cells) > 0 ? undefined : indexColors(cells);
  function* rows(): Generator<Uint8Array> {
    const nextBytes = byTurns();
    for (const strip of strips(cells)) {
      const bytes = nextBytes((strip[1] - strip[0]) * width * (indexed ? 1 : 4));
      if (indexed) paintStrip(cells, strip, indexed.indices, bytes);
      else paintColors(cells, strip, new Uint32Array(bytes.buffer));
      yield bytes;
    }
  }
  const scanlines = indexed ? filterUp(rows(), width) : filterRepeats(rows(), width * 4);
  return { width, height, palette: indexed?.palette, scanlines };
}

/** Any image as a truecolour PNG. */
export function pixelsPng({ width, height, data }: Pixels): RawPng {
  const step = Math.ceil(STRIP_BYTES / (width * 4)) * width * 4;
  function* rows(): Generator<Uint8Array> {
    for (let at = 0; at < data.length; at += step) {
      yield new Uint8Array(data.buffer, data.byteOffset + at, Math.min(step, data.length - at));
    }
  }
  return { width, height, scanlines: filterRepeats(rows(), width * 4) };
}

/** A palette in the order of the levels, and each code's index in it. */
function indexColors(cells: Cells): { palette: number[]; indices: Uint8Array } | undefined {
  const distinct = (isUsed: ArrayLike<boolean | number>): number[] => [
    ...new Set(cells.colors.filter((_, code) => isUsed[code])),
  ];
  let palette = distinct(cells.mayOccur);
  if (palette.length > PALETTE_SIZE) palette = distinct(usedCodes(cells));
  if (palette.length > PALETTE_SIZE) return undefined;
  return { palette, indices: Uint8Array.from(cells.colors, (color) => palette.indexOf(color)) };
}

function usedCodes({ colors, codes, columns, rows }: Cells): Uint8Array {
  const isUsed = new Uint8Array(colors.length).fill(columns.hasGaps || rows.hasGaps ? 1 : 0, -1);
  const step = Math.ceil(STRIP_BYTES / columns.count);
  for (let start = 0; start < rows.count; start += step) {
    const part = codes(start, Math.min(start + step, rows.count));
    for (let i = 0; i < part.length; i++) isUsed[part[i]] = 1;
  }
  return isUsed;
}

// Neighbouring levels have neighbouring indices, so the Up filter leaves small numbers that deflate well.
function filterUp(parts: Iterable<Uint8Array>, length: number): Generator<Uint8Array> {
  return filterRows(parts, length, (row, above, out) => {
    subtractBytes(row, above, out);
    return UP_FILTER;
  });
}

// Differences would scatter the few colours of a heatmap into many, so only a repeated row is filtered.
function filterRepeats(parts: Iterable<Uint8Array>, length: number): Generator<Uint8Array> {
  return filterRows(parts, length, (row, above, out) => {
    if (isSame(row, above)) return UP_FILTER;
    out.set(row);
    return NO_FILTER;
  });
}

/** Writes one filtered row into `out`, which is all zeros, and returns the filter's number. */
type Filter = (row: Uint8Array, above: Uint8Array, out: Uint8Array) => number;

function* filterRows(
  parts: Iterable<Uint8Array>,
  length: number,
  filter: Filter,
): Generator<Uint8Array> {
  let above: Uint8Array = new Uint8Array(length);
  const nextBytes = byTurns();
  for (const part of parts) {
    const out = nextBytes(part.length + part.length / length);
    for (let from = 0, to = 0; from < part.length; from += length, to += length + 1) {
      const row = part.subarray(from, from + length);
      out[to] = filter(row, above, out.subarray(to + 1, to + 1 + length));
      above = row;
    }
    yield out;
  }
}

/** Gives zeroed bytes from two arrays by turns. No length may be greater than the one before. */
function byTurns(): (length: number) => Uint8Array {
  const arrays: Uint8Array[] = [];
  let turn = 0;
  return (length) => (arrays[turn++ % 2] ??= new Uint8Array(length)).subarray(0, length).fill(0);
}

function words({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

/** Subtracts four bytes at a time. Setting each byte's top bit first keeps a borrow from crossing. */
function subtractBytes(row: Uint8Array, above: Uint8Array, out: Uint8Array): void {
  const [from, less, to] = [words(row), words(above), words(out)];
  let at = 0;
  for (const end = row.length - 3; at < end; at += 4) {
    const a = from.getInt32(at, true);
    const b = less.getInt32(at, true);
    to.setInt32(at, ((a | 0x80808080) - (b & 0x7f7f7f7f)) ^ ((a ^ ~b) & 0x80808080), true);
  }
  for (; at < row.length; at++) out[at] = row[at] - above[at];
}

function isSame(row: Uint8Array, above: Uint8Array): boolean {
  const [a, b] = [words(row), words(above)];
  for (let at = 0, end = row.length; at < end; at += 4) {
    if (a.getInt32(at, true) !== b.getInt32(at, true)) return false;
  }
  return true;
}
