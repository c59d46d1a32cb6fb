import { csvModule, type CsvModule } from "../../../kernel/csv/csv-module.ts";
import {
  BOUNDS,
  LINE_STARTS,
  MOST_LINES,
  NUMBERS,
  ODD,
  TEXT,
  TEXT_SIZE,
} from "../../../kernel/csv/layout.ts";
import type { Lane, FastPath } from "../../assemble/fast-path.ts";
import { utf8 } from "../../input/bytes.ts";

/** The whole lines of a piece of text, whose fields now lie in a fast path's lanes. */
export interface ScannedLines {
  count: number;
  /** The text of some of the lines, or of all that follows the start of one. */
  text(from: number, to?: number): string;
}

const ENCODER = new TextEncoder();

/**
 * Reads a piece of delimited text into a fast path, working on its bytes. A line is plain if papaparse
 * would make one full row of it, and each field that is used is plainly written; the others are
 * flagged. Undefined if the text is short, or WebAssembly is not to be had.
 */
export function scan(
  text: string,
  delimiter: string,
  fastPath: FastPath,
): ScannedLines | undefined {
  const module = csvModule(text.length);
  if (!module) return undefined;
  const { run, bytes, lanes: views } = module;
  const { read, written } = ENCODER.encodeInto(text, bytes.subarray(TEXT, TEXT + TEXT_SIZE));
  // Another file may use the module before these lines are asked for, so they are not left in it.
  const copy = read === written ? undefined : bytes.slice(TEXT, TEXT + written);
  const slice = (start: number, end: number): string =>
    copy ? utf8(copy.subarray(start, end)) : text.slice(start, end);

  const columns = [0, 1, 2].map((lane) => fastPath.lanes[lane]?.field.at ?? -1);
  const count = run.split(written, delimiter.charCodeAt(0), fastPath.width, ...columns);
  const starts = views[0].slice(LINE_STARTS / 4, LINE_STARTS / 4 + count + 1);
  const isOdd = bytes.subarray(ODD, ODD + count);
  for (const [index, lane] of fastPath.lanes.entries()) {
    const bounds = views[0].subarray(BOUNDS / 4 + 2 * index * MOST_LINES);
    const textOf = (line: number): string => slice(bounds[2 * line], bounds[2 * line + 1]);
    READERS[lane.field.role as keyof typeof READERS]({
      module,
      fastPath,
      lane,
      index,
      isOdd,
      textOf,
    });
  }
  fastPath.isOdd.set(isOdd);
  return {
    count,
    text: (from, to) =>
      to === undefined
        ? slice(starts[from], written) + text.slice(read)
        : slice(starts[from], starts[to]),
  };
}

/** One lane of the lines that the module holds. */
interface LaneJob {
  module: CsvModule;
  fastPath: FastPath;
  lane: Lane;
  index: number;
  isOdd: Uint8Array;
  textOf(line: number): string;
}

const READERS = {
  /** Only the first line that holds a label has a string made of it. */
  label({ module, lane, index, isOdd, textOf }: LaneJob): void {
    module.run.firstLines(index, isOdd.length);
    const [firsts, codes] = [resultsOf(module), lane.numbers];
    for (let line = 0; line < isOdd.length; line++) {
      if (isOdd[line]) continue;
      const first = firsts[line] | 0;
      codes[line] = first < line ? codes[first] : lane.codeOf(textOf(line));
      if (codes[line] < 0) isOdd[line] = 1;
    }
  },

  number({ module, fastPath, lane, index, isOdd, textOf }: LaneJob): void {
    module.run.numbers(index, isOdd.length, fastPath.decimal?.charCodeAt(0) ?? -1);
    const { numbers } = lane;
    numbers.set(resultsOf(module).subarray(0, isOdd.length));
    for (let line = 0; line < isOdd.length; line++) {
      if (!Number.isNaN(numbers[line]) || isOdd[line]) continue;
      const number = fastPath.numberOf(textOf(line), lane);
      if (number === undefined) isOdd[line] = 1;
      else numbers[line] = number;
    }
  },

  /** Dates in ISO 8601, or else Unix times. */
  date({ module, fastPath, lane, index, isOdd }: LaneJob): void {
    const [results, { numbers }] = [resultsOf(module).subarray(0, isOdd.length), lane];
    lane.isZoned = module.run.times(index, isOdd.length) === 1;
    numbers.set(results);
    if (results.every(Number.isNaN)) {
      module.run.numbers(index, isOdd.length, -1);
      lane.isZoned = true;
      for (let line = 0; line < isOdd.length; line++)
        numbers[line] = fastPath.instantOf(results[line]);
    }
    for (let line = 0; line < isOdd.length; line++)
      if (Number.isNaN(numbers[line])) isOdd[line] = 1;
  },
};

function resultsOf({ lanes }: CsvModule): Float64Array {
  return lanes[2].subarray(NUMBERS / 8);
}
