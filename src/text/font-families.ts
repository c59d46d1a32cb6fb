/** One family of a list: a quoted name, which may hold commas, or all up to the next comma. */
const FAMILY = /\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\s*(?=,|$)|[^,]+/g;
/** A name that CSS accepts without quotes. */
const KEYWORD = /^(?!(inherit|initial|unset|revert|default)$)-?[a-z_][\w-]*$/i;

/**
 * A font-family list that CSS can parse. A name such as Source Sans 3 must be quoted, or the whole
 * declaration is dropped, and a canvas falls back to its 10 px default.
 */
export function fontFamilies(list: string): string {
  const names = (list.match(FAMILY) ?? []).map((name) => name.trim()).filter(Boolean);
  const isValid = (name: string): boolean => KEYWORD.test(name) || /^(".*"|'.*')$/.test(name);
  const quoted = names.map((name) => (isValid(name) ? name : `"${name.replace(/["\\]/g, "")}"`));
  return quoted.join(", ") || "sans-serif";
}
