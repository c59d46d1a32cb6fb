import { expect, test } from "vitest";
import { toSVG } from "../../src/index.ts";
import { MESSAGES } from "../../src/text/messages.ts";
import { gridOf } from "../grids.js";

/** Every phrase with its blanks kept and no letter left. */
const messages = Object.fromEntries(
  Object.entries(MESSAGES).map(([key, words], i) => [
    key,
    `§${i} ${words.match(/\{\w+\}/g) ?? ""}`,
  ]),
);
const wordsOf = (svg) => svg.replace(/<style.*?<\/style>|<[^>]*>|&\w+;/gs, " ").match(/[a-z]+/gi);

test("close ends of the range are told apart", () => {
  expect(toSVG([[1.0000001, 1.0000002]])).toContain("Values run from 1.0000001 to 1.0000002.");
});

test("given messages, no English is left in the picture or its description", () => {
  const grid = gridOf(3, 2, (x, y) => [-2.5e6, NaN, 1234.5][x] * (y + 1));
  const tracks = ["sum", "mean"].map((values) => ({ side: "right", type: "text", values }));
  const pictures = [
    [
      { ...grid, measure: { statistic: "sum" } },
      { scale: "auto", tracks },
    ],
    [grid, { scale: { per: "row", domain: [0, 1] }, under: "red", over: "blue" }],
    [[[-9, 9]], { scale: { levels: 3 } }],
    [[["好", "坏", null]], {}],
    [[[null]], {}],
  ];
  for (const [input, options] of pictures) {
    expect(wordsOf(toSVG(input, options))).not.toBeNull();
    expect(wordsOf(toSVG(input, { ...options, locale: "ja", messages }))).toBeNull();
  }
});
