import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { drag, heard, tooltipLines, usePage } from "./browser.ts";
import { shell } from "./shell.ts";

const open = usePage();

/**
 * Mounts four panels of 10 x 5 cells, whose values are 50 times the panel's index plus the cell's.
 * Returns the page, and a function that finds a cell on it by its colour.
 */
async function withPanels(options = {}, width = 800) {
  const page = await open(
    `<h1 style="margin:0;font-size:0">Test</h1><div id="box" style="width:${width}px"></div>`,
  );
  await page.evaluate((given) => {
    window.panels = ["North", "East", "South", "West"].map((title, panel) => ({
      ...table(10, 5),
      title,
      values: counting().values.map((value) => 50 * panel + value),
      extras: { count: counting().values.map((value) => 2 * value) },
    }));
    /** The box of the cell with a value, leaving out the legend. */
    window.boxOf = (value) => {
      const { data, width: stride } = pixels();
      const isIt = (i) => data[4 * i] === value && data[4 * i + 1] === 0 && data[4 * i + 2] === 0;
      let first = 0;
      while (
        first < data.length / 4 &&
        !(isIt(first) && isIt(first + 13) && isIt(first + 8 * stride))
      )
        first++;
      return first < data.length / 4
        ? [(first % stride) + 5, Math.floor(first / stride) + 5]
        : null;
    };
    display({ bare: false, cellLabels: false, ...given }, { panels });
    return painted();
  }, options);
  return {
    page,
    at: (value) => page.evaluate((wanted) => painted().then(() => boxOf(wanted)), value),
  };
}

describe("live panels", () => {
  test("share one colour map, and a cell says its panel and its extras", async () => {
    const { page, at } = await withPanels();
    await page.mouse.click(...(await at(123)));
    expect(await heard(page, "click")).toMatchObject([
      { panel: 2, row: 2, column: 3, value: 123, level: 123, extras: { count: 46 } },
    ]);
    expect(await tooltipLines(page)).toEqual(["123", "count: 46", "South", "r2", "c3"]);
    expect(await page.locator(".fairheat-marker").isVisible()).toBe(true);
  });

  test("wrap to the width", async () => {
    const { page, at } = await withPanels();
    const lefts = async () =>
      new Set((await Promise.all([1, 51, 101, 151].map(at))).map(([x]) => x)).size;
    expect(await lefts()).toBe(2);
    await page.evaluate(() => painted((box.style.width = "360px")));
    expect(await lefts()).toBe(1);
  });

  test("share the crosshair and the selection", async () => {
    const { page, at } = await withPanels();
    await page.mouse.move(...(await at(61)));
    expect((await heard(page, "cursor")).at(-1)).toEqual({
      column: 1,
      row: 1,
      panel: 1,
      source: "user",
    });
    expect(await page.locator(".fairheat-crosshair:visible").count()).toBe(6);
    await drag(page, await at(161), await at(173));
    expect(await heard(page, "brush")).toEqual([
      { columns: [1, 4], rows: [1, 3], panel: 3, source: "user" },
    ]);
    const corners = await page
      .locator(".fairheat-brush")
      .evaluateAll((all) =>
        all.map(({ offsetLeft, offsetTop }) => [offsetLeft + 5, offsetTop + 5]),
      );
    expect(corners).toEqual(await Promise.all([11, 61, 111, 161].map(at)));
  });

  test("zoom together, with their plots kept still, and export all of it", async () => {
    const { page, at } = await withPanels();
    const corners = await Promise.all([50, 100, 150].map(at));
    await page.mouse.move(...(await at(199)));
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -60);
    await page.keyboard.up("Control");
    await page.waitForFunction(() => view.state.zoom?.panel === 3);
    await page.evaluate(() => view.zoom({ x: ["c4", "c6"], rows: [2, 4] }));
    expect(await Promise.all([74, 124, 174, 51].map(at))).toEqual([...corners, null]);
    const texts = (await page.evaluate(() => view.toSVG())).match(
      /(?<=>)(c\d|North|West)(?=<\/text)/g,
    );
    expect(texts.toSorted()).toEqual(["North", "West", "c4", "c4", "c5", "c5", "c6", "c6"]);

    await page.evaluate(axe.source);
    expect(
      await page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help)),
    ).toEqual([]);
    await page.getByRole("button", { name: "Reset zoom" }).click();
    expect(await Promise.all([50, 100, 150].map(at))).toEqual(corners);
  });

  test("are one tab stop, and the arrows go from one to the next", async () => {
    const { page } = await withPanels();
    await page.locator("[role=application]").focus();
    const after = async (...keys) => {
      for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
      return (await heard(page, "click"))[0].value;
    };
    expect([
      await after("End", "ArrowRight"),
      await after("PageDown", "ArrowDown"),
      await after("ArrowLeft"),
      await after("ArrowUp"),
    ]).toEqual([50, 150, 109, 49]);
  });

  test("say which panel's label was chosen", async () => {
    const { page, at } = await withPanels();
    await page.evaluate(
      () => void view.on("labelClick", (label) => events.push(["labelClick", label])),
    );
    const [x, y] = await at(110);
    await page.mouse.click(x - 16, y + 5);
    expect(await heard(page, "labelClick")).toEqual([
      { axis: "y", index: 1, label: "r1", panel: 2 },
    ]);
  });

  test("narrow their colours together, unless each has its own", async () => {
    const { page } = await withPanels({ scale: "linear" });
    const reds = () =>
      page.evaluate(() => painted().then(() => [boxOf(255), boxOf(128)].map(Boolean)));
    await page.evaluate(() => view.colorRange([0, 2]));
    expect(await reds()).toEqual([true, true]);
    await page.evaluate(() => view.update(undefined, { scale: { type: "linear", per: "panel" } }));
    expect(await page.evaluate(() => view.state.colorRange)).toBeNull();
  });
});

