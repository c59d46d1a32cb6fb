import { check, checkKeys, checkName } from "./check.ts";

/** Throws unless the option `name` may have this value. */
export type Rule = (name: string, value: unknown) => void;
export type Rules<Options> = Record<keyof Options, Rule>;

export const is =
  (wanted: string, test: (value: unknown) => boolean): Rule =>
  (name, value) =>
    check(test(value), name, wanted, value);

export const oneOf =
  (...names: readonly string[]): Rule =>
  (name, value) =>
    checkName(name, value, names);

/** A list whose every item is held to a rule, under a name such as `edges[3]`. */
export const listOf =
  (rule: Rule): Rule =>
  (name, value) => {
    check(Array.isArray(value), name, "an array", value);
    for (let i = 0; i < value.length; i++) rule(`${name}[${i}]`, value[i]);
  };

/** An object with no other keys than those of `rules`. An undefined value is always allowed. */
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

export const whole = (least: number, most: number): Rule =>
  is(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  );

export const isText = (value: unknown): value is string => typeof value === "string";
export const isPositive = (value: unknown): boolean =>
  Number.isFinite(value) && (value as number) > 0;
export const isList = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);
export const isPair = (value: unknown, test: (item: unknown) => boolean): boolean =>
  isList(value, test) && value.length === 2;

export const text = /* @__PURE__ */ is("text", isText);
export const flag = /* @__PURE__ */ is("true or false", (value) => typeof value === "boolean");
export const size = /* @__PURE__ */ is("a number above 0", isPositive);
export const length = /* @__PURE__ */ is(
  "a number of 0 or more",
  (value) => value === 0 || isPositive(value),
);
export const format = /* @__PURE__ */ is(
  "a d3-format specifier or a function",
  (value) => isText(value) || typeof value === "function",
);
export const checkedWhereUsed: Rule = () => {};
