import { show } from "../../error/show.ts";
import type { Place, Reading } from "../reading.ts";

/** The letters of Eurostat and SDMX, such as "p" for provisional. Several come in this order. */
const LETTERS = "b?c?d?e?f?i?m?n?p?r?s?u?z?";
const FLAG = new RegExp(
  String.raw`(?: (?=.)${LETTERS}| ?\((?!\))(?:${LETTERS}|[EPR])\)| ?\[(?!\])(?:${LETTERS}|[wx])\]| ?\*{1,3}| ?[†‡#])$`,
);
const LONGEST = 40;

/** A cell such as "12.9 b", ": c", "7 [p]" or "0.53**", cut before its flag. */
export function splitFlag(text: string): [rest: string, flag: string] | undefined {
  const flag = text.length > LONGEST ? undefined : FLAG.exec(text);
  return flag ? [text.slice(0, flag.index).trim(), flag[0].trim()] : undefined;
}

/** The statistical flags that were dropped from one file's numbers. */
export class Flags {
  /** Whether ":" stood for a missing value, as it does where flags are used. */
  hasColon = false;
  readonly #seen = new Set<string>();
  #first?: Place & { text: string };

  add(flag: string, text: string, place: Place): void {
    this.#seen.add(flag);
    this.#first ??= { ...place, text };
  }

  /** "12 s" and "12 m" have units, unless something else in the file shows that it uses flags. */
  report(reading: Reading): void {
    if (!this.#first) return;
    const flags = [...this.#seen];
    const { text } = this.#first;
    if (!this.hasColon && flags.every((flag) => /^(?:[dfn]|\w*[ims]\w*)$/.test(flag))) {
      reading.fail(this.#first, `${show(text)} is not a number.`);
    }
    const listed = flags.slice(0, 12).join(", ");
    reading.warn(
      this.#first,
      `the flags after numbers, as in ${show(text)}, were left out: ${listed}.`,
    );
  }
}
