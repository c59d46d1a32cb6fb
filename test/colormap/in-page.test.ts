import fc from "fast-check";
import { expect, test } from "vitest";
import { colormap, palette } from "../../src/index.ts";
import { usePage } from "../dom/browser.ts";
import { hexesOf, pictures } from "./pictures.ts";

const open = usePage();

test("the cell that a tooltip gets has the colour map's colour", async () => {
  const page = await open();
  for (const { grid, options } of fc.sample(pictures, { seed: 21, numRuns: 25 })) {
    const given = { ...options, theme: options.theme ?? "light" };
    const seen = await page.evaluate(
      ([data, shown]) => {
        const cells = [];
        const tooltip = (cell) => void cells.push([cell.value, cell.color]);
        const view = mount(document.querySelector("#box"), data, { ...shown, tooltip });
        const target = document.querySelector("#box [tabindex]");
        target.focus();
        for (const key of [
          "ArrowRight",
          "ArrowRight",
          "ArrowDown",
          "ArrowRight",
          "ArrowDown",
          "ArrowLeft",
        ]) {
          target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        }
        view.destroy();
        return cells;
      },
      [{ ...grid, values: [...grid.values] }, given],
    );
    const color = colormap(grid, given);
    expect(seen.length).toBeGreaterThan(4);
    expect(seen).toEqual(seen.map(([value]) => [value, color(value)]));
  }
});

const CSS_COLORS = [
  "oklch(70% 0.1 200)",
  "OKLCH(0.6 0.25 0.1turn)",
  "oklch(90% 0.4 140)",
  "oklch(50% none none)",
  "oklab(0.5 -0.1 25%)",
  "lab(52% 40 -30)",
  "lch(60 50 1rad)",
  "hwb(200 10% 30%)",
  "hwb(20deg 70% 70%)",
  "color(srgb 0.2 40% 1)",
  "color(srgb-linear 0.2 0.4 0.9)",
  "color(display-p3 1 0.2 0)",
  "color(a98-rgb 0.3 0.6 0.2)",
  "color(prophoto-rgb 0.4 0.4 0.3)",
  "color(rec2020 0.5 0.3 0.6)",
  "color(xyz 0.2 0.3 0.4)",
  "color(xyz-d50 0.2 0.3 0.4)",
  "hsl(0.5turn 60% 40%)",
  "hsl(120 50 50)",
  "rgb(none 50% 200)",
  " rgb(10% 20% 30%) ",
];

test("CSS colours are the ones that Chromium computes", async () => {
  const page = await open();
  const painted = await page.evaluate((colors) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    return colors.map((color) => {
      context.fillStyle = color;
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data];
    });
  }, CSS_COLORS);
  const far = CSS_COLORS.filter((css, i) => {
    const ours = colormap([], { missing: css }).rgba([null]);
    return painted[i].some((channel, k) => Math.abs(channel - ours[k]) > 1);
  });
  expect(far).toEqual([]);
  expect(palette(["oklch(0% 0 0 / 50%)", "red"])[0]).toBe("#00000080");
});

test.each([
  ["light", "#ff0000", "#000000"],
  ["dark", "#0000ff", "#ffffff"],
])("light-dark() and system colours follow a %s page", async (scheme, first, last) => {
  const page = await open(
    `<div id="box" style="width:2px;height:1px;color-scheme:${scheme}"></div>`,
  );
  const bytes = await page.evaluate(async () => {
    display({ palette: ["light-dark(red, blue)", "CanvasText"] }, [[0, 256]]);
    await painted();
    return [...pixels().data];
  });
  expect(hexesOf(bytes)).toEqual([first, last]);
});
