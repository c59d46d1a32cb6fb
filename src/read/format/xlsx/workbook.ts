import { memoize } from "../../../memo/memoize.ts";
import { countNamed } from "../../cell/names.ts";
import type { ByteInput, Seekable } from "../../input/source.ts";
import { openMember, type ZipMember } from "../../input/zip.ts";
import { pick } from "../../pick.ts";
import { columnLetters } from "../../range.ts";
import type { Reading } from "../../reading.ts";
import { inBatches, type RawTable } from "../../table.ts";
import { meaningOf } from "./number-format.ts";
import { RichText, SheetCells, type WorkbookParts } from "./sheet.ts";
import { isTrue, unescaped, visitXml, type XmlAttributes } from "./xml.ts";

const MOST_BYTES = 256 * 2 ** 20;
/** How many rows of each sheet are looked at to choose one. */
const FIRST_ROWS = 200;

/** Opens a part of the workbook by its path. */
type PartOpener = (path: string) => ByteInput;

/** One sheet of an Excel workbook, whose layout is that of ECMA-376 part 1, section 18. */
export async function workbookTable(
  file: Seekable,
  members: ZipMember[],
  reading: Reading,
): Promise<RawTable> {
  reading.note("Format", "Excel workbook");
  reading.unit = "row";
  reading.forbid(["inputFormat", "encoding", "delimiter"], "this is a workbook", {
    inputFormat: "xlsx",
  });
  const xml = members.filter(({ name }) => /\.(?:xml|rels)$/.test(name));
  if (xml.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
    const advice = "Save the sheet as CSV, which is streamed.";
    reading.fail({}, `the workbook unpacks to over the limit of 256 MiB. ${advice}`, "limit");
  }
  const byPath = new Map(members.map((member) => [member.name.toLowerCase(), member]));
  const open: PartOpener = (path) => {
    const member = byPath.get(path.toLowerCase());
    if (!member) throw new Error(`it lacks ${path}`);
    return openMember(file, member, reading);
  };
  const sheet = await reading.parse("the workbook", () => chosenSheet(open, reading));
  warnOfSheet(sheet, reading);
  const { rows, width, range, durations, hasPercentCells } = sheet;
  const rowAt = (index: number) => ({
    cells: Array.from({ length: width }, (_, at) => rows[index]?.[at] ?? ""),
    line: range.top + index,
  });
  return { rows: () => inBatches(rows.length, rowAt), isSheet: true, durations, hasPercentCells };
}

async function chosenSheet(open: PartOpener, reading: Reading): Promise<SheetCells> {
  const links = await elements(open("xl/_rels/workbook.xml.rels"));
  const pathOf = ({ Target = "" }: XmlAttributes): string =>
    Target[0] === "/" ? Target.slice(1) : `xl/${Target}`;
  const linksTo = (type: string) =>
    links("Relationship").filter(({ Type }) => Type?.endsWith(`/${type}`));
  const book = await elements(open("xl/workbook.xml"));
  const [strings, styles] = ["sharedStrings", "styles"].map((type) => linksTo(type).map(pathOf)[0]);
  const parts: WorkbookParts = {
    strings: strings ? await sharedStrings(open(strings)) : [],
    meanings: styles ? await styleMeanings(open(styles)) : [],
    isFrom1904: book("workbookPr").some(({ date1904 }) => isTrue(date1904)),
  };
  const paths = new Map(linksTo("worksheet").map((link) => [link.Id, pathOf(link)]));
  const sheets = [];
  const seen = new Set<string>();
  for (const sheet of book("sheet")) {
    const path = paths.get(Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1]);
    if (path === undefined || seen.has(path)) continue;
    seen.add(path);
    const isChoosing = reading.table === undefined && paths.size > 1;
    const merit = isChoosing
      ? meritOf(await new SheetCells(parts, reading).read(open(path), FIRST_ROWS), reading)
      : 0;
    const isHidden = /hidden/i.test(sheet.state ?? "");
    sheets.push({ name: unescaped(sheet.name ?? ""), path, merit: isHidden ? merit * 0.9 : merit });
  }
  if (sheets.length === 0) reading.fail({}, "the workbook has no sheet.");
  return new SheetCells(parts, reading).read(open(pick("sheet", sheets, reading).path));
}

/** Reads a small part, and gives a function that lists its elements of some name. */
async function elements(xml: ByteInput): Promise<(name: string) => XmlAttributes[]> {
  const all: [string, XmlAttributes][] = [];
  await visitXml(xml, { open: (...element) => all.push(element) });
  return (wanted) => all.filter(([name]) => name === wanted).map(([, attributes]) => attributes);
}

async function sharedStrings(xml: ByteInput): Promise<string[]> {
  const strings: string[] = [];
  const runs = new RichText();
  await visitXml(xml, {
    open: (name) => runs.open(name),
    close: (name, text) => (name === "si" ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}

async function styleMeanings(xml: ByteInput): Promise<WorkbookParts["meanings"]> {
  const codes = new Map<string, string>();
  const ids: string[] = [];
  // Named styles and conditional formats use the same elements, but cells refer only to these lists.
  let list = "";
  await visitXml(xml, {
    open(name, { numFmtId = "0", formatCode = "" }) {
      if (name === "numFmt" && list === "numFmts") codes.set(numFmtId, unescaped(formatCode));
      if (name === "xf" && list === "cellXfs") ids.push(numFmtId);
      if (/^(?:numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
    },
  });
  return ids.map(memoize((id) => meaningOf(id, codes.get(id))));
}

/** Ranks a sheet, so that a cover or a list of contents gives way to one with the table that is wanted. */
function meritOf({ rows, width }: SheetCells, { recordColumns }: Reading): number {
  const first = Object.values(rows).slice(0, FIRST_ROWS);
  if (recordColumns)
    return Math.max(
      0,
      ...first.map((row) => countNamed(Object.values(row).map(String), recordColumns)),
    );
  const counts = first
    .map((row) => row.filter((cell) => typeof cell === "number").length)
    .filter(Boolean);
  const isTable = counts.some((count) => count > 1) || counts.length > 3;
  return isTable ? 2 : Number(counts.length > 0 || width > 1);
}

function warnOfSheet({ hasBareFormula, hidden, range }: SheetCells, reading: Reading): void {
  if (hasBareFormula) {
    const cause = "some formulas have no saved value, and were read as missing.";
    reading.warn({}, `${cause} Open the workbook and save it again.`);
  }
  const columns = [...hidden.columns].sort((a, b) => a - b).slice(0, 20);
  if (
    columns.length > 0 &&
    (reading.options.columns ?? reading.options.drop ?? reading.recordColumns) === undefined
  ) {
    const drop = columns.map((at) => at - range.left + 1).join();
    const advice = reading.advice("To do without them, drop them", { drop });
    reading.warn(
      {},
      `hidden columns were read too: ${columns.map(columnLetters).join(", ")}. ${advice}`,
    );
  }
  const [line] = hidden.rows;
  if (line)
    reading.warn({ line }, `this row is hidden. All ${hidden.rows.size} such rows were read too.`);
}
