import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import * as kernel from "../../../../src/kernel/csv/csv-module.ts";
import { RowSplitter } from "../../../../src/read/format/delimited/split-rows.ts";
import { readGrid } from "../../../../src/read/read-grid.ts";

afterEach(() => vi.restoreAllMocks());

/** What reading gives, and how many rows went through papaparse. */
async function outcome(text, options, { isScanned }) {
  vi.restoreAllMocks();
  if (!isScanned) vi.spyOn(kernel, "csvModule").mockReturnValue(false);
  const push = vi.spyOn(RowSplitter.prototype, "push");
  const warnings = [];
  const result = await readGrid(Buffer.from(text), {
    ...options,
    onWarning: (message) => warnings.push(message),
  }).catch((error) => error.message);
  const parsed = push.mock.settledResults.reduce((sum, { value }) => sum + (value.length ?? 0), 0);
  return { read: { result, warnings }, parsed };
}

/** The first blocks of a file are parsed in any case. An unused column fills them with few rows. */
const opening = (delimiter, mark) =>
  `t,k,v,note\n${`2024-01-05T10:00:00Z,a,1.5,${"-".repeat(700)}\n`.repeat(290)}`
    .replaceAll(",", delimiter)
    .replaceAll(".", mark);

const two = (most) => fc.nat(most).map((count) => String(count).padStart(2, "0"));
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
const of = fc.constantFrom;
const mostly = (usual, rare) => fc.oneof({ weight: 300, arbitrary: usual }, rare);

const clock = joined(
  of("T", " "),
  two(23),
  of(":"),
  two(59),
  of("", ":00", ":59.9996", ":07.25", ":30.0005", ":01.123456789", ":01.1234567895", ":60"),
  of("Z", "Z", "", "+02", "-0330", "+05:45", " UTC"),
);
const time = mostly(
  joined(of("2024-02-29", "2023-12-31", "2024-03-31", "2024-01-01"), fc.oneof(clock, of(""))),
  of(
    "2023-02-29",
    "2024-13-01",
    "2024-01-00",
    "2024-01-01T25:00",
    "2024-01-01T10:00:",
    "t",
    "",
    "1704153600",
  ),
);
const key = of(
  ..."a b a b é 😀 longer-than-eight-bytes longer-than-eight-byteS Total k #1".split(" "),
  ...["", " a ", 'say "a"', "x,y;z", "two\nlines", "e\u0301"],
);
const value = mostly(
  fc.oneof(
    joined(of("", "-"), fc.nat(), of("", ".5", ".001", ".30000001")),
    fc.double({ noNaN: true, min: -1e9, max: 1e9 }).map(String),
    of(
      "",
      "NA",
      "-0",
      " 7",
      "+3",
      ".5",
      "007",
      "999999999999999",
      "9007199254740993",
      "1e3",
      ":",
      "2 p",
    ),
  ),
  of("1.2.3", "x", "1-"),
);
const note = of("", "plain", 'a "quote"', "a,b;c\td", "a\nb");
/** How each of a row's fields is saved: as need be, in quotes, or now and then wrongly. */
const styles = fc.array(mostly(of("needed", "quoted"), of("bare", "spaced")), {
  minLength: 4,
  maxLength: 4,
});
const line = mostly(
  fc.tuple(fc.tuple(time, key, value, note), styles),
  of("", "# remark", "t,k,v,note", "a,b", ",,,"),
);

function write(row, delimiter, mark) {
  if (typeof row === "string") return row.replaceAll(",", delimiter);
  const [fields, style] = row;
  const save = (field, at) => {
    const text = at === 2 ? field.replace(".", mark) : field;
    if (style[at] === "bare" || (style[at] === "needed" && !/[",;\t\n]/.test(text))) return text;
    return `"${text.replaceAll('"', '""')}"${style[at] === "spaced" ? " " : ""}`;
  };
  return fields.map(save).join(delimiter);
}

const options = of(
  { x: "k", y: "t", value: "v", aggregate: "last" },
  {
    x: { field: "t", part: "minute" },
    y: { field: "t", part: "date" },
    value: "v",
    timeZone: "Europe/Paris",
  },
  { x: { field: "t", step: 36e5 }, y: "k", value: "v", aggregate: "mean" },
  { x: "t", y: "v", bin: true, timeZone: "Asia/Kathmandu" },
  { date: "t", value: "v" },
  { x: "k", y: "note" },
);

test("the scanner gives what papaparse gives: the grid, the warnings or the error", async () => {
  const dialect = of([",", "."], [";", ","], ["\t", "."]);
  const lines = fc.array(line, { minLength: 25, maxLength: 40 });
  let spared = 0;
  const property = fc.asyncProperty(dialect, lines, options, async (written, rows, chosen) => {
    const text = opening(...written) + rows.map((row) => write(row, ...written)).join("\n");
    const ours = await outcome(text, chosen, { isScanned: true });
    const theirs = await outcome(text, chosen, { isScanned: false });
    expect(ours.read).toEqual(theirs.read);
    spared += theirs.parsed - ours.parsed;
  });
  await fc.assert(property, { seed: 14, numRuns: Number(process.env.FUZZ_RUNS ?? 60) });
  expect(spared).toBeGreaterThan(1000);
});

test.each(["", '"'])(
  "a plain log, with %j around its fields, is all but wholly scanned",
  async (quote) => {
    const times = Array.from({ length: 30_000 }, (_, i) => Date.UTC(1999, 11, 1) + i * 7_654_321);
    const rows = times.map((at, i) => [new Date(at).toISOString(), `host ${i % 7}`, i / 8]);
    const text = [["t", "k", "v"], ...rows]
      .map((row) => `${quote}${row.join(`${quote},${quote}`)}${quote}\r\n`)
      .join("");
    const sums = Array(7 * 31).fill(0);
    times.forEach((at, i) => (sums[(i % 7) * 31 + new Date(at).getUTCDate() - 1] += i / 8));
    const { read, parsed } = await outcome(
      text,
      { x: { field: "t", part: "day" }, y: "k", value: "v" },
      { isScanned: true },
    );
    expect([...read.result.values]).toEqual(sums);
    expect(parsed).toBeLessThan(4000);
  },
);

test("a fault far down a scanned file is reported on its own line", async () => {
  const text = `k,j,v\n${'a,b,1\n"a\nb",b,2\n'.repeat(20_000)}a,b,x\n`;
  const { read } = await outcome(text, { x: "k", y: "j", value: "v" }, { isScanned: true });
  expect(read.result).toMatch(/^input, line 60002, column "v": "x" is not a number/);
});
