import { createReadStream, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readGrid } from "../../src/node/read-grid.ts";
import { rowsOf, totalOf } from "../shape/rows.ts";
import { dataset, datasetJson } from "../datasets.js";
import { fixture, read } from "./read.ts";

describe("sources", () => {
  const url = fixture("inputs/excel-unicode.txt");
  const bytes = readFileSync(url);

  test.each([
    ["a file URL", () => url],
    ["bytes", () => bytes],
    ["an ArrayBuffer", () => new Uint8Array(bytes).buffer],
    ["a Node stream of single bytes", () => createReadStream(url, { highWaterMark: 1 })],
    ["a web stream", () => new Blob([bytes]).stream()],
    ["a stream of text", () => Readable.from([bytes.toString("utf16le")])],
  ])("%s gives the grid", async (_, source) => {
    const grid = await readGrid(source());
    expect([grid.rowLabels![0], rowsOf(grid)[0]]).toEqual(["Zürich", [0, 1200, 35.5]]);
  });

  test("progress rises to the file's size", async () => {
    const calls: unknown[] = [];
    await readGrid(Buffer.from("1,2\n".repeat(20_000)), {
      onProgress: (...args) => calls.push(args),
    });
    expect(calls).toEqual([
      [65_536, 80_000],
      [80_000, 80_000],
    ]);
  });

  test("an endless stream is refused at maxCells, and closed", async () => {
    const endless = new Readable({ read: () => endless.push("1,2\n".repeat(1000)) });
    await expect(readGrid(endless, { maxCells: 100 })).rejects.toMatchObject({
      code: "limit",
      message: "input, line 51: the grid would be at least 2 x 51 cells, over the limit of 100.",
    });
    expect(endless.destroyed).toBe(true);
  });

  test.each([
    ["absent.csv", "absent.csv: cannot be read: no such file or directory."],
    [fixture("inputs"), /inputs: cannot be read/],
    [new URL("data:,1"), /must be a file: URL/],
    [42, /must be a path, bytes or a stream/],
    [Buffer.alloc(0), "input: the file is empty."],
    [Buffer.from(" \n,,\n"), "input: there is no data in it."],
    [gzipSync("1,2").subarray(0, -3), /gzip data is damaged or cut short/],
    [Buffer.from("PK\x03\x04..."), /workbook/],
  ])("source %# is refused with its cause", async (source, message) => {
    await expect(readGrid(source as never)).rejects.toThrow(message);
  });

  test.each([
    [{ headers: true }, /Did you mean "header"/],
    [{ x: "a" }, /needs both x and y/],
    [{ x: "a", date: "b" }, /in place of x, y/],
    [{ encoding: "klingon" }, /the name of an encoding/],
    [{ maxCells: 2 ** 29 }, /from 1 to 2\^28/],
    [{ sort: { rows: "size" } }, /unknown name "size"/],
  ])("the options %j are refused before the file is opened", async (options, message) => {
    await expect(readGrid("absent.csv", options as never)).rejects.toThrow(message);
  });
});

describe("encodings", () => {
  const text = ",a\nZürich €,1\n";
  const western = Buffer.from(",a\nZ\xfcrich \x80,1\n", "latin1");

  test.each([
    ["Windows-1252", western],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-8 with separate accents", Buffer.from(text.normalize("NFD"))],
  ])("%s is detected", async (_, bytes) => {
    expect((await read(bytes)).rows).toEqual(["Zürich €"]);
  });

  test("another code page asks for its name, and is read with it", async () => {
    const bytes = Buffer.from(",a\n\xcc\xee\xf1\xea\xe2\xe0,1\n", "latin1");
    await expect(read(bytes)).rejects.toThrow(/line 2: .*encoding: /);
    expect((await read(bytes, { encoding: "windows-1251" })).rows).toEqual(["Москва"]);
  });

  test("a stray byte far into UTF-8 is an error on its line", async () => {
    const bytes = Buffer.concat([Buffer.from(text + "b,2\n".repeat(30_000)), western.subarray(3)]);
    await expect(read(bytes)).rejects.toThrow(/line 30003: the text's encoding is mixed/);
  });

  test("characters, quotes and line ends survive wherever a block ends", async () => {
    for (let shift = 1; shift <= 13; shift++) {
      const file = `,${"a".repeat(shift)}\r\n${'"😀\r\n",1\r\n'.repeat(6000)}`;
      const { rows } = await read(file);
      expect([rows!.length, new Set(rows)]).toEqual([6000, new Set(["😀"])]);
      await expect(read(`${file}b,x`)).rejects.toThrow("line 12002,");
    }
  });
});

describe("real files", () => {
  test("a grid's extra keys are ignored", async () => {
    const { width, height, values } = datasetJson("annual-precip.json");
    const grid = await readGrid(dataset("annual-precip.json"));
    expect({ ...grid, values: [...grid.values] }).toEqual({ width, height, values });
  });

  test("routes pivot by airport", async () => {
    const options = { x: "destination", y: "origin", value: "count" };
    const grid = await readGrid(dataset("flights-airport.csv"), options);
    const [row, column] = [grid.rowLabels!.indexOf("ABE"), grid.columnLabels!.indexOf("ATL")];
    expect(rowsOf(grid)[row][column]).toBe(853);
  });

  test("200,000 flights all land in a bin", async () => {
    const grid = await readGrid(dataset("flights-200k.json"), {
      x: "distance",
      y: "delay",
      bin: true,
    });
    expect(totalOf(grid)).toBe(200_000);
  });

  test("four years of weather make four strips", async () => {
    const grid = await readGrid(dataset("seattle-weather.csv"), {
      date: "date",
      value: "temp_max",
    });
    expect([grid.height, rowsOf(grid)[6][0]]).toEqual([31, 12.8]);
  });

  test("county ids label the rows of unemployment rates", async () => {
    const grid = await readGrid(dataset("unemployment.tsv"));
    expect([grid.width, grid.rowLabels![0], grid.values[0]]).toEqual([1, "1001", 0.097]);
  });
});
