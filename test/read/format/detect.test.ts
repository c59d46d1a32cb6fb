import { createReadStream, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readGrid } from "../../../src/node/read-grid.ts";
import { rowsOf } from "../../shape/rows.ts";
import { fixture, read } from "../read.ts";

// fixtures/written/write.py has the values that these files were saved from.
const written = (name) => readFileSync(fixture(`written/${name}`));

const cities = {
  cells: [
    [0, 1200, 35.5],
    [7, null, 10_000],
    [3, 48, 2],
  ],
  rows: ["Zürich", "São Paulo", "Köln"],
  columns: ["Jan", "Feb", "Mar"],
};

test.each([
  ...[".csv.gz", ".zip", ".xlsx", "-table.json"],
  ...["snappy", "gzip", "zstd", "brotli", "lz4"].map((codec) => `-${codec}.parquet`),
  ...["uncompressed", "lz4", "zstd"].map((codec) => `-${codec}.arrow`),
])(
  "cities%s, which pandas saved, reads back cell for cell, as bytes and as a stream",
  async (ending) => {
    expect(await read(written(`cities${ending}`))).toEqual(cities);
    const stream = createReadStream(fixture(`written/cities${ending}`), { highWaterMark: 100 });
    expect(rowsOf(await readGrid(stream))).toEqual(cities.cells);
  },
);

test.each(["levels.csv", "levels.xlsx"])(
  "%s has both of pandas' levels on both sides",
  async (name) => {
    const grid = await readGrid(written(name));
    expect({ ...grid, values: [...grid.values] }).toMatchObject({
      values: Array.from({ length: 16 }, (_, i) => (i * 7) % 16),
      rowLabels: ["north tea", "north rice", "south tea", "south rice"],
      columnLabels: ["2020", "2021", "2020", "2021"],
      xAxis: { groups: ["sold", "sold", "grown", "grown"] },
    });
  },
);

test.each([
  ...[
    "arrays.npz",
    "packed.npz",
    "dense.mtx",
    "sparse.mtx",
    "sparse-csr.npz",
    "sparse-csc.npz",
    "sparse-coo.npz",
  ].map((name) => [name, "0,1.5,0;-2,0,4"]),
  ["symmetric.mtx", "1,1,2;1,1,3;2,3,1"],
  ["skew.mtx", "0,-1,-2;1,0,-3;2,3,0"],
  ["pattern.mtx", "0,0,0;1,0,0;1,1,0"],
])("%s, which NumPy or SciPy saved, is %s", async (name, expected) => {
  expect((await read(written(name))).cells.join(";")).toBe(expected);
});

describe("text formats", () => {
  test("an ESRI grid's header gives its axes, by corners or by centres", async () => {
    const text = "NCOLS 3\nNROWS 2\nXLLCENTER 10\nYLLCENTER -4\nCELLSIZE 2\n1 2\n3 4 5.125\n6\n";
    expect(await readGrid(Buffer.from(text))).toEqual({
      width: 3,
      height: 2,
      values: Float64Array.of(1, 2, 3, 4, 5.125, 6),
      xAxis: { extent: [9, 15] },
      yAxis: { extent: [-1, -5] },
    });
  });

  test("GCT 1.3 gives tracks on request", async () => {
    const text = "#1.3\n2\t2\t1\t1\nid\tarm\tS1\tS2\ndose\tna\t5\t10\n7\t17\t1\t2\n8\t8\t3\t4\n";
    expect(await readGrid(Buffer.from(text), { tracks: ["arm", "dose"] })).toMatchObject({
      values: Float64Array.of(1, 2, 3, 4),
      rowLabels: ["7", "8"],
      tracks: [{ values: ["17", "8"] }, { values: ["5", "10"] }],
    });
  });

  test.each(["symmetric.mtx", "elevation.asc", "expression.gct", "prometheus-series.json"])(
    "%s reads the same gzipped",
    async (name) => {
      const bytes = readFileSync(fixture(`inputs/${name}`));
      expect(await read(gzipSync(bytes))).toEqual(await read(bytes));
    },
  );

  test.each([
    ["symmetric.mtx", "it has 3 of 4 entries"],
    ["elevation.asc", "need 12 values, not 8"],
    ["expression.gct", "it promises 2 rows, and has 1"],
  ])("%s without its last line is refused", async (name, message) => {
    const lines = readFileSync(fixture(`inputs/${name}`), "utf8").split("\n");
    await expect(read(lines.slice(0, -2).join("\n"))).rejects.toThrow(message);
  });
});
