import { expect, test } from "vitest";
import { read } from "../../read.ts";

const series = JSON.stringify([
  {
    id: "p",
    data: [
      { x: "a", y: 5 },
      { x: "b", y: 1 },
    ],
  },
  { id: "q", data: [{ x: "a", y: 2 }] },
]);

test("lists of records within records are refused as a table, and pivot as advised", async () => {
  await expect(read(series)).rejects.toThrow(/nested.*x: "data.x", y: "id", value: "data.y"/);
  expect((await read(series, { x: "data.x", y: "id", value: "data.y" })).cells).toEqual([
    [5, 1],
    [2, null],
  ]);
});

test("records with amounts of their own are a table, whatever lists they hold", async () => {
  const people = [
    { k: "p", a: 5, b: 1, pets: [{ age: 3 }] },
    { k: "q", a: 2, b: 7, pets: [] },
  ];
  expect((await read(JSON.stringify(people))).cells).toEqual([
    [5, 1],
    [2, 7],
  ]);
});
