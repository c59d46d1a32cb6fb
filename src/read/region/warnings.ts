import { nameColumns, typedList } from "../cell/names.ts";
import { isEvenlySpaced, isOneKind, isYears, numbersIn } from "../cell/series.ts";
import type { Reading } from "../reading.ts";
import { isDescriptive } from "./column-names.ts";
import type { Columns } from "./columns.ts";
import type { Survey } from "./survey.ts";

export function warnOfLeftOut(
  names: readonly string[],
  columns: readonly number[],
  reading: Reading,
): void {
  if (columns.length === 0) return;
  const listed = nameColumns(
    names,
    columns.toSorted((a, b) => a - b),
  );
  reading.note("Left out", listed);
  const subject = columns.length === 1 ? `the column ${listed} was` : `the columns ${listed} were`;
  reading.warn(
    {},
    `${subject} left out. To choose, set labelColumns (--label-columns) or columns (--columns).`,
  );
}

/** Advice to read a table as records, with a guess at its columns. */
export function recordsAdvice(
  names: readonly string[],
  ...columns: [x: number, y: number, value: number]
): string {
  const [x, y, value] = columns.map((at) => typedList(names, [at]));
  return `If each row is a record, name its columns (--x, --y, --value), as in (--x ${x} --y ${y} --value ${value}).`;
}

/** Refuses a table with no numbers, and one of two keys and one number, which are records. */
export function refuseUnfit(
  { labels, keys, values, names, leftOut }: Columns,
  survey: Survey,
  reading: Reading,
): void {
  if (values.length === 0 && leftOut.length > 0) {
    reading.fail(
      {},
      "no column holds numbers. If each row is a record, name two fields with x and y (--x, --y).",
    );
  }
  const words = labels.filter((at) => !keys.includes(at));
  if (values.length !== 1 || words.length < 2) return;
  const { length } = survey.cells(0);
  const distinct = (at: number): string[] => [...new Set(survey.cells(at))].map(String);
  const varied = words.filter((at) => length === 1 || distinct(at).length > 1);
  if (varied.length < 2 || (length > 1 && words.some((at) => distinct(at).length === length)))
    return;
  // A code beside a name is the same key again, and would give only a diagonal.
  const [first] = varied;
  const firsts = survey.cells(first);
  const pairs = (at: number): number =>
    new Set(survey.cells(at).map((cell, row) => `${firsts[row]}\0${cell}`)).size;
  const others = labels.filter((at) => pairs(at) > pairs(first));
  const axes = others.length > 0 ? [first, ...others] : varied;
  // Times and other keys with an order of their own run across.
  const x = axes.find((at) => isOneKind(distinct(at).filter(Boolean))) ?? axes[1];
  const advice = recordsAdvice(names, x, axes[x === axes[0] ? 1 : 0], values[0]);
  const cause = `the columns ${nameColumns(names, varied)} hold text, and only one holds numbers.`;
  reading.fail(
    {},
    `${cause} ${advice} If not, set labelColumns (--label-columns ${typedList(names, varied)}).`,
  );
}

/** Tells of a first column of values that might as well describe the rows. */
export function warnOfFirstColumn(
  { values, labels, names, isNamed, holdsWords }: Columns,
  survey: Survey,
  reading: Reading,
): void {
  if (holdsWords || values.length < 2 || reading.options.rowLabels === false) return;
  const [at] = values;
  const warn = (advice: string): void =>
    reading.warn({ column: names[at] || at + 1 }, `this column was read as values. ${advice}`);
  if (labels.length === 0) {
    const numbers = numbersIn(survey.cells(at));
    const isKeys = isEvenlySpaced(numbers) && (isNamed ? numbers.length > 4 : isYears(numbers));
    if (isKeys) warn("If it names the rows, set rowLabels (--row-labels).");
  } else if (
    values.some((each) => !isDescriptive(names[each])) &&
    (isDescriptive(names[at]) || at < (survey.series?.start ?? 0))
  ) {
    const label = `labelColumns (--label-columns ${typedList(names, [...labels, at])})`;
    warn(`If it describes the rows, set ${label} or drop (--drop ${typedList(names, [at])}).`);
  }
}
