/** Text is cut after this many characters. */
const LONGEST = 60;

/** Writes a value for an error message: short, on one line, and with no control character. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    const cut = value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value;
    return JSON.stringify(cut).replace(/[\x7f-\x9f]/g, "\ufffd");
  }
  if (Array.isArray(value)) {
    const isBrief = value.length <= 4 && !value.some(Array.isArray);
    return isBrief ? `[${value.map(show).join(", ")}]` : `an array of ${value.length}`;
  }
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** As `show`, but without the quotation marks. It suits the user's own names, for `suggest` to list. */
export function showUnquoted(text: string): string {
  return show(text).slice(1, -1);
}
