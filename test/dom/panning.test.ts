import { expect, test } from "vitest";
import { useBrowser } from "./browser.ts";

const open = useBrowser();

/** 2000 x 1000 cells in 400 x 200 pixels: noise under 100, and one cell of 255. */
async function openLarge() {
  const page = await open();
  await page.evaluate(() => {
    const values = Int32Array.from({ length: 2e6 }, (_, i) => ((i * 7919) % 10_007) % 100);
    values[501 * 2000 + 1003] = 255;
    display({}, { width: 2000, height: 1000, values });
    window.panTo = async (left) => {
      view.zoom({ columns: [left, left + 1900] });
      await new Promise(requestAnimationFrame);
    };
    /** Whether some pixels are those that `toPixels` gives for the cells in view. */
    window.isExact = (left, { data } = pixels()) => {
      const rows = Array.from({ length: 1000 }, (_, y) =>
        values.subarray(y * 2000 + left, y * 2000 + left + 1900),
      );
      const exact = fairheat.toPixels(rows, { ...PLAIN, width: 400, height: 200 });
      return exact.data.every((byte, i) => byte === data[i]);
    };
  });
  return page;
}

test("a lone spike shows in every frame of a pan, and at rest the picture is exact", async () => {
  const page = await openLarge();
  const { spikes, wasExact } = await page.evaluate(async () => {
    const counts = [];
    for (let left = 1; left <= 13; left++) {
      await panTo(left);
      counts.push(pixels().data.filter((byte, i) => i % 4 === 0 && byte === 255).length);
    }
    return { spikes: counts, wasExact: isExact(13) };
  });
  expect([spikes, wasExact]).toEqual([Array(13).fill(1), false]);
  await page.waitForFunction(() => isExact(13), null, { polling: 100 });
});

test("a PNG that is asked for in mid-pan is exact", async () => {
  const page = await openLarge();
  const isRight = await page.evaluate(async () => {
    for (const left of [3, 5, 7]) await panTo(left);
    const copy = new OffscreenCanvas(400, 200).getContext("2d");
    copy.drawImage(await createImageBitmap(await view.toPNG()), 0, 0);
    return isExact(7, copy.getImageData(0, 0, 400, 200));
  });
  expect(isRight).toBe(true);
});

test("a patch shows in the frames of a pan that follow it", async () => {
  const page = await openLarge();
  const brightest = await page.evaluate(async () => {
    for (const left of [3, 5, 7]) await panTo(left);
    view.patch([[200]], { row: 501, column: 1003 });
    const found = [];
    for (const left of [9, 11, 13]) {
      await panTo(left);
      found.push(Math.max(...levels()));
    }
    return found;
  });
  expect(brightest).toEqual([200, 200, 200]);
});
