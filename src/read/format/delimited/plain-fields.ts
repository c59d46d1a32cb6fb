import { DAY } from "../../../time/names.ts";
import type { Lane, Shortcut } from "../../build/shortcut.ts";
import { utf8 } from "../../input/bytes.ts";
import { ByteMap } from "./byte-map.ts";

const [ZERO, MINUS, PLUS, COLON, POINT, SPACE, T, Z] = [..."0-+:. TZ"].map((character) =>
  character.charCodeAt(0),
);
/** A double holds this many digits exactly, so that one division by a power of ten rounds rightly. */
const MOST_DIGITS = 15;
const POWERS = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Reads one column's fields from bytes into a lane, and flags the lines on which it is not plain. */
export class FieldReader {
  readonly #shortcut: Shortcut;
  readonly #lane: Lane;
  readonly #bounds: Int32Array;
  readonly #codes = new ByteMap();
  /** The last day that was read, as its digits and as a time. Logs stay on one day for long. */
  #dayDigits = -1;
  #dayStart = NaN;
  #isZoned = false;

  constructor(shortcut: Shortcut, lane: Lane, bounds: Int32Array) {
    this.#shortcut = shortcut;
    this.#lane = lane;
    this.#bounds = bounds;
  }

  read(bytes: Uint8Array, count: number): void {
    const { role } = this.#lane.field;
    if (role === "label") this.#labels(bytes, count);
    else if (role === "date") this.#dates(bytes, count);
    else this.#numbers(bytes, count);
  }

  #labels(bytes: Uint8Array, count: number): void {
    const [lane, bounds, { isOdd }] = [this.#lane, this.#bounds, this.#shortcut];
    const codeOf = (label: Uint8Array): number => lane.codeOf(utf8(label));
    for (let line = 0; line < count; line++) {
      if (isOdd[line]) continue;
      const code = this.#codes.get(bytes, bounds[2 * line], bounds[2 * line + 1], codeOf);
      if (code < 0) isOdd[line] = 1;
      lane.numbers[line] = code;
    }
  }

  #numbers(bytes: Uint8Array, count: number): void {
    const [lane, bounds, { isOdd, decimal }] = [this.#lane, this.#bounds, this.#shortcut];
    const mark = decimal?.charCodeAt(0) ?? -1;
    for (let line = 0; line < count; line++) {
      if (isOdd[line]) continue;
      const start = bounds[2 * line];
      const end = bounds[2 * line + 1];
      const number = shortNumber(bytes, start, end, mark);
      lane.numbers[line] = number;
      if (!Number.isNaN(number)) continue;
      const other = this.#shortcut.numberOf(utf8(bytes.subarray(start, end)), lane);
      if (other === undefined) isOdd[line] = 1;
      else lane.numbers[line] = other;
    }
  }

  #dates(bytes: Uint8Array, count: number): void {
    const [lane, bounds, { isOdd }] = [this.#lane, this.#bounds, this.#shortcut];
    let isFirst = true;
    for (let line = 0; line < count; line++) {
      if (isOdd[line]) continue;
      const time = this.#time(bytes, bounds[2 * line], bounds[2 * line + 1]);
      lane.numbers[line] = time;
      if (isFirst) lane.isZoned = this.#isZoned;
      if (Number.isNaN(time) || lane.isZoned !== this.#isZoned) isOdd[line] = 1;
      else isFirst = false;
    }
  }

  /** A time in ISO 8601, such as "2024-01-31 09:30" or "2024-01-31T09:30:15.250Z", or a Unix time. */
  #time(bytes: Uint8Array, start: number, end: number): number {
    this.#isZoned = end - start < 10 || bytes[start + 4] !== MINUS;
    if (this.#isZoned) return this.#shortcut.instantOf(shortNumber(bytes, start, end, -1));
    let time = this.#day(bytes, start);
    let at = start + 10;
    if (at === end) return time;
    if ((bytes[at] !== T && bytes[at] !== SPACE) || bytes[at + 3] !== COLON) return NaN;
    const hour = twoDigits(bytes, at + 1);
    const minute = twoDigits(bytes, at + 4);
    const hasSeconds = at + 6 < end && bytes[at + 6] === COLON;
    const second = hasSeconds ? twoDigits(bytes, at + 7) : 0;
    if (hour > 23 || minute > 59 || second > 59) return NaN;
    time += ((hour * 60 + minute) * 60 + second) * 1000;
    at += hasSeconds ? 9 : 6;
    if (hasSeconds && at < end && bytes[at] === POINT) {
      const point = at++;
      let digits = second;
      for (; at < end && isDigit(bytes[at]); at++) digits = digits * 10 + (bytes[at] - ZERO);
      const places = at - point - 1;
      if (places === 0 || places > 9) return NaN;
      time += Math.min(Math.round((digits / POWERS[places]) * 1000), 59_999) - second * 1000;
    }
    if (at === end) return time;
    this.#isZoned = true;
    return time - offsetOf(bytes, at, end);
  }

  #day(bytes: Uint8Array, start: number): number {
    const year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
    const month = twoDigits(bytes, start + 5);
    const day = twoDigits(bytes, start + 8);
    if (year < 100 || year > 9999 || month > 12 || day > 31 || bytes[start + 7] !== MINUS)
      return NaN;
    const digits = (year * 16 + month) * 32 + day;
    if (digits !== this.#dayDigits) {
      const time = Date.UTC(year, month - 1, 1) + (day - 1) * DAY;
      this.#dayDigits = digits;
      this.#dayStart = month > 0 && day > 0 && time < Date.UTC(year, month, 1) ? time : NaN;
    }
    return this.#dayStart;
  }
}

/** Digits with at most a minus sign and a decimal `mark` among them, or else NaN. */
function shortNumber(bytes: Uint8Array, start: number, end: number, mark: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  if (first >= end || end - first > MOST_DIGITS) return NaN;
  let digits = 0;
  let places = 0;
  for (let at = first; at < end; at++) {
    const byte = bytes[at];
    if (isDigit(byte)) digits = digits * 10 + (byte - ZERO);
    else if (byte === mark && places === 0 && at > first && at < end - 1) places = end - 1 - at;
    else return NaN;
  }
  return (first > start ? -digits : digits) / POWERS[places];
}

/** "Z", "+02", "+0200" or "+02:00" in milliseconds, or else NaN. */
function offsetOf(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length === 1 && bytes[start] === Z) return 0;
  const sign = bytes[start] === PLUS ? 1 : bytes[start] === MINUS ? -1 : NaN;
  const isWritten = length === 3 || length === 5 || (length === 6 && bytes[start + 3] === COLON);
  const hours = twoDigits(bytes, start + 1);
  const minutes = length === 3 ? 0 : twoDigits(bytes, end - 2);
  return isWritten && hours < 24 && minutes < 60 ? sign * (hours * 60 + minutes) * 60_000 : NaN;
}

/** Anything but two digits gives a number too large for any part of a date. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at];
  const ones = bytes[at + 1];
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + (ones - ZERO) : 10_000;
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}
