import { expect, test } from "vitest";
import { textsOf } from "../pictures.js";
import { heard, show, tooltipLines, useBrowser } from "./browser.ts";

const open = useBrowser();

test("update replaces the grid, merges options, and removes those set to undefined", async () => {
  const page = await open();
  await show(page);
  const after = (grid, options) =>
    page.evaluate((given) => view.update(...given) ?? painted().then(levels), [grid, options]);
  expect(await after([[5, 6]])).toEqual([5, 6]);
  expect(await after(undefined, { reverse: true })).toEqual([250, 249]);
  expect(await after(undefined, { scale: undefined, reverse: undefined })).toEqual([0, 255]);
});

test("a bad update throws, and the view goes on as it was", async () => {
  const page = await open();
  await show(page);
  await expect(page.evaluate(() => view.update([[1]], { palette: "virdis" }))).rejects.toThrow(
    'Did you mean "viridis"?',
  );
  await expect(page.evaluate(() => view.patch([[1, 2]], { row: 0, column: 9 }))).rejects.toThrow(
    "keeps 2 x 1 cells inside 10 x 5",
  );
  await expect(page.evaluate(() => view.append([1, 2]))).rejects.toThrow(
    "the number of rows must be 5, not 2",
  );
  await expect(page.evaluate(() => view.zoom({ rows: [3, 1] }))).rejects.toThrow("start below end");
  expect(
    await page.evaluate(() => view.update(undefined, {}) ?? painted().then(levels)),
  ).toHaveLength(50);
});

test("patch changes a region, and never the caller's array", async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const grid = counting(3, 2);
    display({}, grid).patch([[70, 80]], { row: 1, column: 1 });
    view.patch([[90]], { row: 0, column: 0 });
    return [await painted().then(levels), [...grid.values]];
  });
  expect(result).toEqual([
    [90, 1, 2, 3, 70, 80],
    [0, 1, 2, 3, 4, 5],
  ]);
});

test("append rolls the window, grows up to a wider one, and keeps only the newest of too many", async () => {
  const page = await open();
  await page.evaluate(() => void display({}, counting(3, 2)));
  const after = (...given) =>
    page.evaluate((args) => view.append(...args) ?? painted().then(levels), given);
  expect(await after([10, 20])).toEqual([1, 2, 10, 4, 5, 20]);
  expect(
    await after([
      [11, 12],
      [21, 22],
    ]),
  ).toEqual([10, 11, 12, 20, 21, 22]);
  expect(await after([13, 23], { window: 9 })).toEqual([10, 11, 12, 13, 20, 21, 22, 23]);
  expect(
    await after(
      [
        [31, 32, 33],
        [41, 42, 43],
      ],
      { window: 2 },
    ),
  ).toEqual([32, 33, 42, 43]);
});

test("labels and a time extent roll along, and a resting pointer sees the new value", async () => {
  const page = await open();
  await page.evaluate(
    () => void display({}, { width: 2, height: 1, values: [1, 2], columnLabels: ["a", "b"] }),
  );
  await page.mouse.move(390, 10);
  await page.evaluate(
    () => view.append({ width: 1, height: 1, values: [3], columnLabels: ["c"] }) ?? painted(),
  );
  expect(await tooltipLines(page)).toEqual(["3", "Row 0", "c"]);
  const svg = await page.evaluate(() => {
    view.update(counting(4, 1), {
      bare: false,
      xAxis: { extent: [new Date("2024-01-01T10:00Z"), new Date("2024-01-01T10:04Z")] },
    });
    for (let i = 0; i < 10; i++) view.append([i]);
    return view.toSVG();
  });
  expect(textsOf(svg).filter((text) => text.includes(":"))).toEqual([
    "10:10",
    "10:11",
    "10:12",
    "10:13",
    "10:14",
  ]);
});

test("many changes in one frame paint once", async () => {
  const page = await open();
  await show(page);
  const result = await page.evaluate(async () => {
    await painted();
    let paints = 0;
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (...args) {
      paints++;
      putImageData.apply(this, args);
    };
    for (let i = 0; i < 50; i++) view.update([[i, i]]);
    for (let i = 0; i < 50; i++) view.append([100 + i]);
    await painted();
    return [paints, levels()];
  });
  expect(result).toEqual([1, [148, 149]]);
});

test("streamed data that the scale cannot take is an error event, and later data is shown", async () => {
  const page = await open();
  const [messages, shown] = await page.evaluate(async () => {
    const found = [];
    display({ scale: "log" }, [[1, 100]]).on("error", (error) => found.push(error.message));
    view.append([-5]);
    await painted();
    view.append([[100, 1]]);
    return [found, await painted().then(levels)];
  });
  expect(messages).toEqual([expect.stringContaining("symlog")]);
  expect(shown).toEqual([255, 0]);
});

test("a listener can stop listening, and a destroyed view is gone and says so", async () => {
  const page = await open();
  await show(page);
  await page.evaluate(() => view.on("zoom", () => events.push(["zoom", "stopped"]))());
  await page.evaluate(() => view.zoom({ rows: [0, 1] }));
  expect(await heard(page, "zoom")).toHaveLength(1);
  await page.evaluate(() => [view.update([[1]]), view.destroy(), view.destroy(), painted()]);
  expect(await page.innerHTML("#box")).toBe("");
  await expect(page.evaluate(() => view.update([[1]]))).rejects.toThrow("destroyed");
});
