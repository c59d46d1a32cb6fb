import { expect, test } from "vitest";
import { toPNG } from "../../src/node/index.ts";
import { fontFamilies } from "../../src/text/font-families.ts";
import { decodePng, inkOf } from "../pictures.js";

test.each([
  ["Source Sans 3", '"Source Sans 3"'],
  ["Inter, 3270, Baloo 2 ,sans-serif", 'Inter, "3270", "Baloo 2", sans-serif'],
  [`"Sans, Too", 'Gill Sans', -apple-system`, `"Sans, Too", 'Gill Sans', -apple-system`],
  ['M+ 1p, inherit, "open', '"M+ 1p", "inherit", "open"'],
  [" ", "sans-serif"],
])("%j is written %j", (given, expected) => expect(fontFamilies(given)).toBe(expected));

test("a font whose name ends in a number keeps its size", async () => {
  const inkWith = async (font) =>
    inkOf(decodePng(await toPNG([[1]], { title: "HHHH", legend: false, theme: { font } })), 40)
      .height;
  expect(await inkWith("Source Sans 3")).toBe(await inkWith(undefined));
});
