import { isRecord } from "../../error/check.ts";
import type { Wording } from "../../read/doubt.ts";

/** Writes reading options as the flags that stand for them, ready to be pasted into a shell. */
export const asFlags: Wording = (settings) => {
  const flags = Object.entries(settings).flatMap(([key, value]) => flagsOf(key, value));
  return flags.join(Object.values(settings).some((value) => value === undefined) ? ", " : " ");
};

function flagsOf(key: string, value: unknown): string[] {
  const name = (key === "extras" ? "extra" : key).replace(
    /[A-Z]/g,
    (letter) => `-${letter.toLowerCase()}`,
  );
  if (value === undefined || value === true) return [`--${name}`];
  if (value === false) return [`--no-${name}`];
  if (Array.isArray(value)) return value.flatMap((each) => flagsOf(key, each));
  if (isRecord(value)) {
    // An axis: `x: { field, part }` is --x and --x-part.
    const parts = Object.entries(value);
    return parts.flatMap(([part, each]) =>
      flagsOf(part === "field" ? key : `${key}-${part}`, each),
    );
  }
  const text = String(value);
  return [`--${name}${text.startsWith("-") ? "=" : " "}${quoted(text)}`];
}

function quoted(text: string): string {
  return /^[\w.,/-][\w.,/:#-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
