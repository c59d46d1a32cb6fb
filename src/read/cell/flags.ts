import { show } from "../../error/show.ts";
import type { FilePlace } from "../doubt.ts";
import type { Reading } from "../reading.ts";

/** The letters of Eurostat and SDMX, such as "p" for provisional. Several come in this order. */
const LETTERS = "b?c?d?e?f?i?m?n?p?r?s?u?z?";
const FLAG = new RegExp(
  String.raw`(?: (?=.)${LETTERS}| ?\((?!\))(?:${LETTERS}|[EPR])\)| ?\[(?!\])(?:${LETTERS}|[wx])\]| ?\*{1,3}| ?[†‡#])$`,
);
/** Letters straight after a number, less those that are more often units, as in "5m" and "30s". */
const ATTACHED = /(?<=[\d:])(?=.)b?c?d?e?p?r?u?z?$/;
const LONGEST = 40;

/** A cell such as "12.9 b", ": c", "7 [p]" or "0.53**", cut before its flag. */
export function splitFlag(text: string): [rest: string, flag: string] | undefined {
  const flag = text.length > LONGEST ? undefined : FLAG.exec(text);
  return flag ? [text.slice(0, flag.index).trim(), flag[0].trim()] : undefined;
}

/** The statistical flags that were dropped from one file's numbers. */
export class StatisticalFlags {
  /** Whether ":" stood for a missing value, as it does where flags are used. */
  hasColon = false;
  readonly #seen = new Set<string>();
  #isExpected?: boolean;
  #first?: FilePlace & { text: string };

  /**
   * Cuts a cell such as "510p" before its flag. Since "5b" and "1e" may be other things, the letters
   * must say provisional or revised, or the `sample` must show flags or leave a space for them.
   */
  splitAttached(
    text: string,
    sample: readonly { cells: readonly unknown[] }[],
  ): [string, string] | undefined {
    const flag = text.length > LONGEST ? undefined : ATTACHED.exec(text);
    if (!flag) return undefined;
    const showsFlags = (cell: unknown): boolean =>
      /^:|^[\d.]+(?: [bepr]?|[pr])$/.test(String(cell));
    this.#isExpected ??= sample.some(({ cells }) => cells.some(showsFlags));
    const isFlag = this.#isExpected || flag[0] === "p" || flag[0] === "r";
    return isFlag ? [text.slice(0, flag.index), flag[0]] : undefined;
  }

  add(flag: string, text: string, place: FilePlace): void {
    this.#seen.add(flag);
    this.#first ??= { ...place, text };
  }

  /** Warns of the flags. If all could be units, as in "12 s" and "12 m", that is an error instead. */
  report(reading: Reading): void {
    if (!this.#first) return;
    const flags = [...this.#seen];
    const { text } = this.#first;
    if (!this.hasColon && flags.every((flag) => /^(?:[dfn]|\w*[ims]\w*)$/.test(flag))) {
      reading.fail(this.#first, `${show(text)} is not a number.`);
    }
    const listed = flags.slice(0, 12).join(", ");
    reading.omit(
      this.#first,
      `the flags after numbers, as in ${show(text)}, were left out: ${listed}.`,
    );
  }
}