describe("the state of panels", () => {
  const panel = (...columnLabels) => ({ width: 3, height: 1, values: [1, 2, 3], columnLabels });
  const panels = [panel("a", "b", "c"), panel("b", "c", "d"), panel("x", "y", "z")];

  test("is shared by label, and a panel that lacks the labels does not lose it for the others", () => {
    const { view, press, heard } = shell({ panels });
    view.zoom({ x: ["c", "d"], panel: 1 });
    expect(heard("zoom")).toEqual([{ columns: [1, 3], rows: [0, 1], panel: 1, source: "api" }]);
    view.zoom({ x: ["b", "c"] });
    press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight");
    expect(heard("hover").map(({ panel: index, columnLabel }) => `${index}${columnLabel}`)).toEqual(
      ["0c", "1b", "1c", "1d", "2x"],
    );
    expect(view.state.zoom).toMatchObject({ columns: [1, 3], panel: 1 });
  });

  test("outlasts new panels, fewer panels and a plain grid", () => {
    const { view } = shell({ panels });
    view.brush({ x: ["b", "c"], panel: 1 });
    view.update({ panels: [panels[0], panel("q", "b", "c")] });
    expect(view.state.brush).toEqual({ columns: [1, 3], rows: [0, 1], panel: 1 });
    view.update(panel("b", "c", "q"));
    expect(view.state.brush).toEqual({ columns: [0, 2], rows: [0, 1] });
    view.update({ panels: [] });
  });

  test.each([
    [(view) => view.append([1]), "append: the view shows panels"],
    [(view) => view.update(undefined, { scroll: true }), "panels cannot scroll"],
    [
      (view) => view.cursor({ column: 0, panel: 3 }),
      "cursor: panel must be a whole number from 0 to 2",
    ],
    [
      (view) => view.update({ panels: [panels[0], { width: 2, height: 2, values: [1] }] }),
      "panels[1]",
    ],
  ])("what panels cannot do is refused: %#", (act, message) => {
    expect(() => act(shell({ panels }).view)).toThrow(message);
  });
});

test("a track and a layer of the caller's follow a stream and a zoom, and shapes outlast a highlight", async () => {
  const page = await open();
  const found = await page.evaluate(async () => {
    const seen = {};
    const note = (name) => (plot) => ((seen[name] = Math.round(plot.cell(0, 4).x)), []);
    display({
      bare: false,
      shape: "circle",
      sizeBy: "value",
      layers: [note("layer")],
      tracks: [{ side: "top", type: note("track") }],
    });
    view.append([1, 2, 3, 4, 5]);
    await painted(view.zoom({ columns: [4, 8] }));
    return seen;
  });
  expect(found).toEqual({ layer: 0, track: 0 });
  const background = () =>
    page.evaluate(() =>
      painted().then(
        () => new Uint32Array(pixels().data.buffer).filter((color) => color === 0xffffffff).length,
      ),
    );
  const before = await background();
  await page.locator("[role=application]").press("h");
  expect(Math.abs((await background()) / before - 1)).toBeLessThan(0.01);
});
