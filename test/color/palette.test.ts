import { lab, rgb } from "d3-color";
import * as d3 from "d3-scale-chromatic";
import { interpolateLab } from "d3-interpolate";
import { expect, test } from "vitest";
import { palette } from "../../src/index.ts";

const sample = (ramp, levels) =>
  Array.from({ length: levels }, (_, k) => rgb(ramp(k / (levels - 1))).formatHex());
const ramps = Object.keys(d3)
  .filter((key) => key.startsWith("interpolate"))
  .map((key) => key.slice(11));

test.each(ramps)("%s has the 256 colours of d3-scale-chromatic", (name) => {
  expect(palette(name.toLowerCase())).toEqual(sample(d3[`interpolate${name}`], 256));
});

test.each(["Viridis", "Magma", "Blues", "RdBu", "Spectral", "Warm", "Rainbow", "Sinebow"])(
  "%s agrees with d3 at other numbers of levels",
  (name) => {
    for (const levels of [2, 5, 9, 100, 255]) {
      expect(palette(name.toLowerCase(), { levels })).toEqual(
        sample(d3[`interpolate${name}`], levels),
      );
    }
  },
);

test("a categorical scheme repeats when it runs out", () => {
  expect(palette("tableau10", { levels: 12 })).toEqual([
    ...d3.schemeTableau10,
    ...d3.schemeTableau10.slice(0, 2),
  ]);
});

test("a channel palette puts level k of 256 in its channel", () => {
  const digits = Array.from({ length: 256 }, (_, k) => k.toString(16).padStart(2, "0"));
  expect(palette("channel-red")).toEqual(digits.map((k) => `#${k}0000`));
  expect(palette("channel-green")).toEqual(digits.map((k) => `#00${k}00`));
  expect(palette("channel-blue")).toEqual(digits.map((k) => `#0000${k}`));
  expect(palette("channel-gray")).toEqual(digits.map((k) => `#${k}${k}${k}`));
});

test("colours blend in Lab, as d3's interpolateLab does", () => {
  expect(palette(["navy", "#ffd700"], { levels: 9 })).toEqual(
    sample(interpolateLab("navy", "#ffd700"), 9),
  );
});

test("a blend from transparent keeps the other colour's hue", () => {
  expect(palette(["transparent", "red"], { levels: 3 })).toEqual([
    "#00000000",
    "#ff000080",
    "#ff0000",
  ]);
});

test("a function is sampled from 0 to 1, and reverse turns it round without changing later calls", () => {
  expect(palette((t) => `rgb(${t * 200}, 0, 0)`, { levels: 3, reverse: true })).toEqual([
    "#c80000",
    "#640000",
    "#000000",
  ]);
  expect(palette("magma", { reverse: true })).toEqual(palette("magma").reverse());
});

test.each(["channel-red", "channel-blue", "channel-gray", "blues", "magma"])(
  "even lightness gives %s equal steps of L",
  (name) => {
    const lightness = palette(name, { levels: 16, evenLightness: true }).map(
      (color) => lab(color).l,
    );
    const step = (lightness[15] - lightness[0]) / 15;
    lightness.forEach((l, k) => expect(Math.abs(l - lightness[0] - k * step)).toBeLessThan(0.4));
  },
);

test.each([
  ["rgb(10.4, 20.6, 30)", "#0a151e"],
  ["rgb(255 0 0 / 50%)", "#ff000080"],
  ["rgba(100%, 0%, 0%, 0.2)", "#ff000033"],
  ["hsl(120deg 100% 25%)", "#008000"],
])("%s is %s", (css, expected) => {
  expect(palette(() => css, { levels: 2 })).toEqual([expected, expected]);
});

test("bad palettes are refused with the cause", () => {
  expect(() => palette("virdis")).toThrow('Did you mean "viridis"?');
  expect(() => palette("constructor")).toThrow("unknown name");
  expect(() => palette(["red"])).toThrow("two or more colours");
  expect(() => palette("rdbu", { evenLightness: true })).toThrow("sequential palette");
  expect(() => palette("magma", { levels: 1 })).toThrow("from 2 to 256");
});

test("outside a page, a colour that only a browser knows is named in the error", () => {
  expect(() => palette(["var(--accent)", "red"])).toThrow(
    'cannot resolve the colour "var(--accent)"',
  );
  expect(() => palette(["red", "light-dark(red, blue)"])).toThrow("light-dark(red, blue)");
});
