import { NUMBERS, TABLE, TABLE_SIZE, TEXT } from "../../csv/layout";
import { endOf, isOdd, startOf } from "./field";

/** A label that takes longer than this to find counts as new, so that no text can make it slow. */
const MOST_PROBES = 16;
const GOLDEN: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/** Gives each line the first line that has the same bytes in a lane. */
export function firstLines(lane: i32, count: i32): void {
  const size = min(TABLE_SIZE, 4 << (31 - clz(count | 1)));
  memory.fill(TABLE, 0, size * 4);
  for (let line = 0; line < count; line++) {
    store<f64>(line * 8, isOdd(line) ? line : inline.always(firstLine(lane, line, size)), NUMBERS);
  }
}

function firstLine(lane: i32, line: i32, size: i32): i32 {
  const start = startOf(lane, line);
  const length = endOf(lane, line) - start;
  let hash: u64 = 0;
  // Fibonacci hashing: the high bits of the product depend on every byte.
  for (let i = 0; i < length; i += 8)
    hash = (rotl<u64>(hash, 29) ^ wordAt(start + i, length - i)) * GOLDEN;
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const entry = ((<i32>(hash >> 49) + probe) & (size - 1)) * 4;
    const other = load<i32>(entry, TABLE) - 1;
    if (other < 0) {
      store<i32>(entry, line + 1, TABLE);
      break;
    }
    const from = startOf(lane, other);
    if (endOf(lane, other) - from !== length) continue;
    let i = 0;
    while (i < length && wordAt(from + i, length - i) === wordAt(start + i, length - i)) i += 8;
    if (i >= length) return other;
  }
  return line;
}

/** Eight bytes, or as many as are `left`. */
function wordAt(at: i32, left: i32): u64 {
  return load<u64>(at, TEXT) << u64(8 * max(0, 8 - left));
}
