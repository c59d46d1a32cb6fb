import { expect, onTestFinished, test, vi } from "vitest";
import { xlsx } from "../../xlsx.ts";
import { read } from "../../read.ts";

const labelOf = async (cell, settings) =>
  (
    await read(
      xlsx(
        [
          ["k", "n"],
          [cell, 1],
        ],
        { settings },
      ),
      { labelColumns: 1 },
    )
  ).rows[0];

// 45322 is 31 January 2024.
test.each([
  [45_322, 14, "2024-01-31"],
  [45_322, 31, "2024-01-31"],
  [45_322, "[$-407]tt\\.mm\\.yyyy;@", "2024-01-31"],
  [45_322, 'yyyy"年"m"月"', "2024-01-31"],
  [45_322, "mmm", "2024-01-31"],
  [45_322.541_666_666_66, "d/m/yy h:mm AM/PM", "2024-01-31 13:00"],
  [59, "yyyy-mm-dd", "1900-02-28"],
  [61, "yyyy-mm-dd", "1900-03-01"],
  [0.375, 20, "09:00"],
  [1.5 / 86_400, "mm:ss.0", "00:00:01.5"],
  [1.5, 46, "36:00"],
  [-0.25, "[mm]:ss", "-06:00"],
  [12, '0.0 "days"', "12"],
  [12, "[Red]0.00E+00", "12"],
  [12, "General\\ \\m", "12"],
])("%d in the format %j is the label %s", async (value, format, label) => {
  expect(await labelOf({ value, format })).toBe(label);
});

test.each(["1", "true"])("date1904=%j moves dates, and not times", async (flag) => {
  const settings = `<workbookPr date1904="${flag}"/>`;
  expect(await labelOf({ value: 45_322 - 1462, format: 14 }, settings)).toBe("2024-01-31");
  expect(await labelOf({ value: 0.375, format: 21 }, settings)).toBe("09:00");
});

test.each([
  ["2024-01-31T09:00:00", "2024-01-31 09:00"],
  ["2024-01-31T09:00:00Z", "2024-01-31 09:00"],
  ["09:30:00", "09:30"],
])("a cell of type d that holds %s is as written, in any time zone", async (value, label) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await labelOf({ value, type: "d", format: 22 })).toBe(label);
});

test("text keeps its entities, emoji and escapes", async () => {
  expect(await labelOf({ value: "a&amp;b&#128512;_x0009_c", type: "str" })).toBe("a&b😀\tc");
});

test.each(["[h]:mm", "h:mm"])(
  "a sheet of durations in the format %s is read as hours",
  async (format) => {
    const hours = (count) => ({ value: count / 24, format });
    const file = xlsx([
      ["who", "Mon", "Tue"],
      ["Ann", hours(7.5), hours(0.25)],
      ["Bo", hours(12), ""],
    ]);
    expect(await read(file)).toEqual({
      cells: [
        [7.5, 0.25],
        [12, null],
      ],
      rows: ["Ann", "Bo"],
      columns: ["Mon", "Tue"],
      warning: expect.stringContaining("read as hours"),
    });
  },
);

test("elapsed times are painted beside other numbers", async () => {
  const file = xlsx([
    ["who", "time", "laps"],
    ["Ann", { value: 1.5, format: 46 }, 3],
    ["Bo", { value: 0.5, format: 46 }, 4],
  ]);
  expect((await read(file)).cells).toEqual([
    [36, 3],
    [12, 4],
  ]);
});

test("percentages typed as text match those in cells, and stay as they are in labels", async () => {
  const file = xlsx([
    ["k", "a", "b"],
    ["25%", { value: 0.25, format: 9 }, "50%"],
  ]);
  expect(await read(file, { labelColumns: 1 })).toMatchObject({
    cells: [[0.25, 0.5]],
    rows: ["25%"],
    warning: expect.stringContaining("fractions"),
  });
});

test("hidden columns and rows are told of, with advice that works", async () => {
  const columns = '<cols><col min="3" max="3" hidden="1"/></cols>';
  const file = xlsx(
    [
      ["k", "a", "b"],
      ["p", 5, 1],
      ["q", 2, 7],
    ],
    { columns, hiddenRows: [3] },
  );
  expect((await read(file)).warning).toMatch(
    /hidden columns.*: C\..*drop: "3".*\n.*row 3: this row is hidden/,
  );
  expect(await read(file, { drop: "3", range: "A1:C2" })).toEqual({
    cells: [[5]],
    rows: ["p"],
    columns: ["a"],
  });
});
