import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { show, useBrowser } from "./browser.ts";

const open = useBrowser();

test.each(["light", "dark"])(
  "in %s forced colours, the focus and the selection both show",
  async (colorScheme) => {
    const page = await open({ forcedColors: "active", colorScheme });
    await show(page, { palette: ["#c00", "#c00"] });
    const colorAt = async (x, y) => {
      const { data } = PNG.sync.read(
        await page.screenshot({ clip: { x, y, width: 1, height: 1 } }),
      );
      return [...data.slice(0, 3)];
    };
    const text = colorScheme === "dark" ? [255, 255, 255] : [0, 0, 0];
    // Cells are 40 px square, and an outline lies from 1 to 3 px outside.
    expect(await colorAt(42, 20)).toEqual([204, 0, 0]);
    await page.keyboard.press("Tab");
    expect(await colorAt(42, 20)).toEqual(text);
    await page.evaluate(() => view.brush({ columns: [4, 6], rows: [1, 3] }));
    expect(await colorAt(242, 80)).toEqual(text);
    expect([await colorAt(200, 80), (await colorAt(300, 80))[0] === 204]).toEqual([
      [204, 0, 0],
      false,
    ]);
  },
);

test.each([150, 300])(
  "at a pixel ratio of 3, %d cells a side make a canvas that older iOS can hold",
  async (count) => {
    const page = await open({ deviceScaleFactor: 3 });
    const { width, height, offsetWidth } = await page.evaluate((side) => {
      display({ cellSize: 16 }, counting(side, side));
      const canvas = document.querySelector("canvas");
      return { width: canvas.width, height: canvas.height, offsetWidth: canvas.offsetWidth };
    }, count);
    expect([width * height <= 4096 ** 2, offsetWidth]).toEqual([true, count * 16]);
  },
);
