// The rules that options are checked by. Give `shaped` a table with a rule for each key of an options
// object, or call a rule directly to check one value: `flag("nice", value)`.
import { check, checkKeys, checkName } from "./check.ts";

/** Throws unless `value` is allowed. `name` is what the error calls it, such as "legend.size". */
export type Rule = (name: string, value: unknown) => void;
/** A rule for every key of an options type, so that a new option does not compile without one. */
export type Rules<Options> = Record<keyof Options, Rule>;

/** The rule that a value passes `test`. Its error says that the value "must be `wanted`". */
export const is =
  (wanted: string, test: (value: unknown) => boolean): Rule =>
  (name, value) =>
    check(test(value), name, wanted, value);

/** The rule that a value is one of some names. */
export const oneOf =
  (...names: readonly string[]): Rule =>
  (name, value) =>
    checkName(name, value, names);

/**
 * The rule that a value is an array whose items all pass `rule`. Errors name an item as `edges[3]`.
 */
export const listOf =
  (rule: Rule): Rule =>
  (name, value) => {
    check(Array.isArray(value), name, "an array", value);
    for (let i = 0; i < value.length; i++) rule(`${name}[${i}]`, value[i]);
  };

/**
 * The rule that a value is an object whose keys are all in `rules`, and pass them. A key may always
 * be left out, or be undefined. Errors call a key `prefix` + key, or `name.key` if there is no
 * prefix.
 */
export const shaped =
  (rules: Record<string, Rule>, prefix?: string): Rule =>
  (name, options) => {
    checkKeys(name, options, Object.keys(rules));
    for (const [key, value] of Object.entries(options as object)) {
      if (value !== undefined) rules[key]((prefix ?? `${name}.`) + key, value);
    }
  };

/** As `shaped`, but every key must be there, except those that are `optional`. */
export const complete =
  (rules: Record<string, Rule>, optional: readonly string[] = [], prefix?: string): Rule =>
  (name, options) => {
    shaped(rules, prefix)(name, options);
    for (const key of Object.keys(rules)) {
      const value = (options as Record<string, unknown>)[key];
      check(
        value !== undefined || optional.includes(key),
        (prefix ?? `${name}.`) + key,
        "given",
        value,
      );
    }
  };

/** The rule that a value is a whole number from `least` to `most`, both included. */
export const whole = (least: number, most: number): Rule =>
  is(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  );

export const isText = (value: unknown): value is string => typeof value === "string";
export const isPositive = (value: unknown): boolean =>
  Number.isFinite(value) && (value as number) > 0;
const isNonNegative = (value: unknown): boolean => value === 0 || isPositive(value);
export const isList = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);
export const isPair = (value: unknown, test: (item: unknown) => boolean): boolean =>
  isList(value, test) && value.length === 2;

export const text = /* @__PURE__ */ is("text", isText);
export const flag = /* @__PURE__ */ is("true or false", (value) => typeof value === "boolean");
/** A length that cannot be 0, such as a width. */
export const size = /* @__PURE__ */ is("a number above 0", isPositive);
/** A length that can be 0, such as a gap. */
export const length = /* @__PURE__ */ is("a number of 0 or more", isNonNegative);
export const finite = /* @__PURE__ */ is("a finite number", Number.isFinite);
export const finiteAboveZero = /* @__PURE__ */ is("a finite number above 0", isPositive);
export const finiteFromZero = /* @__PURE__ */ is("a finite number of 0 or more", isNonNegative);
/** A count of things, such as bins or columns. */
export const wholeAboveZero = /* @__PURE__ */ is(
  "a whole number above 0",
  (value) => Number.isInteger(value) && isPositive(value),
);
export const numberOrBigint = /* @__PURE__ */ is(
  "a number or a bigint",
  (value) => typeof value === "number" || typeof value === "bigint",
);
export const callback = /* @__PURE__ */ is("a function", (value) => typeof value === "function");
export const format = /* @__PURE__ */ is(
  "a d3-format specifier or a function",
  (value) => isText(value) || typeof value === "function",
);
/**
 * Allows any value. It is for an option that can only be checked later, by the code that reads it.
 */
export const checkedWhereUsed: Rule = () => {};
