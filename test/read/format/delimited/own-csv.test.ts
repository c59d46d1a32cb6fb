import { expect, test } from "vitest";
import { readGrid } from "../../../../src/read/read-grid.ts";
import { read } from "../../read.ts";

const text = ',"1","2"\n" p ",1,2\n"q",3,4\n"Total",4,6\n';

test("in the form that toCSV writes, nothing is guessed, unless an option is given", async () => {
  expect((await read(text)).rows).toEqual([" p ", "q", "Total"]);
  expect((await read(text, { header: true })).rows).toEqual(["p", "q"]);
});

test("quoted words are categories, and quoted numbers are numbers", async () => {
  const grid = await readGrid(Buffer.from(',"a","b"\n"p","NA",\n"q","up","NA"\n'));
  expect([grid.categories, [...grid.values]]).toEqual([
    ["NA", "up"],
    [0, NaN, 1, 0],
  ]);
  expect((await read(',"a"\n"p","1.5"\n')).cells).toEqual([[1.5]]);
});
