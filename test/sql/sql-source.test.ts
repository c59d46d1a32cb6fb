// What needs no database. The suite in test/engines holds real ones to `bin`.
import { expect, test } from "vitest";
import { sqlSource } from "../../src/sql/index.ts";
import { rowsOf } from "../shape/rows.ts";

const DOUBLES = ["DOUBLE", "DOUBLE"];
const window = { x: [0, 1], y: [0, 10], width: 2, height: 2 };

/** A source whose queries get these answers in turn, and the SQL that it sent. */
function scripted(answers, options = {}) {
  const sent = [];
  async function query(sql) {
    sent.push(sql);
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer ?? [];
  }
  const source = sqlSource({ dialect: "duckdb", query, table: "t", x: "a", y: "b", ...options });
  return { source, sent };
}

test.each([
  ["numbers", Number],
  ["bigints", BigInt],
  ["text", String],
])("cells may come as %s, in arrays or in objects", async (_, convert) => {
  const arrays = [
    [0, 7],
    [3, 2 ** 40],
  ].map((row) => row.map((cell) => convert(cell)));
  const objects = arrays.map(([cell, n]) => ({ fairheat_1: n, fairheat_0: cell }));
  for (const rows of [arrays, objects]) {
    const grid = await scripted([[DOUBLES], rows]).source(window);
    expect(rowsOf(grid).flat()).toEqual([null, 2 ** 40, 7, null]);
  }
});

test.each([
  [null, NaN],
  ["nan", NaN],
  ["-inf", -Infinity],
  ["Infinity", Infinity],
  ["1.5e-7", 1.5e-7],
])("the value %j is %d", async (cell, expected) => {
  const { source } = scripted([[[...DOUBLES, "DOUBLE"]], [[2, cell]]], { value: "v" });
  expect((await source(window)).values[0]).toBe(expected);
});

test.each([
  ["duckdb", "DOUBLE", '"my db"."t""; --`\\"', '"a"";"'],
  ["postgres", "double precision", '"my db"."t""; --`\\"', '"a"";"'],
  ["clickhouse", "Float64", '`my db`.`t"; --\\`\\\\`', '`a";`'],
])("%s quotes names wherever they stand", async (dialect, type, table, column) => {
  const names = { table: ["my db", 't"; --`\\'], x: 'a";' };
  const { source, sent } = scripted([[[type, type]], [[1, 0, 1, 0, 1]]], { dialect, ...names });
  await source({ width: 2, height: 2 });
  expect(sent).toHaveLength(3);
  for (const sql of sent) {
    expect(sql).toContain(`FROM ${table}`);
    expect(sql.replaceAll(table, "").replaceAll(column, "")).not.toContain(";");
  }
});

test.each([
  ["duckdb", "BIGINT", [0.5, 9.5], '"a" >= 1', '"a" <= 9'],
  ["postgres", "integer", [-2, 3], '"a" >= -2', '"a" <= 3'],
  ["postgres", "date", [0, 1500], `"a" >= '1970-01-01 00:00:00.000000+00'`, `00:01.500999+00'`],
  ["clickhouse", "Nullable(DateTime('UTC'))", [1e12, 2e12], "`a` >= toDateTime('2001-", "'2033-"],
])("%s filters on a raw %s column", async (dialect, type, x, lower, upper) => {
  const { source, sent } = scripted([[[type, type]]], { dialect, where: "p OR q" });
  await source({ ...window, x });
  for (const part of [lower, upper, "WHERE (p OR q\n)"]) expect(sent[1]).toContain(part);
});

test("types are asked for until they are known, and then a window is one query", async () => {
  const { source, sent } = scripted([new Error("down"), [DOUBLES]]);
  await expect(source(window)).rejects.toThrow("down");
  await source(window);
  await source(window);
  expect(sent.map((sql) => sql.includes("GROUP BY"))).toEqual([false, false, true, true]);
});

test("a label that is new to the table gains a row", async () => {
  const { source } = scripted([[["DOUBLE", "VARCHAR"]], [["b"]], [[1, "a", 5]]]);
  const grid = await source(window);
  expect([grid.rowLabels, ...rowsOf(grid).flat()]).toEqual([["a", "b"], null, 5, null, null]);
});

test("an abort reaches the query, and no other query follows", async () => {
  const controller = new AbortController();
  const signals = [];
  function query(_, { signal }) {
    signals.push(signal);
    controller.abort("stale");
    return [DOUBLES];
  }
  const { source } = scripted([], { query });
  await expect(source({ ...window, signal: controller.signal })).rejects.toBe("stale");
  expect(signals).toEqual([controller.signal]);
});

test.each([
  [{ x: [0, Infinity] }, "option"],
  [{ x: [NaN, 1] }, "option"],
  [{ x: ["0", "1) OR (1"] }, "option"],
  [{ y: [2, 1] }, "option"],
  [{ y: [1] }, "option"],
  [{ width: "2" }, "option"],
  [{ height: 0.5 }, "option"],
  [{ widht: 2 }, "option"],
  [{ width: 2 ** 15, height: 2 ** 14 }, "limit"],
])("the window %j is refused before any query", async (change, code) => {
  const { source, sent } = scripted([]);
  await expect(source({ ...window, ...change })).rejects.toMatchObject({ code });
  expect(sent).toEqual([]);
});

test.each([
  [[{ rows: [] }], /must give an array of rows/],
  [[[]], /must be the rows that the SQL selects/],
  [[[DOUBLES], [{ n: 1 }]], /not a row that the SQL asked for/],
  [[[DOUBLES], [[4, 1]]], /which is not a bin/],
  [[[DOUBLES], [[0, "many"]]], /gave "many", which is not a number/],
])("the answers %j are refused with their cause", async (answers, message) => {
  await expect(scripted(answers).source(window)).rejects.toThrow(message);
});

test("text cannot be binned, nor can an axis have a million bins", async () => {
  const logOfText = scripted([[["VARCHAR", "DOUBLE"]]], { x: { field: "a", type: "log" } });
  await expect(logOfText.source(window)).rejects.toThrow('the column "a" holds VARCHAR');
  const wide = scripted([[DOUBLES]]).source({ ...window, width: 1e6 });
  await expect(wide).rejects.toMatchObject({ code: "limit" });
});

test.each([
  [{ dialect: "postgresql" }, /Did you mean "postgres"/],
  [{ query: undefined }, /query must be a function/],
  [{ table: "" }, /table must be a name/],
  [{ table: "a\0b" }, /table must be a name/],
  [{ x: () => 1 }, /x must be a name/],
  [{ value: "v", aggregate: "median" }, /aggregate: unknown name "median"/],
  [{ where: " " }, /where must be a condition/],
])("the options %j are refused at once", (options, message) => {
  expect(() => scripted([], options)).toThrow(message);
});
