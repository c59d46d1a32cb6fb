import { describe, expect, test } from "vitest";
import { canvasPixels, drag, heard, show, tooltipLines, useBrowser } from "./browser.ts";

// The default box is 400 x 200 and holds 10 x 5 cells, so each is 40 px square.
const open = useBrowser();
const TALL_PAGE =
  '<div id="box" style="width:400px;height:200px"></div><div style="height:3000px"></div>';
const levels = (page) => page.evaluate(() => painted().then(window.levels));

describe("hover", () => {
  test("it reports the cell once, shows its labels and raw value, and ends on leaving", async () => {
    const page = await open();
    await page.evaluate(
      () =>
        void display(
          {},
          {
            width: 2,
            height: 1,
            values: [1234.5678, null],
            rowLabels: ["Oslo"],
            columnLabels: ["Jan", "Feb"],
          },
        ),
    );
    await page.mouse.move(50, 50);
    await page.mouse.move(60, 60);
    expect(await tooltipLines(page)).toEqual(["1,234.5678", "Oslo", "Jan"]);
    await page.mouse.move(300, 50);
    expect(await tooltipLines(page)).toEqual(["No data", "Oslo", "Feb"]);
    await page.mouse.move(600, 50);
    expect(await tooltipLines(page)).toEqual([]);
    expect(await heard(page, "hover")).toMatchObject([
      { row: 0, column: 0, value: 1234.5678, level: 255, rowLabel: "Oslo", columnLabel: "Jan" },
      { row: 0, column: 1, value: null, level: null, rowLabel: "Oslo", columnLabel: "Feb" },
      null,
    ]);
  });

  test.each(["transform:scale(0.7);transform-origin:0 0", "zoom:0.7"])(
    "under an ancestor with %s it finds the cell under the pointer",
    async (style) => {
      const page = await open({
        body: `<div style="${style};overflow:hidden"><div id="box" style="width:400px;height:200px"></div></div>`,
      });
      await show(page);
      await page.mouse.move(340 * 0.7, 180 * 0.7);
      expect(await tooltipLines(page)).toEqual(["48", "Row 4", "Column 8"]);
      const tip = await page.locator(".fairheat-tooltip").boundingBox();
      expect(Math.abs(tip.x + tip.width / 2 - 340 * 0.7)).toBeLessThan(2);
      expect(Math.abs(tip.y + tip.height + 10 - 160 * 0.7)).toBeLessThan(2);
    },
  );

  test("a pixel of many cells names the one that gave it its colour", async () => {
    const page = await open();
    await page.evaluate(() => {
      const values = new Int32Array(2000 * 1000);
      values[503 * 2000 + 1002] = 99;
      display({}, { width: 2000, height: 1000, values });
    });
    await page.mouse.move(200.5, 100.5);
    expect(await tooltipLines(page)).toEqual(["99", "Row 503", "Column 1,002"]);
  });

  test("on number and time axes it gives the cell's range", async () => {
    const page = await open();
    await show(page, {
      xAxis: { extent: [0, 36e6], type: "time", timeZone: "Asia/Tokyo" },
      yAxis: { title: "ms", extent: [50, 0] },
    });
    await page.mouse.move(50, 10);
    expect(await tooltipLines(page)).toEqual([
      "1",
      "ms: 40 to 50",
      "1970-01-01 10:00 to 1970-01-01 11:00",
    ]);
  });

  test("labels and tooltips that hold markup stay text", async () => {
    const page = await open();
    const markup = '<img src="x" onerror="document.title=1">';
    await page.evaluate(
      (label) =>
        void display({ title: label }, { width: 1, height: 1, values: [1], rowLabels: [label] }),
      markup,
    );
    await page.mouse.move(10, 10);
    expect(await tooltipLines(page)).toContain(markup);
    await page.evaluate(
      () => view.update(undefined, { tooltip: (cell) => `<b>${cell.value}</b>` }) ?? painted(),
    );
    expect(await tooltipLines(page)).toEqual(["<b>1</b>"]);
    expect(await page.locator("#box img, #box b").count()).toBe(0);
  });
});

