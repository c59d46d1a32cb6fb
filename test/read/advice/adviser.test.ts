import { expect, test } from "vitest";
import { read } from "../read.ts";

const rows = (count, row) => Array.from({ length: count }, (_, i) => `${row(i)}\n`).join("");
const day = (i) => new Date(Date.UTC(2024, 0, 1 + i)).toISOString().slice(0, 10);
const messageOf = (text, options) =>
  read(text, options).then(
    ({ warning }) => warning,
    (error) => error.message,
  );

test.each([
  [
    "two keys",
    `year,month,n\n${rows(12, (i) => [2020 + (i >> 2), (i % 4) + 1, i * i])}`,
    'x: "month", y: "year", value: "n"',
  ],
  [
    "a key that is constant in the first rows",
    `land,year,n\n${rows(900, (i) => [`L${Math.floor(i / 300)}`, 1700 + (i % 300), i / 7])}`,
    'x: "year", y: "land", value: "n"',
  ],
  [
    "a strip of days",
    `day,n\n${rows(90, (i) => [day(i), i % 7.5])}`,
    'x: { field: "day", part: "day" }, y: { field: "day", part: "year-month" }, value: "n"',
  ],
  [
    "a strip of points",
    `u,v\n${rows(90, (i) => [Math.sin(i), Math.cos(i)])}`,
    'x: "u", y: "v", bin: true',
  ],
  [
    "a word far down",
    `k,a,b\n${rows(30_000, (i) => [`r${i}`, i, 1])}last,lost,2\n`,
    'na: ["lost"]',
  ],
  [
    "notes far down",
    `k,a,b\n${rows(30_000, (i) => [`r${i}`, i, 1])}made,by,us\n`,
    'range: "A1:C30001"',
  ],
  ["several marks", "k,a,b\np,1,low\nq,<5,4\nr,3,2\n", 'na: ["low", "<5"]'],
])("a table with %s gets advice", async (_, text, advice) => {
  expect(await messageOf(text)).toContain(`(${advice}`);
});

test("a fault of the layout gets no advice to drop cells", async () => {
  const message = await messageOf(
    "Station,Kind,Depth,Year\nOld Mill,buoy,40,2020\nHs,0.5,1.5,2.5\n0.25,0,1,2\n0.75,3,9,0\n1.25,5,0,6\n",
  );
  expect(message).toMatch(/\(skip: 2\)\.$/);
});

test("a typing error gets no advice, since none would mend it", async () => {
  expect(await messageOf("k,a,b\np,1,2\nq,4..8,3\nr,5,6\n")).toMatch(/"4..8" is not a number\.$/);
});

test("the most serious warning comes first, and a program is told of no flags", async () => {
  const text =
    "Shop,Year,a,b,Remarks\np,2020,5,1,fine\nq,2021,2,7,late\nTotal,,7,8,\n\nSource: a survey\n";
  const [first, ...others] = (await messageOf(text)).split("\n");
  expect([first, others.length]).toEqual([expect.stringContaining('column "Year"'), 3]);
  expect(first + others).not.toContain("--");
});

test("a range that is advised for a wide table reaches its last row", async () => {
  const cells = (cell) => Array.from({ length: 400 }, (_, at) => cell(at));
  const text = `,,Impact${",".repeat(399)}\nChance,,${cells((at) => at + 1)}\n${rows(60, (y) => ["", y, cells((at) => (at * y) % 7)])}`;
  const [, range] = /range: "(.*?)"/.exec(await messageOf(text));
  expect((await read(text, { range, headerRows: 1 })).rows).toHaveLength(60);
});
