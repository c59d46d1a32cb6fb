import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fairheat, scratch } from "../command.ts";

const stdin = "service,Mon,Tue\n=cmd(),1,2.5\n<b>db</b>,3,4\n";

async function written(name, ...flags) {
  const path = scratch()(name);
  expect(await fairheat(["-", "-o", path, ...flags], { stdin })).toMatchObject({ code: 0 });
  return readFileSync(path, "utf8");
}

test("a .csv gets the labels and values, with formulas made harmless", async () => {
  expect(await written("out.csv")).toBe(`,"Mon","Tue"\n"'=cmd()",1,2.5\n"<b>db</b>",3,4\n`);
  expect(await written("out.csv", "--transpose")).toBe(
    `,"'=cmd()","<b>db</b>"\n"Mon",1,3\n"Tue",2.5,4\n`,
  );
});

test("a .table.html gets a plain table, in which labels stay text", async () => {
  expect(await written("out.table.html", "--title", "Load")).toMatch(
    /^<table .*Load.*>&lt;b&gt;db&lt;\/b&gt;<\/th>/s,
  );
});