describe("the legend", () => {
  async function openWithLegend() {
    const page = await open({ body: '<div id="box" style="width:500px;height:300px"></div>' });
    await page.evaluate(
      () =>
        void display(
          { bare: false, scale: "linear", xAxis: false, yAxis: false, cellLabels: false },
          [[0, 1000, 2000]],
        ),
    );
    await page.mouse.move(220, 100);
    return [page, await page.locator(".fairheat-marker").boundingBox()];
  }
  const redAt = async (page, x, y) =>
    (await canvasPixels(page)).data[(Math.round(y) * 500 + Math.round(x)) * 4];

  test("it marks the hovered value where the bar has its colour", async () => {
    const [page, marker] = await openWithLegend();
    expect(
      Math.abs(
        (await redAt(page, marker.x + marker.width / 2, marker.y + marker.height / 2)) - 128,
      ),
    ).toBeLessThanOrEqual(1);
  });

  test("pointing at a level dims the cells of all others, until the pointer leaves", async () => {
    const [page, marker] = await openWithLegend();
    await page.mouse.move(marker.x + marker.width / 2, marker.y + marker.height / 2);
    expect(await redAt(page, 220, 100)).toBe(128);
    expect(await redAt(page, 30, 100)).toBeGreaterThan(200);
    expect((await tooltipLines(page))[0]).toMatch(/^9\d\d to 1,0\d\d$/);
    await page.mouse.move(700, 500);
    expect(await redAt(page, 30, 100)).toBe(0);
  });
});

test("a click reports its cell, and a drag reports a brush that the next click clears", async () => {
  const page = await open();
  await show(page, { xAxis: { extent: [0, 100] } });
  await drag(page, [210, 130], [50, 50]);
  expect(await page.evaluate(() => events.filter(([name]) => name === "click"))).toEqual([]);
  expect(await heard(page, "brush")).toEqual([
    { columns: [1, 6], rows: [1, 4], x: [10, 60], source: "user" },
  ]);
  expect(await page.locator(".fairheat-brush").boundingBox()).toEqual({
    x: 40,
    y: 40,
    width: 200,
    height: 120,
  });
  await page.mouse.click(130, 90);
  expect(await page.locator(".fairheat-brush").isVisible()).toBe(false);
  expect(await heard(page, "click")).toMatchObject([{ column: 3, row: 2, value: 23 }]);
});

describe("zoom", () => {
  test("Ctrl and the wheel zoom down to the single cell under the pointer, and a double click resets", async () => {
    const page = await open();
    await show(page);
    await page.mouse.move(300, 60);
    await page.keyboard.down("Control");
    for (let i = 0; i < 9; i++) await page.mouse.wheel(0, -100);
    await page.keyboard.up("Control");
    await expect.poll(() => levels(page)).toEqual([17]);
    await page.mouse.dblclick(100, 100);
    expect(await levels(page)).toHaveLength(50);
  });

  test("a plain wheel scrolls the page, until the plot has the focus and can zoom that way", async () => {
    const page = await open({ body: TALL_PAGE });
    await show(page);
    await page.mouse.move(200, 150);
    await page.mouse.wheel(0, 20);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(20);
    await page.mouse.click(200, 100);
    await page.mouse.wheel(0, 20);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(40);
    expect(await heard(page, "zoom")).toEqual([]);
    await page.waitForTimeout(600); // Chromium gives the rest of a scroll gesture to the page.
    await page.mouse.wheel(0, -100);
    await expect.poll(async () => (await levels(page)).length).toBeLessThan(50);
    expect(await page.evaluate(() => scrollY)).toBe(40);
  });

  test("once zoomed, a drag pans up to the edge, Shift brushes, and the button resets", async () => {
    const page = await open();
    await show(page);
    await page.evaluate(() => view.zoom({ columns: [4, 6], rows: [2, 3] }) ?? painted());
    await drag(page, [300, 150], [100, 150]);
    expect(await levels(page)).toEqual([25, 26]);
    for (let i = 0; i < 4; i++) await drag(page, [390, 150], [10, 150]);
    expect(await levels(page)).toEqual([28, 29]);
    await page.keyboard.down("Shift");
    await drag(page, [100, 150], [300, 150]);
    await page.keyboard.up("Shift");
    expect(await heard(page, "brush")).toEqual([
      { columns: [8, 10], rows: [2, 3], source: "user" },
    ]);
    await page.getByRole("button", { name: "Reset zoom" }).click();
    expect(await heard(page, "zoom")).toEqual([{ columns: [0, 10], rows: [0, 5], source: "user" }]);
  });

  test("zoom: false leaves the wheel alone", async () => {
    const page = await open();
    await show(page, { zoom: false });
    await page.mouse.click(200, 100);
    await page.mouse.wheel(0, -100);
    expect(await levels(page)).toHaveLength(50);
  });
});
