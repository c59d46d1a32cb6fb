import { readFileSync } from "node:fs";
import { differenceCiede2000, formatHex, interpolate } from "culori";
import { expect, test } from "vitest";
import { palette } from "../../src/index.ts";

const reds = (list, levels) =>
  palette(list, { levels, blend: "rgb" }).map((color) => parseInt(color.slice(1, 3), 16));
const red = (amount) => `rgb(${amount} 0 0)`;

test.each([
  [
    "a colour is at its position",
    [red(0), `${red(200)} 20%`, red(240)],
    [0, 200, 210, 220, 230, 240],
  ],
  [
    "two at one position make a break",
    [red(0), `${red(0)} 50%`, `${red(90)} 50%`, red(90)],
    [0, 0, 0, 90, 90, 90],
  ],
  [
    "two positions hold a colour",
    [red(0), `${red(100)} 40% 80%`, red(200)],
    [0, 50, 100, 100, 100, 200],
  ],
  [
    "the others are spread between",
    [red(0), red(10), `${red(100)} 40%`, red(160)],
    [0, 10, 100, 120, 140, 160],
  ],
  ["the ends go on", [`${red(50)} 40%`, `${red(70)} 60%`], [50, 50, 50, 70, 70, 70]],
])("as in CSS, %s", (_, list, expected) => {
  expect(reds(list, 6)).toEqual(expected);
});

test("stops out of order are named", () => {
  expect(() => palette(["white", "gold 60%", "red 20%"])).toThrow('"red 20%" follows "gold 60%"');
});

test.each(["oklab", "rgb", "lab"])("blend: %j goes through that space", (blend) => {
  const ours = palette(["navy", "gold"], { levels: 5, blend });
  const theirs = interpolate(["navy", "gold"], blend);
  ours.forEach((color, i) =>
    expect(differenceCiede2000()(color, formatHex(theirs(i / 4)))).toBeLessThan(0.5),
  );
});

const crameri = JSON.parse(
  readFileSync(new URL("../fixtures/crameri.json", import.meta.url), "utf8"),
);

test.each(["batlow", "vik", "berlin", "romao"])("%s is within ΔE 2 of Crameri's table", (name) => {
  const table = crameri[name].split(" ");
  const errors = palette(name).map((color, i) => differenceCiede2000()(color, `#${table[i]}`));
  expect(Math.max(...errors)).toBeLessThan(2);
});

test("as in CSS, a position may be a bare 0 or have a plus sign", () => {
  expect(reds([`${red(40)} 0 +50%`, red(240)], 5)).toEqual([40, 40, 40, 140, 240]);
});
