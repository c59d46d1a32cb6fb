import { indices } from "../../grid/lines.ts";
import type { ReadOptions } from "../options.ts";
import { rangeText } from "../range.ts";
import type { Reading } from "../reading.ts";
import { asText, hasNumber, isFilled, type TextRow } from "../region/sample.ts";
import type { Row } from "../table.ts";
import type { Evidence } from "./evidence.ts";
import { tableBoxes, type TableBox } from "./table-box.ts";

/** A place where a table may lie. */
export interface LikelyLayout extends TableBox {
  hint: string;
  /** Options that may read it, the fewest first. The last leave nothing to guess. */
  spellings: ReadOptions[];
}

/** Where tables may lie: those with a header first, and then the larger. */
export function likelyLayouts(
  evidence: Evidence,
  seen: readonly Row[],
  reading: Reading,
): LikelyLayout[] {
  const numbered = evidence.numbered(seen);
  const rows = numbered.filter(isFilled).map(asText);
  const goesOn = ({ bottom }: TableBox): boolean =>
    !evidence.isComplete && bottom === rows.at(-1)!.line;
  const boxes = tableBoxes(rows).map((box) => (goesOn(box) ? { ...box, bottom: Infinity } : box));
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
    const isInPlace = reading.range || !evidence.isFirstTable;
    const hint = `If the table ${isInPlace ? "has another header" : `is in ${rangeText(box)}`}, say so`;
    return spellings.length > 0 ? { ...box, spellings, hint } : [];
  });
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
  const mayLabel =
    !recordColumns && box.labels > 0 && (options.labelColumns ?? options.rowLabels) === undefined;
  const listFrom = (left: number): number[] => indices(box.labels).map((at) => left + at + 1);
  const labelsFrom = (left: number): ReadOptions =>
    mayLabel ? { labelColumns: listFrom(left).join() } : {};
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
