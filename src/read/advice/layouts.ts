import { indices } from "../../grid/lines.ts";
import { isProse, kindOf, mostlyWords } from "../cell/cell.ts";
import { isMonotone, isYears, numbersIn, risesInGroups } from "../cell/series.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { ReadOptions } from "../options.ts";
import { rangeText, type CellRange } from "../range.ts";
import type { Reading } from "../reading.ts";
import { asText, hasNumber, isFilled, type TextRow } from "../region/sample.ts";
import type { Row } from "../table.ts";
import type { Evidence } from "./evidence.ts";

const MOST_LAYOUTS = 6;
const MOST_UPPER_ROWS = 3;

/** A place where a table may lie. */
export interface LikelyLayout extends CellRange {
  hint: string;
  hasHeader: boolean;
  /** Options that may read it, the fewest first. The last leave nothing to guess. */
  spellings: ReadOptions[];
}

interface TableBox extends CellRange {
  headerRows: number;
  labels: number;
}

/**
 * Where tables may lie. The reader itself works down from the top and drops only what is plainly no
 * data. This works outwards from each block of numbers, which is bolder, and so only gives advice.
 */
export function likelyLayouts(
  evidence: Evidence,
  seen: readonly Row[],
  reading: Reading,
): LikelyLayout[] {
  const numbered = evidence.numbered(seen);
  const rows = numbered.filter(isFilled).map(asText);
  const starts = indices(rows.length).filter((at) => startsNumbers(rows[at], rows[at - 1]));
  const boxes = starts.slice(0, MOST_LAYOUTS).flatMap((at) =>
    // The first row of numbers may be the first of the body, or a header such as 2020, 2021.
    [at, at + 1].flatMap(
      (first) => boxAround(rows, first, first > at, evidence.isOpenEnded(seen)) ?? [],
    ),
  );
  const rowsIn = ({ top, bottom }: TableBox): TextRow[] =>
    rows.filter(({ line }) => line >= top && line <= bottom);
  const area = (box: TableBox): number =>
    (rowsIn(box).length - box.headerRows) * (box.right - box.left);
  boxes.sort((a, b) => Math.sign(b.headerRows) - Math.sign(a.headerRows) || area(b) - area(a));
  // Advice to read a sliver of the file would be worse than none.
  if (boxes.length === 0 || rowsIn(boxes[0]).length * 3 < rows.filter(hasNumber).length) return [];
  return boxes.flatMap((box) => {
    // A range counts rows, and `skip` counts lines, of which a quoted cell may take several.
    const skip = seen[numbered.findIndex(({ line }) => line === box.top)].line - 1;
    // Between spaces, a short row may lack any of its cells, so a range would misplace the others.
    const lengths = rowsIn(box)
      .slice(1)
      .map(({ cells }) => cells.length);
    if (evidence.table.delimiter === " " && new Set(lengths).size > 1) return [];
    const spellings = spellingsOf(box, skip, evidence.isFirstTable, reading);
    const start = `${reading.range || !evidence.isFirstTable ? "has another header" : `is in ${rangeText(box)}`}`;
    return spellings.length > 0
      ? { ...box, spellings, hasHeader: box.headerRows > 0, hint: `If the table ${start}, say so` }
      : [];
  });
}

/** Which of a row's cells are numbers, apart from the first, which may be a label. */
function numberColumns({ cells }: TextRow): number[] {
  const first = cells.findIndex(Boolean);
  return indices(cells.length).filter((at) => at > first && kindOf(cells[at]) === "number");
}

/** Whether a row holds numbers, and is not shaped like the row above it. */
function startsNumbers(row: TextRow, above: TextRow | undefined): boolean {
  const columns = numberColumns(row);
  if (columns.length === 0 || !above) return columns.length > 0;
  const isUnlike =
    above.cells.length !== row.cells.length || columns.some((at) => isProse(above.cells[at]));
  const changesLabels = isProse(above.cells[0]) && kindOf(row.cells[0]) === "number";
  return isUnlike || changesLabels || numberColumns(above).length * 2 <= columns.length;
}

