import { describe, expect, test } from "vitest";
import { read } from "../../read.ts";

test("a record with one list of numbers is a row", async () => {
  const table = await read(
    '[{"name":"p","id":9,"data":[1,null]},{"name":"q","id":8,"data":[3,4]}]',
  );
  expect([table.rows, table.cells.flat()]).toEqual([
    ["p", "q"],
    [1, null, 3, 4],
  ]);
  expect(table.warning).toContain('"id"');
});

describe("tables within JSON", () => {
  const [first, second] = [
    '{"k": "a", "at": {"j": "p"}, "n": 1}',
    '{"k": "b", "at": {"j": "p"}, "n": 2}',
  ];

  test.each([
    `{"reply": {"count": 2, "data": {"items": [${first}, ${second}]}}}`,
    `[{"page": 1}, [${first}, ${second}]]`,
    `{"people": [{"k": "z", "age": 3}], "visits": [${first}, ${second}]}`,
    '{"unit": "mm", "hourly": {"k": ["a", "b"], "at.j": ["p", "p"], "n": [1, 2]}}',
  ])("%s holds the records", async (text) => {
    expect((await read(text, { x: "k", y: "at.j", value: "n" })).cells).toEqual([[1, 2]]);
  });

  test("table names a key by its path", async () => {
    const text = '{"a": {"small": [[1]], "large": [[1, 2], [3, 4]]}}';
    expect([
      (await read(text)).cells.length,
      (await read(text, { table: "a.small" })).cells,
    ]).toEqual([2, [[1]]]);
    await expect(read(text, { table: "a.smal" })).rejects.toThrow('Did you mean "a.small"?');
  });
});
