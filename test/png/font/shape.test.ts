import { openSync } from "fontkit";
import { describe, expect, test } from "vitest";
import { CHARACTERS, RAISED_SIGNS } from "../../../src/png/font/common.generated.ts";
import { shape } from "../../../src/png/font/shape.ts";
import { seeded } from "../../grids.js";

describe.each([
  [400, "Regular"],
  [600, "SemiBold"],
])("in weight %d, as in fontkit's layout of the font file", (weight, name) => {
  const font = openSync(`fonts/Inter-${name}.ttf`);

  test("letters and digits of every script have their widths and kerning", () => {
    const random = seeded(1);
    const all = [...CHARACTERS].filter(
      (each) => /[\p{L}\d]/u.test(each) && each === each.normalize(),
    );
    for (const letters of [all, all.filter((each) => each < "\u007f")]) {
      for (let i = 0; i < 150; i++) {
        const pick = () => letters[Math.floor(random() * letters.length)];
        const text = Array.from({ length: 8 }, pick).join("");
        const { advanceWidth } = font.layout(text, { calt: false }, "latn");
        expect([text, shape(text, weight).width]).toEqual([text, advanceWidth]);
      }
    }
  });

  test.each([
    ..."10:45|2024-05-14|−5|+3|<5|1–2|1 - 2|A-B|x-1|T-shirt|e-mail|a = b".split("|"),
    ..."Latency (ms)|CPU (%)|Time (UTC)|[0, 10)|p99: 5".split("|"),
  ])("the signs of %j are raised or left low", (text) => {
    const { glyphs, width } = shape(text, weight);
    const theirs = font.layout(text);
    expect(glyphs.map(({ glyph }) => glyph <= RAISED_SIGNS.length)).toEqual(
      theirs.glyphs.map((glyph) => glyph.name.endsWith(".case")),
    );
    expect(width).toBe(theirs.advanceWidth);
  });
});

test("a closing bracket is level with its opening one, however far apart they are", () => {
  const glyphs = (text) => shape(text, 400).glyphs.map(({ glyph }) => glyph);
  expect(glyphs("(Total cost)").at(-1)).toBe(glyphs("(A)").at(-1));
  expect(glyphs("(cost in USD)").at(-1)).toBe(glyphs("(a)").at(-1));
});

test("a letter is the same whether its accent is written with it or after it", () => {
  expect(shape("Vie\u0323\u0302t", 400)).toEqual(shape("Vi\u1ec7t", 400));
});

test("direction marks and joiners take no room", () => {
  expect(shape("\u2066\u200eA\u200dV\u2069", 400)).toEqual(shape("AV", 400));
});
