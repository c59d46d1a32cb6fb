import { type ErrorCode, FairheatError } from "./fairheat-error.ts";
import { show } from "./show.ts";
import { suggest } from "./suggest.ts";

/** Checks one condition. Unless `ok`, it throws "`name` must be `wanted`, not `value`." */
export function check(ok: boolean, name: string, wanted: string, value: unknown): asserts ok {
  if (!ok) throw new FairheatError("option", `${name} must be ${wanted}, not ${show(value)}.`);
}

/**
 * Throws an error that reads "`owner`: `cause`". The owner is the function or option that refuses,
 * and the cause is one or more sentences. By default the error's code blames an option.
 */
export function refuse(owner: string, cause: string, code: ErrorCode = "option"): never {
  throw new FairheatError(code, `${owner}: ${cause}`);
}

/** Throws unless `options` is an object whose keys are all among the `known` ones. */
export function checkKeys(owner: string, options: unknown, known: readonly string[]): void {
  check(isRecord(options), `${owner}: the options`, "an object", options);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const message = `${owner}: unknown option ${show(key)}. ${suggest(key, known)}`;
    throw new FairheatError("option", message);
  }
}

/** Returns `value` if it is one of the `known` names. Otherwise it throws, and suggests a name. */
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

/** Whether a value is an object, and not null, an array or a function. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
