import { InvalidArgumentError, Option } from "commander";
import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";

export function flag<Value>(
  flags: string,
  description: string,
  parse?: (text: string, previous: Value) => Value,
): Option {
  const option = new Option(flags, description);
  return parse ? option.argParser(parse) : option;
}

export function choice(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, description).choices(names);
}

/** Puts flags under one heading of the help. */
export function group(heading: string, flags: Option[]): Option[] {
  return flags.map((option) => option.helpGroup(`${heading}:`));
}

export function number(text: string): number {
  if (PLAIN_NUMBER.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

export function numbers(text: string): number[] {
  const parts = text.split(",");
  if (parts.every((part) => PLAIN_NUMBER.test(part.trim()))) return parts.map(Number);
  throw new InvalidArgumentError("It must be numbers with commas between them.");
}

/** The two ends of a range, each a number or else left as text, to be read as a date. */
export function ends(text: string): (number | string)[] {
  const parts = list(text);
  if (parts.length !== 2) throw new InvalidArgumentError("It must be two values, as in 0,100.");
  return parts.map(numberOrText);
}

export function numberOrText(text: string): number | string {
  return PLAIN_NUMBER.test(text) ? Number(text) : text;
}

export function list(text: string): string[] {
  return text.split(",").map((part) => part.trim());
}

/**
 * Reads name=value pairs, such as "y=250,label=Slow, not down". A comma only starts a new pair if a
 * name and "=" follow it.
 */
export function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const entries = text.split(/,(?=[^,=()]+=)/).map((pair) => {
    const at = pair.indexOf("=");
    if (at < 1)
      throw new InvalidArgumentError("It must be name=value pairs with commas between them.");
    return [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
  });
  return { ...earlier, ...Object.fromEntries(entries) };
}

export function collect(text: string, previous: string[] = []): string[] {
  return [...previous, text];
}

/** The same object without its undefined entries, which are the flags that were not given. */
export function given<Entries extends object>(entries: Entries): Entries {
  return Object.fromEntries(
    Object.entries(entries).filter(([, value]) => value !== undefined),
  ) as Entries;
}

/** Those of some flags that were given. A key is a flag's long name in camel case. */
export function pick<Flags extends object, Key extends keyof Flags>(
  flags: Flags,
  keys: readonly Key[],
): Pick<Flags, Key> {
  return given(Object.fromEntries(keys.map((key) => [key, flags[key]]))) as Pick<Flags, Key>;
}
