import { show } from "../../../error/show.ts";
import type { Grid } from "../../../grid/grid.ts";
import { latin1 } from "../../input/bytes.ts";
import { allBytes, type Seekable } from "../../input/source.ts";
import { refuseTextOptions } from "../../input/text.ts";
import { openMember, type ZipMember } from "../../input/zip.ts";
import type { Reading } from "../../reading.ts";
import { readArray, withMissing } from "./npy.ts";

/** Reads a matrix that `scipy.sparse.save_npz` saved. A cell that is not listed is 0. */
export async function readSparse(
  file: Seekable,
  members: ZipMember[],
  reading: Reading,
): Promise<Grid> {
  reading.expectMatrix("a sparse SciPy array");
  refuseTextOptions(reading);
  reading.forbid(["inputFormat", "decimal"], "this is a sparse SciPy array", {
    inputFormat: "npz",
    decimal: ".",
  });
  const damaged = (cause: string): never =>
    reading.fail({}, `the sparse matrix is damaged: ${cause}.`);
  const open = (name: string) =>
    openMember(
      file,
      members.find((member) => member.name === `${name}.npy`) ?? damaged(`it has no ${name}`),
      reading,
    );
  const numbers = async (name: string): Promise<Float64Array> =>
    Float64Array.from<number | bigint>((await readArray(open(name), reading)).values, Number);

  const format = latin1((await allBytes(open("format"), reading)).subarray(-12))
    .replaceAll("\0", "")
    .slice(-3);
  if (!["csr", "csc", "coo"].includes(format)) {
    reading.fail({}, `the sparse format ${show(format)} is not read. Save it after .tocsr().`);
  }
  const shape = await numbers("shape");
  if (shape.length !== 2 || !shape.every((size) => Number.isInteger(size) && size >= 0))
    damaged("its shape is not two sizes");
  const [height, width] = shape;
  reading.checkSize({}, width, height);
  const data = await numbers("data");
  const [outer, inner] =
    format === "coo"
      ? [await numbers("row"), await numbers("col")]
      : [linesOf(await numbers("indptr"), data.length), await numbers("indices")];
  const [rows, columns] = format === "csc" ? [inner, outer] : [outer, inner];
  const values = new Float64Array(width * height);
  for (const [i, value] of data.entries()) {
    if (!(rows[i] >= 0 && rows[i] < height && columns[i] >= 0 && columns[i] < width))
      damaged("an entry lies outside it");
    values[rows[i] * width + columns[i]] += value;
  }
  return { width, height, values: withMissing(values, reading.options.na) };
}

/** The row or column of each entry, from where each row or column starts. */
function linesOf(starts: Float64Array, count: number): Float64Array {
  let line = 0;
  return new Float64Array(count).map((_, entry) => {
    while (entry >= starts[line + 1]) line++;
    return line;
  });
}
