import { countLines } from "../../input/decode.ts";
import type { Reading } from "../../reading.ts";

const MAX_BYTES = 256 * 2 ** 20;
const MAX_DEPTH = 64;
/** Python writes these words, which JSON lacks. 1e999 overflows to Infinity. */
const PYTHON_WORDS = [
  ["NaN", "null"],
  ["Infinity", "1e999"],
];

/** Text with one of those words, or with enough brackets to nest too deep. A line of a log has neither. */
const NEEDS_SCREEN = new RegExp(String.raw`^(?:[^[{]*[[{]){${MAX_DEPTH + 1}}|NaN|Infinity`);

export function checkJsonSize(bytes: number | undefined, reading: Reading): void {
  if (bytes === undefined || bytes <= MAX_BYTES) return;
  const advice = "CSV and JSON Lines (.jsonl) are streamed, and may be any size.";
  reading.fail({}, `the JSON is over the limit of 256 MiB. ${advice}`, "limit");
}

/** Parses JSON that starts on line `line` of a file, with errors that name the line. */
export function parseJson(source: string, line: number, reading: Reading): unknown {
  const text = NEEDS_SCREEN.test(source) ? screen(source, line, reading) : source;
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const cause = message.replace(/ in JSON.*| at position.*|, (?:\.\.\.)?".*/s, "");
    const place = { line: line + countLines(text.slice(0, faultPosition(text, message))) };
    const printable = cause.replace(/\p{Cc}/gu, "\ufffd");
    reading.fail(
      place,
      `this is not valid JSON: ${printable[0].toLowerCase()}${printable.slice(1)}.`,
    );
  }
}

/** Refuses deep nesting before the parser meets it, and respells Python's words. */
function screen(text: string, line: number, reading: Reading): string {
  let respelled = "";
  let copied = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > MAX_DEPTH) {
      const place = { line: line + countLines(text.slice(0, at)) };
      reading.fail(place, `the JSON is nested deeper than the limit of ${MAX_DEPTH}.`, "limit");
    } else if (character === "N" || character === "I") {
      const [word, json] = PYTHON_WORDS[character === "N" ? 0 : 1];
      if (!text.startsWith(word, at)) continue;
      respelled += text.slice(copied, at) + json;
      copied = at + word.length;
    }
  }
  return respelled + text.slice(copied);
}

/** V8 gives no position for an unexpected token, so find the shortest prefix that has the same error. */
function faultPosition(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  if (!message.startsWith("Unexpected token")) return text.trimEnd().length;
  let [good, bad] = [0, text.length];
  while (text.slice(good, bad - 1).includes("\n")) {
    const middle = Math.floor((good + bad) / 2);
    if (hasUnexpectedToken(text.slice(0, middle))) bad = middle;
    else good = middle;
  }
  return good;
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return (error as SyntaxError).message.startsWith("Unexpected token");
  }
}
