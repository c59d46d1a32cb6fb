import type { Bins } from "../shape/bin/bin-axis.ts";

/** What is particular to one engine's SQL. Every string that goes in or out is SQL, or a name. */
export interface Dialect {
  /** A name, as one identifier whatever it holds. */
  quote(name: string): string;
  /** The name of a column's type, even if the table is empty, and with none of it read. */
  typeOf(column: string, table: string): string;
  /** How to read a column of a type. Undefined for a type that is neither numbers nor times. */
  measure(column: string, type: string): NumericColumn | undefined;
  /** Whether a type is an enum, whose labels have an order of their own. */
  isEnum(type: string): boolean;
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
export interface NumericColumn {
  /** "fraction" is any number with decimals that is not already a double. */
  kind: "double" | "whole" | "fraction" | "time";
  /** Its values as doubles. Times are whole epoch milliseconds, rounded down as a Date's are. */
  double: string;
  /** Lets a filter compare the column itself, so that indexes and partitions apply. */
  writeBound?: BoundWriter;
  /** Whether that comparison is exact, for bounds under 2^53, so that no other is needed. */
  isTight?: boolean;
}

/**
 * Writes a bound as a literal of a column's own type. It is rounded so that the filter keeps every
 * value that the bound would: a lower bound has `direction` -1, and an upper one 1. Undefined if the
 * type does not reach so far.
 */
export type BoundWriter = (bound: number, direction: -1 | 1) => string | undefined;

/** A name between double quotes, as the standard has it. */
export function doubleQuoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A double holds any whole number of this many digits exactly. */
const EXACT_DIGITS = 15;

/**
 * A column of a type such as "DECIMAL(38, 18)". An engine's own `cast` to a double divides a whole
 * number by a power of ten, which rounds twice if that number is long: 0.07 may then fall short of an
 * edge at 0.07. Such values are `parsed` from their text instead, which is slower but rounds once.
 */
export function decimalColumn(type: string, cast: string, parsed: string): NumericColumn {
  const [precision, scale] = type.match(/\d+/g)!.map(Number);
  if (precision <= EXACT_DIGITS) return { kind: "fraction", double: cast };
  if (scale >= EXACT_DIGITS) return { kind: "fraction", double: parsed };
  const isShort = `abs(${cast}) < 1e${EXACT_DIGITS - scale}`;
  return { kind: "fraction", double: `(CASE WHEN ${isShort} THEN ${cast} ELSE ${parsed} END)` };
}

/** Moves a bound outwards by a double or two, since a column may hold more digits than a double does. */
export function nudged(bound: number, direction: number): number {
  return bound + direction * Math.abs(bound) * Number.EPSILON;
}

/** A column of integers, given how it is read as a double. */
export function wholeColumn(double: string): NumericColumn {
  return { kind: "whole", double, writeBound: wholeBound, isTight: true };
}

const wholeBound: BoundWriter = (bound, direction) => {
  const outer = Math.abs(bound) < 2 ** 53 ? bound : nudged(bound, direction);
  if (Math.abs(outer) >= 2 ** 63) return undefined;
  return String(BigInt(direction < 0 ? Math.ceil(outer) : Math.floor(outer)));
};

/** For 32-bit floats. None lies between a bound and the float nearest to it, so that suits both directions. */
export function singleBound(dialect: Dialect): BoundWriter {
  return (bound) => {
    const nearest = Math.fround(bound);
    return Number.isFinite(nearest) ? dialect.single(dialect.double(nearest)) : undefined;
  };
}

/**
 * For a type that holds the years `from` up to `to`. `write` takes a time in UTC, to the nanosecond,
 * such as "2024-01-31 09:30:00.250999999", and may cut it short.
 */
export function timeBound(
  [from, to]: [number, number],
  write: (time: string) => string,
): BoundWriter {
  return (bound, direction) => {
    const time = new Date(direction < 0 ? Math.ceil(bound) : Math.floor(bound));
    if (!(time.getUTCFullYear() >= from && time.getUTCFullYear() < to)) return undefined;
    const rest = direction < 0 ? "000000" : "999999";
    return write(time.toISOString().replace("T", " ").replace("Z", rest));
  };
}
