import * as rule from "../../error/rules.ts";

/** The rule for an option that counts something, such as bins or columns. */
export const wholeAboveZero = /* @__PURE__ */ rule.is(
  "a whole number above 0",
  (value) => Number.isInteger(value) && rule.isPositive(value),
);

/** The rule for an option that is a function to call, such as `onProgress`. */
export const callback = /* @__PURE__ */ rule.is(
  "a function",
  (value) => typeof value === "function",
);