/** The table whose body starts at `rows[first]`. With `isNumbered`, the numbers above are its header. */
function boxAround(
  rows: readonly TextRow[],
  first: number,
  isNumbered: boolean,
  isOpen: boolean,
): TableBox | undefined {
  const numbers = rows[first] ? numberColumns(rows[first]) : [];
  if (numbers.length === 0) return undefined;
  const isData = ({ cells }: TextRow): boolean => {
    const kinds = numbers.map((at) => (isProse(cells[at]) ? "word" : kindOf(cells[at])));
    return (
      kinds.filter((kind) => kind === "word").length <=
      kinds.filter((kind) => kind === "number").length / 2
    );
  };
  let end = first;
  while (end < rows.length && isData(rows[end])) end++;
  const hasValue = ({ cells }: TextRow): boolean =>
    numbers.some((at) => kindOf(cells[at]) === "number") && !cells.some(isTotalLabel);
  const body = rows.slice(first, first + rows.slice(first, end).findLastIndex(hasValue) + 1);
  if (body.length === 0) return undefined;

  // A column with one cell, such as the title of an axis, is outside the table, unless it has a name.
  const column = (at: number): string[] => body.map(({ cells }) => cells[at] ?? "");
  const isUsed = (at: number): boolean =>
    column(at).filter(Boolean).length > (at < numbers[0] && body.length > 2 ? 1 : 0);
  let left = numbers[0];
  let right = numbers[0];
  while (left > 0 && isUsed(left - 1)) left--;
  while (isUsed(right + 1) || (rows[first - 1]?.cells[right + 1] && isUsed(right + 2))) right++;
  const words =
    indices(right - left).findLastIndex(
      (at) => left + at < numbers[0] && mostlyWords(column(left + at)),
    ) + 1;

  const above = (count: number): string[] =>
    indices(right - left + 1).map((at) => rows[first - count]?.cells[left + at] ?? "");
  const values = (cells: string[]): string[] => cells.slice(Math.max(words, 1));
  const skipped = Number(above(1).some(Boolean) && !values(above(1)).some(Boolean) && first > 2);
  const names = above(1 + skipped);
  let count = values(names).filter(Boolean).length * 2 >= values(names).length ? 1 + skipped : 0;
  while (count > 0 && count <= MOST_UPPER_ROWS && isUpperRow(above(count + 1), above(count), words))
    count++;
  if (count === 2 && skipped) count = 0;
  const groups = count > 1 ? values(above(2 + skipped)) : [];
  const isSeries =
    count > 0 &&
    values(names).every((name) => !name || kindOf(name) === "number" || isTotalLabel(name)) &&
    risesInGroups(values(names), groups);
  const isWords = mostlyWords(values(names)) || values(names).some((name) => isProse(name));
  if (
    (count > 0 && !isSeries && !isWords) ||
    (isNumbered && !isSeries) ||
    (count === 0 && body[0].cells.length <= right)
  )
    return undefined;
  const isKeyed =
    isNumbered || (count > 0 && isMonotone(numbersIn(column(left))) && body.length > 2);
  const corner = count > 0 ? names.findIndex(Boolean) : 0;
  const bottom = isOpen && body.at(-1) === rows.at(-1) ? Infinity : body.at(-1)!.line;
  return {
    top: rows[first - count].line,
    bottom,
    left,
    right,
    headerRows: count,
    labels: Math.max(words, corner, Number(isKeyed)),
  };
}

/** Whether a row names groups of the columns that the row below names, or names those that it does not. */
function isUpperRow(row: string[], below: string[], labels: number): boolean {
  const [groups, names] = [row, below].map((cells) => cells.slice(Math.max(labels, 1)));
  const numbers = numbersIn([...new Set(groups)]);
  if (!groups[0] || (numbers.length > 0 && !isYears(numbers))) return false;
  const spans = groups.some((group, at) => at > 0 && (group === "" || group === groups[at - 1]));
  const isNeeded = names.includes("") || (row[0] !== "" && below[0] === "");
  return isNeeded || (spans && new Set(groups.filter(Boolean)).size > 1);
}

/** Sets of options that may give a table, none of which goes against those that the user gave. */
function spellingsOf(
  box: TableBox,
  skip: number,
  isFirstTable: boolean,
  reading: Reading,
): ReadOptions[] {
  const { options, recordColumns } = reading;
  const hasHeader = (options.header ?? options.headerRows) !== undefined;
  const rows = hasHeader ? {} : { headerRows: box.headerRows };
  const labelsFrom = (left: number): ReadOptions =>
    recordColumns || (options.labelColumns ?? options.rowLabels) !== undefined || box.labels === 0
      ? {}
      : {
          labelColumns: indices(box.labels)
            .map((at) => left + at + 1)
            .join(),
        };
  const inPlace = [rows, labelsFrom(box.left), { ...rows, ...labelsFrom(box.left) }];
  const range = rangeText(box);
  const moved = [
    { skip, ...rows },
    { skip, ...inPlace[2] },
    { range, ...rows },
    { range, ...rows, ...labelsFrom(0) },
  ];
  const mayMove = isFirstTable && !reading.range;
  const all = mayMove ? [...(skip > 0 ? [{ skip }] : []), ...inPlace, ...moved] : inPlace;
  return all.filter((settings) => Object.keys(settings).length > 0);
}
