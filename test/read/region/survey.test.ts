import { expect, test } from "vitest";
import { read } from "../read.ts";

test("codes before a name, and years with a prefix, are told apart", async () => {
  const table = await read("LEVEL,STATE,NAME,POP2020,POP2021\n40,1,Alabama,5,6\n40,2,Alaska,7,8\n");
  expect(table).toMatchObject({ rows: ["Alabama", "Alaska"], columns: ["POP2020", "POP2021"] });
});

test("of the text after the numbers, a column that varies names the rows", async () => {
  expect((await read("a,b,unit,name\n5,1,t,Aland\n2,7,t,Chad\n")).rows).toEqual(["Aland", "Chad"]);
});
