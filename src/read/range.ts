/** A rectangle of a sheet. Rows count from 1 and columns from 0. An open end is Infinity. */
export interface CellRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const CORNER = /^\$?([a-z]{0,4})\$?([1-9]\d{0,14})?$/i;

/** Reads "B3:F20", and the open forms "B3", "B3:F", "B:F" and "3:20". Undefined if it is none of them. */
export function parseRange(text: string): CellRange | undefined {
  const corners = text.split(":").map((corner) => CORNER.exec(corner.trim()));
  if (corners.length > 2 || !corners.every((corner) => corner?.[1] || corner?.[2]))
    return undefined;
  const [from, to] = corners;
  const range = {
    top: Number(from![2] ?? 1),
    bottom: Number(to?.[2] ?? Infinity),
    left: Math.max(0, columnIndex(from![1])),
    right: to?.[1] ? columnIndex(to[1]) : Infinity,
  };
  return range.top <= range.bottom && range.left <= range.right ? range : undefined;
}

export function rangeText({ top, bottom, left, right }: CellRange): string {
  return `${columnLetters(left)}${top}:${columnLetters(right)}${bottom < Infinity ? bottom : ""}`;
}

/** 0 for "A", and 26 for "AA". */
export function columnIndex(letters: string): number {
  let count = 0;
  for (const letter of letters) count = count * 26 + parseInt(letter, 36) - 9;
  return count - 1;
}

export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
