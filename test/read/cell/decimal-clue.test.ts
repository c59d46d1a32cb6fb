import { expect, test } from "vitest";
import { read } from "../read.ts";

const keys = { x: "x", y: "y", value: "n" };

test.each([
  ["x;y;n;rate\na;p;1.200;0.5\n", 1.2, /^$/],
  ['x,y,n,rate\na,p,1.200,"0,5"\n', 1200, /read as 1200, as in "0,5".*decimal: "\."/],
  ['x,y,n,tags\na,p,1.200,"1,2"\nb,p,,none of them\n', 1.2, /^$/],
  ["x,y,n\na,p,1.200\nb,p,449\n", 1.2, /If it is 1200.*decimal: ","/],
])("in %j the first value is %d", async (text, value, message) => {
  const { cells, warning = "" } = await read(text, keys);
  expect([cells[0][0], warning]).toEqual([value, expect.stringMatching(message)]);
});
