import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FairheatError } from "../../src/error/fairheat-error.ts";
import { denseGrid } from "../../src/grid/dense-grid.ts";
import type { ReadOptions } from "../../src/read/options.ts";
import { readGrid } from "../../src/node/read-grid.ts";
import { fixture } from "./read.ts";
import { surroundedTable } from "./surroundings.ts";

const RUNS = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

const samples = ["inputs", "saved", "npy"]
  .flatMap((folder) => readdirSync(fixture(folder)).map((name) => fixture(`${folder}/${name}`)))
  .filter(({ pathname }) => !/(?:xlsx|parquet|feather|expected.json)$/.test(pathname))
  .map((url) => readFileSync(url, "latin1"))
  .concat(Array.from({ length: 30 }, (_, seed) => surroundedTable(seed).rows.join("\n")))
  .concat(
    "month,city,visits\n13/01/2024,1,2\n2024-03-10T02:30-05:00,1e3,3\n",
    '{"month": "2024-01-05", "city": 3, "visits": 1}\n{"month": 1704153600, "city": 4}\n',
    '{"width": 2, "height": 1, "values": [1, null], "rowLabels": ["a"], "padding": [1]}',
  );

const WORDS =
  "month city visits Total NA 2024-01-31 1/2/24 1,234 1.234 2,5 1e999 -0 0 1 2020 a *** 2p k=1 Note:";
const SYMBOLS = [...',,,;\t  \n\n\n\r"#[]{}:-$\0\xff\xc3', "sep=;\n", "```"];
const token = fc.constantFrom(...WORDS.split(" "), ...SYMBOLS);

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), token), { maxLength: 4 });
const damaged = fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) =>
  changes.reduce((text, [place, length, insert]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + insert + text.slice(at + length);
  }, sample),
);

const KEYS =
  "width height values data columns index rowLabels xAxis padding tracks categories month city visits toString";
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(token, fc.integer({ min: -1, max: 3 }), fc.constantFrom(null, true, 1e308)),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...KEYS.split(" ")), tie("json"), { maxKeys: 4 }),
  ),
}));

const options = fc.constantFrom<ReadOptions>(
  {},
  {},
  { header: true, rowLabels: true },
  { headerRows: 2, tracks: "1" },
  { table: 2, drop: "2..", epoch: "seconds" },
  { columns: "2..3" },
  { range: "B2:D5", headerRows: 2 },
  { range: "A2", where: "1=a", repeatLabels: true },
  { header: false, skip: 1, sort: { rows: "total" } },
  { x: "month", y: "city", value: "visits" },
  { x: "1", y: "2", value: "3", bin: true },
  { x: { field: "month", part: "week" }, y: "city", timeZone: "Asia/Kathmandu" },
  { date: "month", epoch: "excel" },
);

test.each([
  ["damaged samples", damaged],
  ["jumbled cells", fc.array(token, { size: "medium" }).map((tokens) => tokens.join(""))],
  ["arbitrary JSON", json.map((value) => JSON.stringify(value))],
])("%s end in a sound grid or in one of our own errors", async (_, texts) => {
  const property = fc.asyncProperty(texts, options, (text, chosen) =>
    expectSound(Buffer.from(text, "latin1"), chosen),
  );
  await fc.assert(property, RUNS);
});

const binaries = readdirSync(fixture("written"))
  .filter((name) => !/\.py$|^log/.test(name))
  .map((name) => readFileSync(fixture(`written/${name}`)));

/** Bytes that make counts and lengths huge, negative or endless. */
const patch = fc.array(fc.oneof(fc.constantFrom(0xff, 0x7f, 0x80, 0), fc.nat(255)), {
  minLength: 1,
  maxLength: 4,
});
const place = fc.noBias(fc.nat());

test("mutated and truncated binary files end in a sound grid or in one of our own errors", async () => {
  const patches = fc.array(fc.tuple(place, patch), { maxLength: 2 });
  const files = fc
    .tuple(fc.constantFrom(...binaries), patches, place)
    .map(([sample, changes, cut]) => {
      const bytes = Buffer.from(sample);
      for (const [at, insert] of changes) Buffer.from(insert).copy(bytes, at % bytes.length);
      return changes.length > 0 ? bytes : bytes.subarray(0, cut % bytes.length);
    });
  const property = fc.asyncProperty(files, (bytes) => expectSound(bytes, {}));
  await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
});

async function expectSound(bytes: Uint8Array, chosen: ReadOptions): Promise<void> {
  const outcome = await readGrid(bytes, { ...chosen, maxCells: 50_000 }).then(
    (grid) => denseGrid(grid).values.length >= 0,
    (error: unknown) => error instanceof FairheatError || error,
  );
  expect(outcome).toBe(true);
}
