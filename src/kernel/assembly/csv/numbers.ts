import { NUMBERS } from "../../csv/layout";
import { byteAt, endOf, isDigit, isOdd, MINUS, startOf, ZERO } from "./field";

/** A double holds this many digits exactly, so that one division by a power of ten rounds rightly. */
const MOST_DIGITS = 15;

/** Reads digits with at most a minus sign and a decimal `mark` among them. Anything else is NaN. */
export function numbers(lane: i32, count: i32, mark: i32): void {
  for (let line = 0; line < count; line++) {
    const number = isOdd(line)
      ? NaN
      : inline.always(numberIn(startOf(lane, line), endOf(lane, line), mark));
    store<f64>(line * 8, number, NUMBERS);
  }
}

function numberIn(start: i32, end: i32, mark: i32): f64 {
  const first = byteAt(start) === MINUS ? start + 1 : start;
  if (first >= end || end - first > MOST_DIGITS) return NaN;
  let digits: i64 = 0;
  // The power of ten to divide by, which is 0 until the mark.
  let scale: i64 = 0;
  for (let at = first; at < end; at++) {
    const byte = byteAt(at);
    if (isDigit(byte)) {
      digits = digits * 10 + (byte - ZERO);
      scale *= 10;
    } else if (byte === mark && scale === 0 && at > first && at < end - 1) scale = 1;
    else return NaN;
  }
  const size = scale === 0 ? <f64>digits : <f64>digits / <f64>scale;
  return first > start ? -size : size;
}
