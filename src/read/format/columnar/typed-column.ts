import { timeLabel } from "../../../time/names.ts";
import { durationText } from "../../cell/duration.ts";
import { isDateInRange } from "../../cell/epoch.ts";

/** What the values that a column stores mean. */
export interface TypedColumn {
  name: string;
  isText?: boolean;
  /** For a column of times in milliseconds: whether they are instants, or what a clock showed. */
  time?: "zoned" | "plain";
  /** For a column of counts that stand for times of day, durations or periods: writes one as text. */
  write?(count: number): string;
  /** Set for durations. They are painted as the counts that they are, and written only as labels. */
  isAmount?: boolean;
}

const PER_SECOND = { s: 1, ms: 1e3, us: 1e6, ns: 1e9 };

export function countedTimes(unit: keyof typeof PER_SECOND): (count: number) => string {
  return (count) => durationText((count * 1000) / PER_SECOND[unit]);
}

/** A stored value as a cell. A time becomes the text that a CSV file would hold. */
export function cellOf(cell: unknown, { time, write, isAmount }: TypedColumn): unknown {
  if (cell == null || Number.isNaN(cell)) return null;
  if (write && !isAmount) return write(Number(cell));
  if (!time || typeof cell !== "number" || !isDateInRange(cell)) return cell;
  return time === "zoned" ? new Date(cell).toISOString().replace(".000", "") : timeLabel(cell);
}

/**
 * The doubles nearest to a column of decimals, which are stored as integers, to be divided by
 * 10^scale. Both libraries round twice on the way, and so give 1.3599999999999999 for 1.36.
 */
export function decimals(stored: ArrayLike<unknown>, scale: number): Float64Array {
  const divisor = Number(`1e${scale}`);
  return Float64Array.from(stored, (cell) => {
    if (cell == null) return NaN;
    const digits = cell instanceof Uint8Array ? bigEndian(cell) : cell;
    // One division of two exact doubles rounds only once. Otherwise the parser of text does.
    const isExact = Number.isSafeInteger(Number(digits)) && scale >= 0 && scale <= 22;
    return isExact ? Number(digits) / divisor : Number(`${digits}e${-scale}`);
  });
}

function bigEndian(bytes: Uint8Array): bigint {
  return BigInt.asIntN(
    8 * bytes.length,
    bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
  );
}

/** Stands in for a column of lists or records, which cannot be painted and so is not decoded. */
export function nestedCells(length: number): ArrayLike<unknown> {
  return Array(length).fill({});
}
