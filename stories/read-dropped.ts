import Papa from "papaparse";
import type { Grid, GridInput } from "../src/index.ts";

const ADVICE = "For any other file, drop the output of: fairheat inspect FILE --json";

/** A JSON grid or a plain CSV matrix. `readGrid` knows many more forms, but needs Node. */
export async function readDropped(file: File): Promise<GridInput> {
  const text = await file.text();
  if (/^\s*[[{]/.test(text)) return JSON.parse(text) as GridInput;
  const rows = Papa.parse<string[]>(text, { skipEmptyLines: "greedy" }).data;
  if (rows.length === 0) throw new Error(`The file is empty. ${ADVICE}`);
  const isText = (cell: string): boolean => Number.isNaN(Number(cell));
  const hasLabels = rows.slice(1).some(([first]) => isText(first));
  const hasHeader = rows[0].slice(1).some(isText) || (hasLabels && rows[0][0] === "");
  const body = rows.slice(hasHeader ? 1 : 0);
  const cellsOf = (row: string[]): string[] => row.slice(hasLabels ? 1 : 0);
  const values = body.flatMap(cellsOf).map((cell) => {
    if (isText(cell)) throw new Error(`"${cell}" is not a number. ${ADVICE}`);
    return cell.trim() === "" ? null : Number(cell);
  });
  return {
    width: cellsOf(rows[0]).length,
    height: body.length,
    values,
    rowLabels: hasLabels ? body.map(([label]) => label) : undefined,
    columnLabels: hasHeader ? cellsOf(rows[0]) : undefined,
  } satisfies Grid;
}
