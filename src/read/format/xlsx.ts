import readWorkbook from "read-excel-file/universal";
import { timeLabel } from "../../time/names.ts";
import { utf8 } from "../input/bytes.ts";
import { allBytes, type Seekable } from "../input/source.ts";
import { openMember, type Member } from "../input/zip.ts";
import { pick } from "../pick.ts";
import type { Reading } from "../reading.ts";
import { inBatches, type Table } from "../table.ts";

/** The library holds every sheet whole, as text and then as cells. */
const LIMIT = { bytes: 256 * 2 ** 20, cells: 2 ** 24 };
/** A spreadsheet holds a time of day as a date before this. */
const FIRST_DAY = Date.UTC(1900, 0, 1);

/** One sheet of an Excel workbook. A formula gives the value that was saved with it. */
export async function workbookTable(
  file: Seekable,
  members: Member[],
  reading: Reading,
): Promise<Table> {
  await screen(
    file,
    members.filter(({ name }) => /\.(?:xml|rels)$/.test(name)),
    reading,
  );
  const sheets = await reading.parse("the workbook", async () =>
    readWorkbook((await file.slice(0, file.size)).slice().buffer),
  );
  if (sheets.length === 0) reading.fail({}, "the workbook has no sheet.");
  const parts = sheets.map(({ sheet, data = [] }) => ({
    name: String(sheet),
    data,
    merit: meritOf(data, reading),
  }));
  reading.note("Format", "Excel workbook");
  const { data } = pick("sheet", parts, reading);
  reading.unit = "row";
  const rowAt = (index: number) => ({ cells: data[index].map(cellOf), line: index + 1 });
  return { rows: () => inBatches(data.length, rowAt), mergesCells: true };
}

/** A cover or a list of contents gives way to the first sheet that holds a table of what is wanted. */
function meritOf(rows: unknown[][], { plan }: Reading): number {
  const first = rows.slice(0, 200);
  if (plan)
    return Math.max(0, ...first.map((row) => plan.matches(row.map((cell) => String(cell ?? "")))));
  const counts = first
    .map((row) => row.filter((cell) => typeof cell === "number").length)
    .filter(Boolean);
  const isTable = counts.some((count) => count > 1) || counts.length > 3;
  return isTable ? 2 : Number(counts.length > 0 || rows.some((row) => row.length > 1));
}

function cellOf(value: unknown): unknown {
  if (!(value instanceof Date)) return value ?? "";
  if (!(Math.abs(+value) < 2.5e14)) return "#NUM!";
  // Fractions of a day are inexact, and 13:00 must not become 12:59:59.999.
  const nearest = Math.round(+value / 1000) * 1000;
  const time = Math.abs(nearest - +value) <= 1 ? nearest : +value;
  return time < FIRST_DAY
    ? new Date(time).toISOString().slice(11, time % 60_000 ? 19 : 16)
    : timeLabel(time);
}

/** Checks sizes and checksums, which the library takes on trust, and looks for formulas never run. */
async function screen(file: Seekable, members: Member[], reading: Reading): Promise<void> {
  const advice = "Save the sheet as CSV, which is streamed.";
  if (members.reduce((sum, { size }) => sum + size, 0) > LIMIT.bytes) {
    reading.fail({}, `the workbook unpacks to over the limit of 256 MiB. ${advice}`, "limit");
  }
  let [cells, hasBareFormula] = [0, false];
  for (const member of members) {
    const xml = utf8(await allBytes(openMember(file, member, reading), reading));
    if (!xml.includes("sheetData")) continue;
    hasBareFormula ||= /<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/.test(
      xml.replace(/ t="str"><f>[^<]*<\/f>/g, ""),
    );
    if ((cells += spannedCells(xml)) > LIMIT.cells) {
      reading.fail(
        {},
        `the workbook's sheets span over the limit of ${LIMIT.cells} cells. ${advice}`,
        "limit",
      );
    }
  }
  if (hasBareFormula) {
    reading.warn(
      {},
      "some formulas have no saved value, and were read as missing. Open the workbook and save it again.",
    );
  }
}

/** How many cells the library will make of a sheet: it pads every row as far as the widest. */
function spannedCells(xml: string): number {
  let [width, height] = [1, 0];
  for (const [, letters, digits, close] of xml.matchAll(
    /\sr\s{0,9}=\s{0,9}["']([A-Za-z]{0,9})([^"'<]{1,30})["'](?:[^<>]{0,99}(\/>))?/g,
  )) {
    height = Math.max(height, Number(digits) || 0);
    // A cell that is only styled makes no row wider.
    if (close) continue;
    let column = 0;
    for (const letter of letters.toUpperCase()) column = column * 26 + letter.charCodeAt(0) - 64;
    width = Math.max(width, column);
  }
  return width * height;
}
