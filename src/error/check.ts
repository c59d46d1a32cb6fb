import { type ErrorCode, FairheatError } from "./fairheat-error.ts";
import { show } from "./show.ts";
import { suggest } from "./suggest.ts";

/** Throws "`name` must be `wanted`, not `value`." unless `ok`. */
export function check(ok: boolean, name: string, wanted: string, value: unknown): asserts ok {
  if (!ok) throw new FairheatError("option", `${name} must be ${wanted}, not ${show(value)}.`);
}

/** Throws "`owner`: `cause`". The code says whose fault it is: by default, that of an option. */
export function refuse(owner: string, cause: string, code: ErrorCode = "option"): never {
  throw new FairheatError(code, `${owner}: ${cause}`);
}

/** Refuses anything but an object whose keys are all `known`. */
export function checkKeys(owner: string, options: unknown, known: readonly string[]): void {
  check(isRecord(options), `${owner}: the options`, "an object", options);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const message = `${owner}: unknown option ${show(key)}. ${suggest(key, known)}`;
    throw new FairheatError("option", message);
  }
}

/** Returns `value` if it is one of the `known` names. */
export function checkName<Name extends string>(
  what: string,
  value: unknown,
  known: readonly Name[],
): Name {
  if (known.includes(value as Name)) return value as Name;
  throw new FairheatError(
    "option",
    `${what}: unknown name ${show(value)}. ${suggest(value, known)}`,
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
