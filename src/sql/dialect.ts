import type { Bins } from "../shape/bin/bin-axis.ts";

/** What is particular to one engine's SQL. Every string that goes in or out is SQL, or a name. */
export interface Dialect {
  /** A name, as one identifier whatever it holds. */
  quote(name: string): string;
  /** The name of a column's type, even if the table is empty, and with none of it read. */
  typeOf(column: string, table: string): string;
  /** How to read a column of a type. Undefined for a type that is neither numbers nor times. */
  measure(column: string, type: string): Measured | undefined;
  /** Any column as text. */
  text(column: string): string;
  /** Exactly this double, which may be infinite. */
  double(value: number): string;
  /** A whole number or a condition, as an integer of 32 bits. */
  integer(value: string): string;
  /** A double rounded to single precision. */
  single(double: string): string;
  /** The bin, from 0, of a position that lies within the bins. */
  bin(position: string, bins: Bins): string;
}

/** A column of numbers or times. */
export interface Measured {
  kind: "double" | "whole" | "fraction" | "time";
  /** Its values as doubles. Times are whole epoch milliseconds, rounded down as a Date's are. */
  double: string;
  /** Lets a filter compare the column itself, so that indexes and partitions apply. */
  beyond?: Beyond;
  /** Whether that comparison is exact, for bounds under 2^53, so that no other is needed. */
  isTight?: boolean;
}

/**
 * A literal of a column's own type that leaves out none of its values from `bound` up (-1), or
 * from `bound` down (1). Undefined if the type does not reach so far.
 */
export type Beyond = (bound: number, direction: -1 | 1) => string | undefined;

/** A name between double quotes, as the standard has it. */
export function doubleQuoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The next double or two, since a column may hold more digits than a double does. */
export function nudged(bound: number, direction: number): number {
  return bound + direction * Math.abs(bound) * Number.EPSILON;
}

/** A column of integers, given how it is read as a double. */
export function wholeColumn(double: string): Measured {
  return { kind: "whole", double, beyond: beyondWhole, isTight: true };
}

const beyondWhole: Beyond = (bound, direction) => {
  const outer = Math.abs(bound) < 2 ** 53 ? bound : nudged(bound, direction);
  if (Math.abs(outer) >= 2 ** 63) return undefined;
  return String(BigInt(direction < 0 ? Math.ceil(outer) : Math.floor(outer)));
};

/** No single lies between a bound and the single nearest to it, so that one serves both ways. */
export function beyondSingle(dialect: Dialect): Beyond {
  return (bound) => {
    const nearest = Math.fround(bound);
    return Number.isFinite(nearest) ? dialect.single(dialect.double(nearest)) : undefined;
  };
}

/**
 * For a type that holds the years `from` up to `to`. `write` takes a time in UTC, to the nanosecond,
 * such as "2024-01-31 09:30:00.250999999", and may cut it short.
 */
export function beyondTime([from, to]: [number, number], write: (time: string) => string): Beyond {
  return (bound, direction) => {
    const time = new Date(direction < 0 ? Math.ceil(bound) : Math.floor(bound));
    if (!(time.getUTCFullYear() >= from && time.getUTCFullYear() < to)) return undefined;
    const rest = direction < 0 ? "000000" : "999999";
    return write(time.toISOString().replace("T", " ").replace("Z", rest));
  };
}
