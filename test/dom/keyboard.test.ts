import axe from "axe-core";
import { expect, test } from "vitest";
import { canvasPixels, heard, show, useBrowser } from "./browser.ts";

const open = useBrowser();
const spoken = (page) => page.locator("[aria-live]").textContent();

async function focused(options) {
  const page = await open();
  await show(page, options);
  await page.keyboard.press("Tab");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return [page, press];
}

test("Tab focuses the first cell, shows the focus and announces the cell", async () => {
  const [page] = await focused();
  expect(await spoken(page)).toBe("0, Row 0, Column 0");
  expect(await page.locator(".fairheat-cursor").boundingBox()).toEqual({
    x: 0,
    y: 0,
    width: 40,
    height: 40,
  });
  expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).not.toBe(
    "none",
  );
});

test("arrows, Home, End and Page Down move within the grid, and Enter chooses", async () => {
  const [page, press] = await focused();
  await press("ArrowLeft", "ArrowRight", "ArrowDown", "ArrowDown");
  expect(await spoken(page)).toBe("21, Row 2, Column 1");
  await press("End", "Enter", "Home", "PageDown", " ", "Control+Home", "Enter");
  expect((await heard(page, "click")).map(({ value }) => value)).toEqual([29, 40, 0]);
});

test("with row 0 at the bottom, the up arrow still goes up the screen", async () => {
  const [page, press] = await focused({ origin: "bottom" });
  await press("ArrowUp");
  expect(await page.locator(".fairheat-cursor").boundingBox()).toMatchObject({ y: 120 });
  expect(await spoken(page)).toContain("Row 1");
});

test("Shift and the arrows brush a range, and Escape clears it", async () => {
  const [page, press] = await focused();
  await press("ArrowRight", "Shift+ArrowRight", "Shift+ArrowDown");
  expect(await spoken(page)).toBe("Selected, Row 0 to 1, Column 1 to 2");
  await press("Escape");
  expect((await heard(page, "brush")).slice(-2)).toEqual([
    { columns: [1, 3], rows: [0, 2], source: "user" },
    null,
  ]);
});

test("plus zooms to the focused cell, moving on pans, and 0 resets", async () => {
  const [page, press] = await focused();
  await press("ArrowDown", "ArrowRight", "+", "+", "+", "+");
  expect(await page.evaluate(() => painted().then(levels))).toEqual([11]);
  await press("ArrowRight");
  expect(await page.evaluate(() => painted().then(levels))).toEqual([12]);
  await press("0");
  expect(await page.evaluate(() => painted().then(levels))).toHaveLength(50);
});

test("H highlights the cells of the focused cell's level", async () => {
  const [page, press] = await focused({ scale: { levels: 5 } });
  await press("h");
  const { data } = await canvasPixels(page);
  expect([data[399 * 4 + 3], data.at(-1) < 50]).toEqual([255, true]);
});

test("Tab leaves again", async () => {
  const [page, press] = await focused();
  await press("Tab");
  expect(await page.locator(".fairheat-cursor").isVisible()).toBe(false);
});

test.each(["light", "dark"])(
  "axe-core finds no violation in %s mode, at rest or zoomed with a tooltip",
  async (colorScheme) => {
    const page = await open({
      colorScheme,
      body: '<h1>Test</h1><div id="box" style="width:600px;height:300px"></div>',
    });
    await page.evaluate(axe.source);
    const violations = () =>
      page.evaluate(async () =>
        (await painted().then(() => window.axe.run())).violations.map(({ help }) => help),
      );
    await show(page, { bare: false, title: "Load" });
    expect(await violations()).toEqual([]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("+");
    expect(await violations()).toEqual([]);
    expect(await page.getByRole("button").isVisible()).toBe(true);
  },
);
