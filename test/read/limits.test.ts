import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { IMPORT_PEAK_MEMORY } from "../../scripts/peak-memory.js";
import { fixture, read } from "./read.ts";

const folder = mkdtempSync(join(tmpdir(), "fairheat-limits-"));
afterAll(() => rmSync(folder, { recursive: true }));

const written = (name) => readFileSync(fixture(`written/${name}`));

/** Reads files in a process with a small heap. Gives each outcome, and how much the peak memory grew. */
function readCapped(files, nodeFlags = []) {
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const script = `${IMPORT_PEAK_MEMORY}
    import { readGrid } from ${JSON.stringify(new URL("../../dist/node/index.js", import.meta.url))};
    const [outcomes, before] = [{}, process.memoryUsage().rss];
    for (const name of process.argv.slice(1)) {
      outcomes[name] = await readGrid(name).then((grid) => grid.values.length, (error) => error.code);
    }
    console.log(JSON.stringify({ outcomes, growth: peakMemory() - before }));`;
  const args = [
    ...nodeFlags,
    "--max-old-space-size=96",
    "--input-type=module",
    "-e",
    script,
    ...Object.keys(files),
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

function npy(shape, data = Buffer.alloc(0)) {
  const header = `{'descr': '<f8', 'fortran_order': True, 'shape': (${shape}), }`.padEnd(117);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\0\x76\0${header}\n`, "latin1"), data]);
}

function workbook(edit) {
  const sheet = "xl/worksheets/sheet1.xml";
  const { [sheet]: xml, ...parts } = unzipSync(written("cities.xlsx"));
  return Buffer.from(zipSync({ ...parts, [sheet]: strToU8(edit(Buffer.from(xml).toString())) }));
}

/** An archive whose directory gives its last member another size. */
function claiming(size, archive) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

/** A file in which the first run of some bytes has been replaced. */
function patched(name, from, to) {
  const bytes = Buffer.from(written(name));
  Buffer.from(to).copy(bytes, bytes.indexOf(Buffer.from(from)));
  return bytes;
}

test("files that claim or unpack to too much are refused, in little memory", () => {
  const piece = gzipSync(`# ${"-".repeat(1 << 15)}\n`.repeat(256));
  const rows = (count) => new Uint8Array(BigInt64Array.of(count, 0n).buffer);
  const limits = {
    "bomb.csv.gz": Buffer.concat(Array(200).fill(piece)),
    "thrice.gz": gzipSync(gzipSync(gzipSync("1,2"))),
    "huge.mtx": "%%MatrixMarket matrix coordinate real general\n100000 100000 1\n1 1 1\n",
    "huge.asc": "ncols 100000\nnrows 100000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1\n",
    "huge.gct": "#1.2\n100000\t100000\nName\tDescription\n",
    "huge.npz": zipSync({ "a.npy": npy("100000, 100000") }),
    "dense.npz": claiming(2e9, written("packed.npz")),
    "large.xlsx": claiming(3e8, workbook(String)),
    "far.xlsx": workbook((xml) =>
      xml.replace('r="D4"', 'r="XFD1048576"').replace('<row r="4"', '<row r="1048576"'),
    ),
    "long.arrow": patched("cities-uncompressed.arrow", rows(3n), rows(2n ** 31n)),
  };
  const damaged = {
    "short.mtx": "%%MatrixMarket matrix array real general\n16000 16000\n1\n",
    "short.asc": "ncols 16000\nnrows 16000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1\n",
    "short.npy.gz": gzipSync(npy("16000, 16000")),
    "understated.xlsx": claiming(10, workbook(String)),
    // The run that says that three values are present now says 134 million.
    "run.parquet": patched(
      "cities-snappy.parquet",
      [2, 0, 0, 0, 6, 1],
      [5, 0, 0, 0, 0x80, 0xff, 0xff, 0x7f],
    ),
  };
  const { outcomes, growth } = readCapped({ ...limits, ...damaged });
  const all = (files, code) => Object.fromEntries(Object.keys(files).map((name) => [name, code]));
  expect(outcomes).toEqual({ ...all(limits, "limit"), ...all(damaged, "data") });
  expect(growth).toBeLessThan(150e6);
});

test("a NumPy file is held once, even in column order", () => {
  const { outcomes, growth } = readCapped({ "big.npy": npy("4000, 4000", Buffer.alloc(128e6, 1)) });
  expect(outcomes["big.npy"]).toBe(16e6);
  // The blocks that were read wait a while for the collector.
  expect(growth).toBeLessThan(1.75 * 128e6);
});

test("a small CSV file is read with none of the formats' libraries to be had", () => {
  const hook = `export function resolve(name, context, next) {
    if (/hyparquet|flechette|saxen|papaparse/.test(name)) throw Object.assign(new Error(), { code: "loaded" });
    return next(name, context);
  }`;
  const asUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const register = asUrl(
    `import { register } from "node:module"; register(${JSON.stringify(asUrl(hook))});`,
  );
  const files = { "small.csv": "k,a\np,1\n", "small.parquet": written("cities-zstd.parquet") };
  expect(readCapped(files, ["--import", register]).outcomes).toEqual({
    "small.csv": 1,
    "small.parquet": "loaded",
  });
});

test("the last of 3,000 tables is found, with no stack that grows with each", async () => {
  const text = `${"k,a\np,1\nq,2\nr,3\n\n".repeat(2999)}k,b\np,7\n`;
  expect((await read(text, { table: 3000 })).cells).toEqual([[7]]);
});

test("empty grids of enormous width or height give a grid or an error, in little memory", () => {
  const files = {
    "tall.json":
      '{"width": 0, "height": 1e8, "values": [], "tracks": [{"side": "left", "type": "bars", "values": "sum"}]}',
    "wide.json":
      '{"width": 2e8, "height": 0, "values": [], "xAxis": {"extent": [-1.7e308, 1.7e308]}}',
    "tall.npy": npy("200000000, 0"),
    "wide.mtx": "%%MatrixMarket matrix array real general\n0 200000000\n",
  };
  const { outcomes, growth } = readCapped(files);
  for (const outcome of Object.values(outcomes)) expect([0, "limit", "data"]).toContain(outcome);
  expect(growth).toBeLessThan(100e6);
});
