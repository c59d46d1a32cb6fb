import { show } from "../../error/show.ts";
import type { Axis } from "../../grid/axis.ts";
import type { Grid } from "../../grid/grid.ts";
import { PagedArray } from "../../shape/records/paged-array.ts";
import { CellReader } from "../cell/cell-reader.ts";
import type { TextInput } from "../input/text.ts";
import type { Reading } from "../reading.ts";
import { spacedRows } from "./delimited/delimited.ts";

const KEY = /^(?:ncols|nrows|[xy]ll(?:corner|center)|cellsize|d[xy]|nodata_value)$/i;
const DEFAULT_NO_DATA = "-9999";

/** Reads an ESRI ASCII raster. Its header gives the axes, with north on top. */
export async function readEsri(text: TextInput, reading: Reading): Promise<Grid> {
  reading.expectMatrix("an ESRI ASCII grid");
  const lines = text.head.split("\n", 10).map((line) => line.trim().split(/\s+/));
  const entries = lines.filter(([key]) => KEY.test(key));
  const header = new Map(
    entries.map(([key, value = ""]) => [key.toLowerCase(), value.replace(",", ".")]),
  );
  const numberOf = (isSound: (value: number) => boolean, ...keys: string[]): number => {
    const key = keys.find((each) => header.has(each)) ?? keys[0];
    const value = Number(header.get(key) || NaN);
    if (Number.isFinite(value) && isSound(value)) return value;
    reading.fail(
      {},
      `the ESRI ASCII header has no usable ${key}: it is ${show(header.get(key) ?? "")}.`,
    );
  };
  const [width, height] = ["ncols", "nrows"].map((key) =>
    numberOf((count) => count > 0 && Number.isInteger(count), key),
  );
  reading.checkSize({}, width, height);
  const extentOf = (axis: "x" | "y", count: number): [number, number] => {
    const step = numberOf((size) => size > 0, "cellsize", `d${axis}`);
    const start =
      numberOf(() => true, `${axis}llcorner`, `${axis}llcenter`) -
      (header.has(`${axis}llcorner`) ? 0 : step / 2);
    return [start, start + count * step];
  };
  const [west, east] = extentOf("x", width);
  const [south, north] = extentOf("y", height);
  const [xAxis, yAxis]: Axis[] = [{ extent: [west, east] }, { extent: [north, south] }];

  const decimal = text.head.includes(",") ? "," : ".";
  const reader = new CellReader(reading, {
    decimal,
    missing: [header.get("nodata_value") ?? DEFAULT_NO_DATA],
  });
  const cells = new PagedArray(NaN);
  let count = 0;
  // The values run on regardless of lines, which some writers wrap.
  for await (const rows of spacedRows(text, reading)) {
    for (const { cells: words, line } of rows) {
      if (count === 0 && KEY.test(words[0])) continue;
      if (count + words.length > width * height)
        reading.fail({ line }, `there are more values than the header's ${height} x ${width}.`);
      for (const word of words) cells.set(count++, reader.number(word, { line }));
    }
  }
  if (count < width * height)
    reading.fail(
      {},
      `the file is cut short: ${height} x ${width} cells need ${width * height} values, not ${count}.`,
    );
  const values = new Float64Array(count).map((_, at) => cells.get(at));
  cells.release();
  return { width, height, values, xAxis, yAxis };
}
