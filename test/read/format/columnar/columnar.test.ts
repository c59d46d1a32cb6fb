import { readFileSync } from "node:fs";
import { tableFromArrays, tableToIPC } from "@uwdata/flechette";
import { describe, expect, test } from "vitest";
import { readGrid } from "../../../../src/node/read-grid.ts";
import { dataset, datasetJson } from "../../../datasets.js";
import { fixture, read } from "../../read.ts";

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
describe.each(["types.parquet", "types.arrow"])("in %s", (name) => {
  test.each([
    ["time_s", "09:30|"],
    ["time_ms", "00:00:01.5|23:59"],
    ["time_ns", "00:00:00.000000001|01:00"],
    ["duration_s", "-00:01:30|36:00"],
    ["duration_ns", "00:00:01|00:01"],
    ["date64", "2024-01-31|1969-12-31"],
    ["stamp_s", "2024-01-31|2024-01-31 01:00"],
    ["days", "2024-01-31|2024-02-01"],
    ["Y", "2024|1969"],
    ["Q", "2024Q1|1969Q4"],
    ["M", "2024-01|1969-12"],
    ["W", "2024-01-29|1969-12-15"],
    ["W-WED", "2024-01-25|1969-12-11"],
    ["D", "2024-01-31|1969-12-15"],
    ["h", "2024-01-31 05:00|1969-12-15"],
  ])("the column %s labels rows and records as %s", async (column, labels) => {
    const wide = await read(written(name), { labelColumns: column, columns: "n" });
    const records = await read(written(name), { x: "n", y: { field: column, order: "seen" } });
    expect(wide.rows.join("|")).toBe(labels);
    expect(records.rows.join("|").replace("(blank)", "")).toBe(labels);
  });

  test("a decimal is the nearest double, and a duration keeps its own unit", async () => {
    expect((await read(written(name), { columns: "cents..wider,duration_s" })).cells).toEqual([
      [1.36, 8.41, 4.35, -90],
      [-1.14, Number("-123456789.123456789012345678"), null, 129_600],
    ]);
  });
});

test("pandas' levels of columns give groups", async () => {
  expect(await readGrid(written("levels.parquet"))).toMatchObject({
    columnLabels: ["2020", "2021", "2020", "2021"],
    xAxis: { groups: ["sold", "sold", "grown", "grown"] },
  });
});

test("an Arrow stream from before version 0.15 is refused as such", async () => {
  await expect(read(written("legacy.arrows"))).rejects.toThrow("before version 0.15");
});

test("big-endian Arrow is refused as such", async () => {
  const bytes = Buffer.from(tableToIPC(tableFromArrays({ n: [1, 2] }), { format: "stream" }));
  const follow = (at) => at + bytes.readInt32LE(at);
  const entryOf = (table, field) => table - bytes.readInt32LE(table) + 4 + 2 * field;
  const fieldOf = (table, field) => table + bytes.readInt16LE(entryOf(table, field));
  const schema = follow(fieldOf(follow(8), 2));
  // The byte order is absent, which means 0. Point it at the count of the fields, which is 1.
  bytes.writeInt16LE(follow(fieldOf(schema, 1)) - schema, entryOf(schema, 0));
  await expect(read(bytes)).rejects.toThrow("big-endian");
});
