import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";

/** A number as JSON or a CSV writer prints it. */
export const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A record's value as a number, NaN if missing. Numbers as text are accepted, since CSV parsers give those. */
export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  if (isBlank(value)) return NaN;
  if (typeof value === "bigint" || typeof value === "boolean") return Number(value);
  if (typeof value === "string" && PLAIN_NUMBER.test(value.trim())) return Number(value);
  throw new FairheatError("data", `${show(value)} is not a number.`);
}

export function isBlank(value: unknown): boolean {
  return value == null || value === "" || Number.isNaN(value);
}

/** Whether a position is meant as a date, so that the error for a bad one can say that it is no date. */
export function looksLikeDate(value: unknown): boolean {
  if (typeof value === "string") return /\d[-/ ]/.test(value) && !PLAIN_NUMBER.test(value.trim());
  return typeof value === "object";
}
