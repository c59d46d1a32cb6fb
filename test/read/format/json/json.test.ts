import { expect, test } from "vitest";
import { read } from "../../read.ts";

const cells = [
  [5, null],
  [2, 7],
];
const labelled = { cells, rows: ["p", "q"], columns: ["a", "b"] };

test.each([
  "[[5, null], [2, 7]]",
  '[["5", NaN],\n ["2", "7"]]',
  "[5, null]\n[2, 7]\n",
  '{"values": [[5, null], [2, 7]]}',
  '{"width": 2, "height": 2, "values": [5, null, 2, 7], "unit": "mm"}',
])("%j is a bare matrix", async (text) => {
  expect(await read(text)).toEqual({ cells });
});

test.each([
  '[["k", "a", "b"], ["p", 5, null], ["q", 2, 7]]',
  '[{"a": 5, "k": "p"}, {"k": "q", "b": 7, "a": 2}]',
  '{"k": "p", "a": 5}\n\n{"k": "q", "a": 2, "b": 7}',
  '{"k": ["p", "q"], "a": [5, 2], "b": [null, 7]}',
  '{"a": {"p": 5, "q": 2}, "b": {"q": 7}}',
  '{"columns": ["a", "b"], "index": ["p", "q"], "data": [[5, null], [2, 7]]}',
  '{"width": 2, "height": 2, "values": [5, null, 2, 7], "rowLabels": ["p", "q"], "columnLabels": ["a", "b"]}',
])("%j is a labelled matrix", async (text) => {
  expect(await read(text)).toEqual(labelled);
});

test.each([
  '[{"x": "a", "y": "p", "n": 1, "tags": []}, {"x": "b", "y": "p", "n": "2"}]',
  '{"count": 2, "results": [{"x": "a", "y": "p", "n": 1}, {"x": "b", "y": "p", "n": 2}]}',
  '{"x": "a", "y": "p", "n": 1}\r\n{"x": "b", "y": "p", "n": 2}\r\n',
  '{"x": ["a", "b"], "y": ["p", "p"], "n": [1, 2]}',
  '[["x", "y", "n"], ["a", "p", 1], ["b", "p", 2]]',
])("%j is long form", async (text) => {
  const grid = await read(text, { x: "x", y: "y", value: "n" });
  expect(grid).toEqual({ cells: [[1, 2]], rows: ["p"], columns: ["a", "b"] });
});

test("Python's words for non-finite numbers are read, but not inside text", async () => {
  const grid = await read('[{"k": "NaN \\" Infinity", "a": -Infinity}]');
  expect([grid.rows, grid.cells]).toEqual([['NaN " Infinity'], [[-Infinity]]]);
});

test("a flat array is one row, and an empty one is no rows", async () => {
  expect([(await read("[1, 2]")).cells, (await read("[]")).cells]).toEqual([[[1, 2]], []]);
});

test.each([
  ["[[1, 2],\n[3, 4],\n]\n\n", "line 3: this is not valid JSON"],
  ['{\n"a": 1\n"b": 2}', "line 3: this is not valid JSON"],
  ["[[1, 2],\n[3,", "line 2: this is not valid JSON"],
  ["[1, 2]\n[3, 4]\n[5, x]", "line 3: this is not valid JSON"],
  ["[[1, 2], [3]]", "row 2: the rows are ragged"],
  ["[[1, 2], 3]", "row 2: 3 is not an array"],
  ['[[1, 2], [3, "x"]]', 'row 2, column 2: "x" is not a number'],
  ['[{"a": 1}, 2]', "record 2: 2 is not a record"],
  ['{"a": [1, 2], "b": [3]}', 'column "b": the columns are ragged'],
  ['{"width": 2, "height": 2, "values": [1]}', "need 4 values, not 1"],
  ['{"width": 1, "height": 1, "values": [1], "rowLabels": []}', "rowLabels needs 1 labels"],
  ['{"width": 1, "height": 1, "values": [1], "xAxis": {"extent": 5}}', "xAxis.extent must be"],
  ['{"width": 1e5, "height": 1e5, "values": []}', "over the limit of 268435456"],
  ['{"name": "x"}', "not rows, records or a grid"],
  [`${'{"a": 1}\n'.repeat(9000)}{"b": 1}`, 'line 9001: the field "b" is not in the first records'],
])("faulty JSON %# is refused with its place and cause", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({
    code: expect.stringMatching(/data|limit/),
    message: expect.stringContaining(message),
  });
});

test("JSON may be nested 64 deep and no deeper", async () => {
  const nested = (depth: number) =>
    `{"values": [[1]], "z": ${"[".repeat(depth)}${"]".repeat(depth)}}`;
  expect((await read(nested(63))).cells).toEqual([[1]]);
  await expect(read(nested(64))).rejects.toThrow("nested deeper than the limit of 64");
});

test("a Prometheus reply's own warnings are passed on", async () => {
  const result = [
    {
      metric: {},
      values: [
        [60, "1"],
        [120, "2"],
      ],
    },
  ];
  const reply = {
    status: "success",
    warnings: ["one store is down"],
    data: { resultType: "matrix", result },
  };
  expect((await read(JSON.stringify(reply))).warning).toContain("one store is down");
});
