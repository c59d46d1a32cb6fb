import { cellText, extentOf } from "../cell/cell.ts";
import { columnsNamed, entriesOf } from "../cell/names.ts";
import { peek } from "../input/peek.ts";
import type { TextInput } from "../input/text.ts";
import type { Reading } from "../reading.ts";
import type { Row, RawTable } from "../table.ts";
import { rowsOf } from "./delimited/delimited.ts";

/** A gene table in the Broad Institute's GCT format, of version 1.2 or 1.3. */
export async function gctTable(text: TextInput, reading: Reading): Promise<RawTable> {
  reading.note("Format", "GCT");
  const isContent = ({ cells }: Row<string>): boolean =>
    extentOf(cells) > 0 && !/^#1\.\d$/.test(cells[0]);
  const top: Row<string>[] = [];
  const [, all] = await peek(rowsOf(text, "\t", {}, reading), (rows) => {
    top.push(...rows.filter(isContent));
    return top.length > 1 && !(top.length < 2 + Number(top[0].cells[3]));
  });
  const sizes = top[0]?.cells.filter((cell) => cell.trim() !== "") ?? [];
  if (
    top.length < 2 ||
    ![2, 4].includes(sizes.length) ||
    !sizes.every((size) => /^\d+$/.test(size.trim()))
  ) {
    reading.fail(
      { line: top[0]?.line },
      "a GCT file must give its numbers of rows and columns, and then its header.",
    );
  }
  // Version 1.2 has one column of descriptions, and no rows that describe the samples.
  const [height, samples, rowTraits = 1, columnTraits = 0] = sizes.map(Number);
  reading.checkSize({ line: top[0].line }, samples, height);
  const width = 1 + rowTraits + samples;
  const [, header, ...described] = top.slice(0, 2 + columnTraits);
  const checkWidth = ({ cells, line }: Row<string>): void => {
    if (cells.length >= width && extentOf(cells) <= width) return;
    reading.fail(
      { line },
      `the GCT header promises ${width} fields in a row, and this one has ${cells.length}.`,
    );
  };
  [header, ...described].forEach(checkWidth);
  const asked = entriesOf(reading.options.tracks, []);
  const traits = new Map(described.map(({ cells }) => [cellText(cells[0]), cells.map(cellText)]));
  const unasked = [...traits.keys()].filter((title) => columnsNamed(asked, title).length === 0);
  for (const title of unasked) traits.delete(title);
  if (unasked.length > 0) {
    const advice = reading.advice("To draw one, name it", { tracks: unasked[0] });
    reading.omit(
      {},
      `${unasked.length} of the rows that describe the samples were left out. ${advice}`,
    );
  }

  async function* rows(): AsyncGenerator<Row[]> {
    let count = 0;
    for await (const batch of all) {
      const body = batch.filter(
        (row) => row.line > (described.at(-1) ?? header).line && isContent(row),
      );
      body.forEach(checkWidth);
      count += body.length;
      yield body;
    }
    if (count !== height)
      reading.fail(
        {},
        `the GCT file is damaged or cut short: it promises ${height} rows, and has ${count}.`,
      );
  }
  const names = header.cells.slice(0, width).map(cellText);
  return {
    schema: { width, names, labels: [0], firstValue: width - samples, traits },
    rows,
    decimal: ".",
  };
}
