import { seekable, type Input } from "../input/source.ts";
import { listMembers, openMember, type Member } from "../input/zip.ts";
import { pick } from "../pick.ts";
import type { Reading } from "../reading.ts";
import type { Content } from "./detect.ts";

type ReadFormat = (input: Input, name: string, reading: Reading) => Promise<Content>;

/** Reads a zip archive: a workbook, a sparse matrix of SciPy's, or else one of its files. */
export async function readArchive(
  input: Input,
  reading: Reading,
  readFormat: ReadFormat,
): Promise<Content> {
  const file = await seekable(input, reading);
  const members = (await listMembers(file, reading)).filter(
    ({ name }) => !/(?:^|\/)(?:\.|__MACOSX)/.test(name),
  );
  const has = (name: string): boolean => members.some((member) => member.name === name);
  if (has("xl/workbook.xml"))
    return (await import("./xlsx.ts")).workbookTable(file, members, reading);
  if (has("xl/workbook.bin") || has("content.xml") || has("[Content_Types].xml")) {
    reading.fail({}, "this kind of document is not read. Save the table as .xlsx or CSV.");
  }
  if (has("format.npy") && has("shape.npy") && has("data.npy")) {
    return (await import("./numpy/sparse.ts")).readSparse(file, members, reading);
  }
  if (members.length === 0) reading.fail({}, "the archive is empty.");
  // Beside an array lie its axes, and beside a download its notes: the largest is the one meant.
  const partOf = (member: Member) => ({
    name: member.name.replace(/\.npy$/, ""),
    merit: member.size,
    member,
  });
  const { member } = pick("member", members.map(partOf), reading);
  return readFormat(openMember(file, member, reading), member.name, reading);
}
