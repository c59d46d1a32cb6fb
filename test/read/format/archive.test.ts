import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixture, read } from "../read.ts";

// fixtures/written/write.py has the values that these files were saved from.
const written = (name) => readFileSync(fixture(`written/${name}`));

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
