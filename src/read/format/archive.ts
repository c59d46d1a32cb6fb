import { seekable, type ByteInput } from "../input/source.ts";
import { listMembers, openMember, type ZipMember } from "../input/zip.ts";
import { pick } from "../pick.ts";
import type { Reading } from "../reading.ts";
import type { FileContent } from "../table.ts";

type ReadFormat = (input: ByteInput, name: string, reading: Reading) => Promise<FileContent>;

/** Reads a zip archive: a workbook, a sparse matrix of SciPy's, or else one of its files. */
export async function readArchive(
  input: ByteInput,
  reading: Reading,
  readFormat: ReadFormat,
): Promise<FileContent> {
  const file = await seekable(input, reading);
  const members = (await listMembers(file, reading)).filter(
    ({ name }) => !/(?:^|\/)(?:\.|__MACOSX)/.test(name),
  );
  const has = (name: string): boolean => members.some((member) => member.name === name);
  if (has("xl/workbook.xml"))
    return (await import("./xlsx/workbook.ts")).workbookTable(file, members, reading);
  if (has("xl/workbook.bin") || has("content.xml") || has("[Content_Types].xml")) {
    reading.fail({}, "this kind of document is not read. Save the table as .xlsx or CSV.");
  }
  if (has("format.npy") && has("shape.npy") && has("data.npy")) {
    return (await import("./numpy/sparse.ts")).readSparse(file, members, reading);
  }
  if (
    reading.options.inputFormat === "xlsx" &&
    !members.some(({ name }) => /\.xls[xm]$/i.test(name))
  )
    reading.fail({}, "this archive is not a workbook.");
  if (members.length === 0) reading.fail({}, "the archive is empty.");
  // The largest member is most likely the data, and the others its axes or notes.
  const partOf = (member: ZipMember) => ({
    name: member.name.replace(/\.npy$/, ""),
    merit: member.size,
    member,
  });
  const { member } = pick("member", members.map(partOf), reading);
  return readFormat(openMember(file, member, reading), member.name, reading);
}
