import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixture, words } from "../read/read.ts";
import { fairheat } from "./command.ts";

const file = (name) => readFileSync(fixture(name));
const inspect = (stdin, flags) => fairheat(["inspect", "-", "--json", ...flags], { stdin });

/**
 * A file, the flags given, the advice as the message spells it, and the values that following it must
 * give.
 */
test.each([
  ["m,city,n\nJan,A,1\nFeb,A,2\nJan,B,3\n", "", "--x m --y city --value n", [1, 2, 3, null]],
  ["m,city,n\nJan,A,1\nFeb,A,2\nJan,B,3\n", "", "--label-columns m,city", [1, 2, 3]],
  ["a b,c,n\nx,A,1\ny,A,2\nx,B,3\n", "", "--x c --y 'a b' --value n", [1, 3, 2, null]],
  [
    file("inputs/numeric-records.csv"),
    "",
    "--x month --y year --value passengers",
    [110, 120, 130, 140, 150, 160],
  ],
  [
    file("inputs/year-column.csv"),
    "",
    "--label-columns Model,Year",
    [60.5, 86.7, 71.6, 92.2, 11.6, 65.6],
  ],
  [file("inputs/year-column.csv"), "", "--drop Year", [60.5, 86.7, 71.6, 92.2, 11.6, 65.6]],
  [file("inputs/second-table.csv"), "", "--table 2", [60, 40]],
  [
    file("inputs/repeated-times.csv"),
    "--x Time --y Series --value Value",
    "--aggregate mean",
    [50.5, 51.5, 25.5, 26.5],
  ],
  [file("inputs/epoch-labels.json"), "", "--epoch milliseconds", [0.5, 4.5, 9.5, 3.5]],
  [file("written/report.xlsx"), "", "--table Shifts", [1, 2, 3, 4]],
  [file("written/report.xlsx"), "--table Shifts", "--table Shifts#2", [5, 6]],
  [file("written/arrays.npz"), "", "--table x", [0, 1, 2]],
  ["k,a,b\np,1,2\nq,3,no data\n", "", "--na 'no data'", [1, 2, 3, null]],
  ["k,a,b\np,1,2 kg\nq,3,4 kg\n", "", "--drop b", [1, 3]],
  ["x,y,n\na,p,1\nb,p,lost\n", "--x x --y y --value n", "--na lost", [1, null]],
  [
    "code,name,year,n\nDE,Germany,2021,1\nDE,Germany,2022,2\nFR,France,2021,3\n",
    "",
    "--x year --y code --value n",
    [1, 2, 3, null],
  ],
  ["k,a,b\np,1,-99.9\nq,-99.99,4\n", "", "--na=-99.9 --na=-99.99", [1, null, null, 4]],
  ["2 3\n1 5 2 8\n7 3 9 1\n", "", "--skip 1", [1, 5, 2, 8, 7, 3, 9, 1]],
  ["1948 5 2\n1949 3 9\n1950 1 1\n", "", "--row-labels", [5, 2, 3, 9, 1, 1]],
  ["a,b\n1,2\n3,4\nx,5\n", "", "--row-labels", [2, 4, 5]],
  [",a\np,1\nq,2\nTotal,3\n", "", "--keep-totals", [1, 2, 3]],
  [",u,u,v\n,a,a,b\nk,x,y,z\np,1,2,3\n", "", "--tracks 'header 1'", [1, 2, 3]],
  ["dose,1,2,3\np,9,4,7\nq,3,8,2\n", "", "--header", [9, 4, 7, 3, 8, 2]],
  ["k;a\np;1.200\n", "", "--decimal ,", [1200]],
  ["t,k\n01/02/2024,a\n", "--x t --x-part date --y k", "--date-order dmy", [1]],
  ["t,k\n45293,a\n", "--x t --x-part date --y k", "--epoch excel", [1]],
  [Buffer.from(",a\n\xcc\xee\xf1\xea\xe2\xe0,1\n", "latin1"), "", "--encoding windows-1251", [1]],
])("advice %# works when followed", async (stdin, given, advice, values) => {
  expect((await inspect(stdin, words(given))).stderr).toContain(`(${advice})`);
  const { stdout, stderr } = await inspect(stdin, [...words(given), ...words(advice)]);
  expect(stderr).not.toContain(`(${advice})`);
  expect(JSON.parse(stdout).values).toEqual(values);
});

test.each([
  ["--header-rows 1.5", "--header-rows must be a whole number"],
  ["--x a", "needs both --x and --y"],
  ["--no-header --header-rows 2", "--header and --header-rows contradict"],
])("a mistake in %s is told in flags", async (flags, message) => {
  expect(await inspect("1,2", words(flags))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
