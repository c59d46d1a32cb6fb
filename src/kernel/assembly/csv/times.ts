import { NUMBERS, TEXT } from "../../csv/layout";
import { byteAt, endOf, isDigit, isOdd, MINUS, startOf, ZERO } from "./field";

const SPACE = 0x20;
const PLUS = 0x2b;
const POINT = 0x2e;
const COLON = 0x3a;
const T = 0x54;
const Z = 0x5a;
const MINUTE: f64 = 60_000;
/** The length of "2024-01-31", and of "2024-01-31T09:30". */
const DATE = 10;
const CLOCK = 16;

/** Whether the time that was last read had an offset from UTC. */
let isZoned = false;

/**
 * Reads times in ISO 8601, such as "2024-01-31 09:30" or "2024-01-31T09:30:15.250Z", as milliseconds.
 * Returns whether they are instants. Any that is not like the first in this, or is no time, is NaN.
 */
export function times(lane: i32, count: i32): bool {
  let areZoned = -1;
  // A log stays in one minute for many lines.
  let lastText = i8x16.splat(0);
  let lastMinute: f64 = NaN;
  for (let line = 0; line < count; line++) {
    const start = startOf(lane, line);
    const end = endOf(lane, line);
    let time: f64 = NaN;
    isZoned = false;
    if (!isOdd(line) && end - start === DATE) time = dayAt(start);
    if (!isOdd(line) && end - start >= CLOCK) {
      const text = v128.load(start, TEXT);
      if (v128.any_true(v128.xor(text, lastText))) lastMinute = minuteAt(start);
      lastText = text;
      time = lastMinute + inline.always(restOf(start + CLOCK, end));
    }
    if (areZoned < 0 && !isNaN(time)) areZoned = i32(isZoned);
    store<f64>(line * 8, areZoned === i32(isZoned) ? time : NaN, NUMBERS);
  }
  return areZoned === 1;
}

function dayAt(at: i32): f64 {
  const year = twoDigits(at) * 100 + twoDigits(at + 2);
  const month = twoDigits(at + 5);
  const day = twoDigits(at + 8);
  if (byteAt(at + 4) !== MINUS || byteAt(at + 7) !== MINUS) return NaN;
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) return NaN;
  const days = daysBefore(year, month) + day - 1;
  return days < daysBefore(year, month + 1) ? <f64>days * 1440 * MINUTE : NaN;
}

/** The days from 1970 to a month. Counted from March, a year has its leap day last. */
function daysBefore(year: i32, month: i32): i32 {
  const years = month < 3 ? year - 1 : year;
  const months = month < 3 ? month + 9 : month - 3;
  return years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 - 719_468;
}

function minuteAt(at: i32): f64 {
  const hour = twoDigits(at + 11);
  const minute = twoDigits(at + 14);
  const isWritten =
    (byteAt(at + DATE) === T || byteAt(at + DATE) === SPACE) && byteAt(at + 13) === COLON;
  return isWritten && hour < 24 && minute < 60
    ? dayAt(at) + <f64>(hour * 60 + minute) * MINUTE
    : NaN;
}

/** The seconds, less the offset. They are rounded as parseDate rounds them. */
function restOf(start: i32, end: i32): f64 {
  let at = start;
  let milliseconds: f64 = 0;
  if (at + 3 <= end && byteAt(at) === COLON) {
    let digits: i64 = inline.always(twoDigits(at + 1));
    let scale: i64 = 1;
    if (digits > 59) return NaN;
    at += 3;
    if (at + 1 < end && byteAt(at) === POINT && isDigit(byteAt(at + 1))) {
      for (at++; at < end && isDigit(byteAt(at)) && scale < 1_000_000_000; at++) {
        digits = digits * 10 + (byteAt(at) - ZERO);
        scale *= 10;
      }
    }
    milliseconds = min<f64>(Math.round((<f64>digits / <f64>scale) * 1000), 59_999);
  }
  isZoned = at < end;
  return !isZoned || (at + 1 === end && byteAt(at) === Z)
    ? milliseconds
    : milliseconds - offsetOf(at, end);
}

/** "+02", "+0200" or "+02:00" in milliseconds. */
function offsetOf(at: i32, end: i32): f64 {
  const length = end - at;
  const sign: f64 = byteAt(at) === PLUS ? 1 : byteAt(at) === MINUS ? -1 : NaN;
  const isWritten = length === 3 || length === 5 || (length === 6 && byteAt(at + 3) === COLON);
  const hours = twoDigits(at + 1);
  const minutes = length === 3 ? 0 : twoDigits(end - 2);
  return isWritten && hours < 24 && minutes < 60
    ? sign * <f64>(hours * 60 + minutes) * MINUTE
    : NaN;
}

/** Anything but two digits gives a number too large for any part of a date. */
function twoDigits(at: i32): i32 {
  const tens = byteAt(at);
  const ones = byteAt(at + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + (ones - ZERO) : 10_000;
}
