import { differenceCiede2000, wcagContrast } from "culori";
import { describe, expect, test } from "vitest";
import { paletteNames } from "../../src/color/named-palettes.ts";
import { bin, calendar, colormap, toPixels } from "../../src/index.ts";
import { hexesOf, paintedColors } from "./pictures.ts";

const deltaE = differenceCiede2000();
const SEQUENTIAL = ["blues", "greens", "greys", "ylorrd", "magma", "viridis", ["white", "teal"]];

describe.each([
  ["light", "#ffffff"],
  ["dark", "#14171d"],
])("on %s", (theme, background) => {
  const days = ["2024-01-02", "2024-01-09", "2024-01-20"].map((date) => ({ date }));
  const points = [0, 0, 0, 1, 9].map((x) => ({ x, y: x }));
  describe.each([
    ["a table of 0 and 1", [[0, 1, 0, 0, 1, 0]], { scale: "auto" }, 0, 1],
    ["sparse counts", [[0, 1, 0, 0, 50, 900]], { scale: "auto" }, 0, 1],
    ["sparse losses", [[0, -1, 0, 0, -50, -900]], { scale: "auto" }, 0, -1],
    ["one record a day", calendar(days, { date: "date" }), {}, NaN, 1],
    ["a sparse bin", bin(points, { x: "x", y: "y" }), {}, NaN, 1],
  ])("in %s", (_, grid, options, zero, least) => {
    test.each(SEQUENTIAL.map((each) => [each]))(
      "%j shows the least value more strongly than 0",
      (palette) => {
        const color = colormap(grid, { ...options, palette, theme });
        expect(deltaE(color(least), color(zero))).toBeGreaterThanOrEqual(5);
        expect(deltaE(color(least), background)).toBeGreaterThan(deltaE(color(zero), background));
      },
    );
  });

  test.each(paletteNames())("missing passes for no level of %s, nor for 0", (palette) => {
    for (const scale of ["linear", "diverging", "auto"]) {
      const color = colormap([0, 0, 0, 1, 7, 300, NaN], { palette, scale, theme });
      const others = [...color.toJSON().colors, color(0)];
      expect(Math.min(...others.map((other) => deltaE(other, color(NaN))))).toBeGreaterThanOrEqual(
        5,
      );
    }
  });

  test("ones show under a palette that is faint for most of its length", () => {
    const palette = theme === "light" ? ["#fff", "#eee", "navy"] : ["#14171d", "#222", "gold"];
    const color = colormap([0, 0, 0, 0, 1, 2, 5, 40], { scale: "auto", palette, theme });
    expect(deltaE(color(1), color(0))).toBeGreaterThanOrEqual(5);
  });

  test("the centre of signed data is quiet, and its ends are strong", () => {
    const [low, middle, high] = paintedColors([[-5, 0, 5]], { scale: "auto", theme });
    expect(wcagContrast(middle, background)).toBeLessThan(1.2);
    expect(Math.min(wcagContrast(low, background), wcagContrast(high, background))).toBeGreaterThan(
      3,
    );
  });
});

test("bare pixels are never adjusted to the theme", () => {
  const ones = toPixels([[0, 0, 0, 1]], { scale: "auto", palette: "blues" });
  expect(hexesOf(ones.data)[3]).toBe("#f7fbff");
  const signed = (theme) => toPixels([[-5, 0, 5]], { scale: "auto", theme });
  expect(signed("dark")).toEqual(signed("light"));
});
