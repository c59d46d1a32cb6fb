import { LINE_STARTS, MOST_LINES, ODD, TEXT } from "../../csv/layout";
import { byteAt, setBounds } from "./field";

const NEWLINE = 0x0a;
const QUOTE = 0x22;
const HASH = 0x23;
const BACKTICK = 0x60;

/** A bit for each of 16 bytes that is a delimiter, a newline or a quote. */
function marksAt(at: i32, delimiter: i32): u64 {
  const bytes = v128.load(at, TEXT);
  const ends = v128.or(
    i8x16.eq(bytes, i8x16.splat(<i8>delimiter)),
    i8x16.eq(bytes, i8x16.splat(<i8>NEWLINE)),
  );
  return <u64>i8x16.bitmask(v128.or(ends, i8x16.eq(bytes, i8x16.splat(<i8>QUOTE))));
}

function mayBeComment(start: i32): bool {
  const first = byteAt(byteAt(start) === QUOTE ? start + 1 : start);
  return first === HASH || first === BACKTICK;
}

/**
 * Finds the whole lines, and in each the fields of columns `a`, `b` and `c`, less their quotes. A line
 * is plain if it is one row of `width` fields, and none of those three holds a doubled quote.
 */
export function split(size: i32, delimiter: i32, width: i32, a: i32, b: i32, c: i32): i32 {
  let line = 0;
  let column = 0;
  let start = 0;
  let isPlain = !inline.always(mayBeComment(0));
  // Of the field that is being read: how many quotes it has so far, and where the last one stood.
  let quotes = 0;
  let lastQuote = 0;
  store<i32>(0, 0, LINE_STARTS);
  for (let base = 0; base < size; base += 64) {
    let marks: u64 = 0;
    for (let i = 0; i < 64; i += 16) marks |= inline.always(marksAt(base + i, delimiter)) << u64(i);
    if (size - base < 64) marks &= (u64(1) << u64(size - base)) - 1;
    for (; marks !== 0; marks &= marks - 1) {
      const at = base + <i32>ctz(marks);
      const byte = byteAt(at);
      if (byte === QUOTE) {
        // In a field that did not start with one, a quote is like any letter.
        if (quotes === 0 && at !== start) continue;
        if (quotes > 0 && (quotes & 1) === 0 && at !== lastQuote + 1) isPlain = false;
        quotes++;
        lastQuote = at;
        continue;
      }
      let inset = 0;
      if (quotes > 0) {
        if ((quotes & 1) === 1 && byte !== NEWLINE) continue;
        const isUsed = column === a || column === b || column === c;
        if ((quotes & 1) === 1 || lastQuote !== at - 1 || (quotes > 2 && isUsed)) isPlain = false;
        inset = 1;
        quotes = 0;
      }
      if (column === a) inline.always(setBounds(0, line, start + inset, at - inset));
      if (column === b) inline.always(setBounds(1, line, start + inset, at - inset));
      if (column === c) inline.always(setBounds(2, line, start + inset, at - inset));
      column++;
      start = at + 1;
      if (byte !== NEWLINE) continue;
      store<u8>(line, isPlain && column === width ? 0 : 1, ODD);
      store<i32>(++line * 4, start, LINE_STARTS);
      if (line === MOST_LINES) return line;
      column = 0;
      isPlain = !inline.always(mayBeComment(start));
    }
  }
  return line;
}
