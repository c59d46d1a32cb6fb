import { commonest } from "../../region/sample.ts";

/** In order of preference, since a later one often occurs inside the fields of an earlier one. */
const CANDIDATES = ["\t", ";", ",", "|"];

/** The delimiter that splits the most lines of a sample alike, or " " for runs of white space. */
export function detectDelimiter(sample: string): string {
  const lines = sample
    .replace(/"[^"]*"/g, "q")
    .split("\n")
    .filter((line) => /^\s*[^\s#`]/.test(line))
    .slice(0, 200)
    .map((line) => line.replace(/^ +/, ""));
  const numeric = lines.filter((line) => /\d/.test(line));
  let best = { delimiter: " ", score: 0 };
  for (const delimiter of CANDIDATES) {
    const counts = lines.map((line) => line.split(delimiter).length).filter((count) => count > 1);
    const isInMost = (some: string[]): boolean =>
      some.filter((line) => line.includes(delimiter)).length * 2 > some.length;
    const isPrevalent = isInMost(lines) || isInMost(numeric) || lines.at(-1)?.includes(delimiter);
    const usual = commonest(counts);
    const score = counts.length + counts.filter((count) => count === usual).length;
    if (isPrevalent && score > best.score) best = { delimiter, score };
  }
  if (best.delimiter === "\t" && isAlignedWithTabs(lines)) return " ";
  return best.score > 0 || isSpaced(lines) ? best.delimiter : ",";
}

/** Whether spaces separate the fields. In a single column, the header or the dates may hold one too. */
function isSpaced(lines: string[]): boolean {
  const spaced = lines.filter((line) => /\S\s+\S/.test(line));
  const isTimes = /^[\d/.-]{8,10} \d\d?:\d\d\S*\s*$/.test(lines.at(-1) ?? "");
  return !isTimes && (spaced.length * 2 > lines.length || spaced.at(-1) === lines.at(-1));
}

/** Whether tabs only line the columns up: the rows differ in length, unless runs count as one. */
function isAlignedWithTabs(lines: string[]): boolean {
  const widths = (separator: RegExp, trim: boolean): number =>
    new Set(lines.map((line) => (trim ? line.trim() : line).split(separator).length)).size;
  return widths(/\t/, false) > 1 && widths(/\s+/, true) === 1;
}
