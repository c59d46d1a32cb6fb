import { createReadStream, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readGrid } from "../../src/node/read-grid.ts";
import { rowsOf } from "../shape/rows.ts";
import { dataset, datasetJson } from "../datasets.js";
import { fixture, read } from "./read.ts";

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

describe("workbooks", () => {
  test("the first sheet with a table is read, past a merged title, with dates and formulas", async () => {
    expect(await read(written("report.xlsx"))).toEqual({
      cells: [
        [1.5, 2, 3.5],
        [null, 4, 4],
      ],
      rows: ["2024-01-01", "2024-01-02"],
      columns: ["east", "west", "both"],
      warning: expect.stringMatching(/sheet "Rain" was read, and not "Shifts"/),
    });
  });

  test.each([
    ["shifts", ["09:00", "13:30"]],
    [3, ["09:00", "13:30"]],
    ["Shifts#2", ["x", "y"]],
  ])("table %j has the columns %j", async (table, columns) => {
    expect((await read(written("report.xlsx"), { table })).columns).toEqual(columns);
  });

  test("records come from the sheet that has their columns", async () => {
    const grid = await read(written("report.xlsx"), { x: "who", y: "09:00", value: "13:30" });
    expect(grid.columns).toEqual(["Ann", "Bo"]);
  });

  test("formulas that were never run are reported", async () => {
    expect((await read(written("never-calculated.xlsx"))).warning).toMatch(/no saved value/);
  });
});

describe("columnar files", () => {
  test.each(["log.parquet", "log.arrow"])(
    "%s keeps its zone, its categories and its gaps",
    async (name) => {
      const sums = [0, 1, 2, 3].map(() => Array(24).fill(null));
      for (let i = 0; i < 20_000; i++) {
        const hourInParis = (Math.floor(i / 60) + 1) % 24;
        if (i % 10 !== 9) sums[i % 3][hourInParis] += i % 7;
      }
      const options = {
        x: { field: "at", part: "hour" },
        y: "host",
        value: "ms",
        timeZone: "Europe/Paris",
      };
      expect(await read(written(name), options)).toMatchObject({
        cells: sums,
        rows: ["h0", "h1", "h2", "(blank)"],
      });
    },
  );

  test.each(["log.parquet", "log.arrow"])(
    "in %s, a time with no zone is taken as written",
    async (name) => {
      const grid = await read(written(name), {
        x: { field: "day", part: "date" },
        y: "host",
        timeZone: "America/Lima",
      });
      expect([grid.columns[0], grid.columns.length]).toEqual(["2024-01-01", 14]);
    },
  );

  test("flights in Arrow are those in JSON", async () => {
    const records = datasetJson("flights-200k.json");
    const { values } = await readGrid(dataset("flights-200k.arrow"), { columns: "delay,distance" });
    const differs = (record, i) =>
      values[2 * i] !== record.delay || values[2 * i + 1] !== record.distance;
    expect([values.length, records.findIndex(differs)]).toEqual([400_000, -1]);
  });

  test("a column of Parquet that is not needed is not decoded", async () => {
    const bytes = Buffer.from(written("cities-snappy.parquet")).fill(0xff, 8, 40);
    expect((await read(bytes, { x: "city", y: "Mar" })).columns).toEqual(cities.rows);
    await expect(read(bytes)).rejects.toThrow("the Parquet file is damaged");
  });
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

describe("tables within JSON", () => {
  const [first, second] = [
    '{"k": "a", "at": {"j": "p"}, "n": 1}',
    '{"k": "b", "at": {"j": "p"}, "n": 2}',
  ];

  test.each([
    `{"reply": {"count": 2, "data": {"items": [${first}, ${second}]}}}`,
    `[{"page": 1}, [${first}, ${second}]]`,
    `{"people": [{"k": "z", "age": 3}], "visits": [${first}, ${second}]}`,
    '{"unit": "mm", "hourly": {"k": ["a", "b"], "at.j": ["p", "p"], "n": [1, 2]}}',
  ])("%s holds the records", async (text) => {
    expect((await read(text, { x: "k", y: "at.j", value: "n" })).cells).toEqual([[1, 2]]);
  });

  test("table names a key by its path", async () => {
    const text = '{"a": {"small": [[1]], "large": [[1, 2], [3, 4]]}}';
    expect([
      (await read(text)).cells.length,
      (await read(text, { table: "a.small" })).cells,
    ]).toEqual([2, [[1]]]);
    await expect(read(text, { table: "a.smal" })).rejects.toThrow('Did you mean "a.small"?');
  });
});

describe("NumPy's missing values", () => {
  test.each([
    ["", [2n ** 60n + 1n, -1n, 0n]],
    ["-1", [2n ** 60n + 1n, null, 0n]],
    ["1152921504606846976", [2n ** 60n + 1n, -1n, 0n]],
    ["1152921504606846977", [null, -1, 0]],
  ])("with na %j, integers stay exact and zeros stay", async (mark, expected) => {
    expect((await read(written("wide-integers.npy"), { na: [mark] })).cells).toEqual([expected]);
  });
});

test.each([
  "cities.csv.gz",
  "cities.xlsx",
  "arrays.npz",
  "cities-snappy.parquet",
  "cities-lz4.arrow",
])("%s is refused when cut short", async (name) => {
  await expect(read(written(name).subarray(0, -30))).rejects.toThrow("damaged or cut short");
});

test("a changed byte in an archive fails its checksum", async () => {
  const bytes = Buffer.from(written("arrays.npz"));
  bytes[bytes.indexOf(Buffer.from(Float64Array.of(1.5).buffer))] ^= 1;
  await expect(read(bytes)).rejects.toThrow('"z.npy" is damaged');
});
