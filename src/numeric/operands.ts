import { check } from "../error/check.ts";

export function checkNumeric(name: string, value: unknown): void {
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  check(isNumeric, name, "a number or a bigint", value);
}

export function checkTolerance(owner: string, tolerance: number): void {
  const isSound = Number.isFinite(tolerance) && tolerance >= 0;
  check(isSound, `${owner}: tolerance`, "a finite number of 0 or more", tolerance);
}
