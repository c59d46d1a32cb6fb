import { BOUNDS, MOST_LINES, ODD, TEXT } from "../../csv/layout";

export const ZERO = 0x30;
export const MINUS = 0x2d;

export function byteAt(at: i32): i32 {
  return load<u8>(at, TEXT);
}

export function isDigit(byte: i32): bool {
  return <u32>(byte - ZERO) < 10;
}

export function isOdd(line: i32): bool {
  return load<u8>(line, ODD) !== 0;
}

export function setBounds(lane: i32, line: i32, start: i32, end: i32): void {
  store<i32>((lane * MOST_LINES + line) * 8, start, BOUNDS);
  store<i32>((lane * MOST_LINES + line) * 8, end, BOUNDS + 4);
}

export function startOf(lane: i32, line: i32): i32 {
  return load<i32>((lane * MOST_LINES + line) * 8, BOUNDS);
}

export function endOf(lane: i32, line: i32): i32 {
  return load<i32>((lane * MOST_LINES + line) * 8, BOUNDS + 4);
}
