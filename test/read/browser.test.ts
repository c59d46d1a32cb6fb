import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readGrid } from "../../src/node/read-grid.ts";
import { useBrowser } from "../dom/browser.ts";
import { fixture } from "./read.ts";

const open = useBrowser(
  'import { readGrid } from "./src/read/index.ts"; globalThis.readGrid = readGrid;',
);

/** The flags in expected.json are options under the same names. */
function optionsOf(flags = []) {
  return Object.fromEntries(
    flags.flatMap((flag, i) => (i % 2 ? [] : [[flag.slice(2), flags[i + 1]]])),
  );
}

function readInPage(page, name, bytes, options, kind = "File") {
  return page.evaluate(
    async (given) => {
      const file = new File(
        [Uint8Array.from(atob(given.base64), (byte) => byte.charCodeAt(0))],
        given.name,
      );
      const source = { File: file, Response: new Response(file), stream: file.stream() }[
        given.kind
      ];
      const messages = [];
      const grid = await globalThis
        .readGrid(source, {
          ...given.options,
          onWarning: (message) => messages.push(message),
        })
        .catch((error) => void messages.push(`${error.name} ${error.message}`));
      const values =
        grid && Array.from(grid.values, (value) => (Number.isNaN(value) ? null : value));
      return { grid: grid && { ...grid, values }, messages: messages.join("\n") };
    },
    { name, base64: bytes.toString("base64"), options, kind },
  );
}

test("every sample reads in a page as expected", async () => {
  const page = await open();
  const samples = JSON.parse(readFileSync(fixture("inputs/expected.json"), "utf8"));
  for (const [name, { grid = {}, flags, warningNames = [], errorNames }] of Object.entries(
    samples,
  )) {
    const found = await readInPage(
      page,
      name,
      readFileSync(fixture(`inputs/${name}`)),
      optionsOf(flags),
    );
    expect({ name, grid: found.grid }).toMatchObject({ name, grid: errorNames ? undefined : grid });
    const parts = errorNames ? [`FairheatError ${name}`, ...errorNames] : warningNames;
    // A program is told of options, where the command names flags.
    const asOption = (part) =>
      part.replace(/^--(.*)/, (_, flag) =>
        flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
      );
    for (const part of parts) expect(found.messages).toContain(asOption(part));
  }
});

test("each packed or binary format reads in a page as it does in Node, from each kind of source", async () => {
  const page = await open();
  for (const name of "cities.csv.gz report.xlsx cities-snappy.parquet cities-zstd.arrow sparse-csr.npz arrays.npz".split(
    " ",
  )) {
    const bytes = readFileSync(fixture(`written/${name}`));
    const { values, ...rest } = await readGrid(bytes);
    const expected = {
      ...rest,
      values: Array.from(values, (value) => (Number.isNaN(value) ? null : value)),
    };
    for (const kind of ["File", "Response", "stream"]) {
      expect((await readInPage(page, name, bytes, {}, kind)).grid).toEqual(expected);
    }
    expect((await readInPage(page, name, bytes.subarray(0, -9))).messages).toMatch(
      /FairheatError .*cut short/,
    );
  }
});

test("a long log is scanned in a page", async () => {
  const log = Buffer.from(`t,k\n${"2024-01-01T05:00Z,a\n".repeat(20_000)}`);
  const { grid } = await readInPage(await open(), "log.csv", log, {
    x: { field: "t", part: "hour" },
    y: "k",
  });
  expect(grid.values[5]).toBe(20_000);
});
