import { expect, test } from "vitest";
import { read } from "../read.ts";

const column = async (values: string[], delimiter = ",", options = {}) => {
  const lines = [["k", "v"], ...values.map((value) => ["row", `"${value}"`])];
  return read(lines.map((line) => line.join(delimiter)).join("\n"), options);
};

test.each([
  ["+.5", 0.5],
  ["1,5E+03", 1500],
  ["1,234,567.5", 1_234_567.5],
  ["1.234.567,5", 1_234_567.5],
  ["1\u202f234,5", 1234.5],
  ["1’234.5", 1234.5],
  ["12,34,567", 1_234_567],
  ["0,123", 0.123],
  ["-$1,200.50", -1200.5],
  ["12,5 €", 12.5],
  ["12.5%", 12.5],
  ["($7)", -7],
  ["7-", -7],
  ["−7", -7],
  ["１２", 12],
  ["-Inf", -Infinity],
  ["#N/A", null],
  ["–", null],
])("%s is %s", async (text, value) => {
  expect((await column([text])).cells).toEqual([[value]]);
});

test.each(["0x10", "1,23,4", "5k", "12 kg", "10²", "1-2", "<5", "--5", "(-5)", "1e", "$", "1 2"])(
  "%s is not a number",
  async (text) => {
    await expect(column(["1", text])).rejects.toThrow(
      `line 3, column "v": "${text}" is not a number`,
    );
  },
);

test("a later value settles an earlier one, in its own row or far below", async () => {
  expect((await read("1.200;35,5")).cells).toEqual([[1200, 35.5]]);
  const { cells } = await column(["1,200", ...Array(20_000).fill("1"), "2,5"]);
  expect([cells.length, cells[0], cells.at(-1)]).toEqual([20_002, [1.2], [2.5]]);
});

test("with no evidence, a file of commas has decimal points", async () => {
  expect(await column(["1,200", "1.200"])).toMatchObject({
    cells: [[1200], [1.2]],
    warning: undefined,
  });
});

test("with no evidence, a file of semicolons asks, and decimal settles it", async () => {
  await expect(column(["1.200"], ";")).rejects.toThrow(
    /line 2.*If it is 1.2.*If it is 1200.*decimal: ","/,
  );
  expect((await column(["1.200"], ";", { decimal: "," })).cells).toEqual([[1200]]);
});

test("with no evidence, a file of tabs takes a point as decimal and says so", async () => {
  expect((await column(["1.200"], "\t")).warning).toMatch(/read as 1.2.*decimal: ","/);
});

test("two decimal marks in one file are an error that names both places", async () => {
  await expect(column(["1.5", "2,5"])).rejects.toThrow(/line 3.*"2,5".*as in "1.5" \(line 2\)/);
});

test("na adds words and numbers that mean missing", async () => {
  const { cells } = await column(["-9999.0", "lost", "3"], ",", { na: ["-9999", "lost"] });
  expect(cells).toEqual([[null], [null], [3]]);
});
