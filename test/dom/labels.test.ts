import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { heard, tooltipLines, usePage } from "./browser.ts";

const open = usePage();
const LONG = "A service whose name goes on for far longer than any margin could hold";

/** Mounts a table, and returns the page and a function that gives a point on a painted text. */
async function labelled(options = {}, { listens = true, size = [5, 6], columnLabels } = {}) {
  const page = await open(
    '<h1 style="margin:0;font-size:0">Test</h1><div id="box" style="width:500px;height:300px"></div>',
  );
  const texts = await page.evaluate(
    (given) =>
      written(() => {
        const grid = table(...given.size);
        grid.rowLabels[1] = given.long;
        display(
          { bare: false, ...given.options },
          { ...grid, columnLabels: given.columnLabels ?? grid.columnLabels },
        );
        window.listen = () =>
          (window.stop = view.on("labelClick", (label) =>
            events.push(["labelClick", { ...label, by: label.event.type }]),
          ));
        if (given.listens) listen();
      }),
    { options, listens, size, columnLabels, long: LONG },
  );
  const on = (start, [dx, dy] = [-3, -3]) => {
    const { x, y } = texts.findLast(({ text }) => text.startsWith(start));
    return [x + dx, y + dy];
  };
  return { page, on };
}
const pointerShape = (page) =>
  page.evaluate(() => getComputedStyle(document.querySelector("canvas")).cursor);

describe("a label", () => {
  test("reports a click, with its whole text", async () => {
    const { page, on } = await labelled();
    for (const text of ["r3", "c2", "A service"]) await page.mouse.click(...on(text));
    expect(await heard(page, "labelClick")).toEqual([
      { axis: "y", index: 3, label: "r3", by: "pointerup" },
      { axis: "x", index: 2, label: "c2", by: "pointerup" },
      { axis: "y", index: 1, label: LONG, by: "pointerup" },
    ]);
  });

  test.each([
    ["bottom", [-30, 26]],
    ["top", [26, -30]],
  ])("that slants at the %s is hit along its text", async (position, far) => {
    const columnLabels = Array.from({ length: 10 }, (_, i) => `Long column ${i}`);
    const { page, on } = await labelled({ xAxis: { position } }, { size: [10, 6], columnLabels });
    await page.mouse.click(...on("Long column 4", far));
    expect(await heard(page, "labelClick")).toMatchObject([{ axis: "x", index: 4 }]);
  });

  test("is that of the caller's tick, on an axis that has those", async () => {
    const ticks = [10, 11, 12].map((row) => ({ at: row + 0.5, label: `Gene ${row}` }));
    const { page, on } = await labelled({ yAxis: { ticks } }, { size: [5, 200] });
    await page.mouse.click(...on("Gene 12"));
    await page.locator("[role=application]").focus();
    for (const key of ["Tab", "Home", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    expect(await heard(page, "labelClick")).toMatchObject([
      { index: 12, label: "Gene 12" },
      { index: 11, label: "Gene 11" },
    ]);
  });

  test("shows that it can be clicked only while someone listens", async () => {
    const { page, on } = await labelled({}, { listens: false });
    const look = async () => [
      await pointerShape(page),
      await page.locator(".fairheat-label-hover").isVisible(),
      await page.getByRole("button").count(),
    ];
    await page.mouse.move(...on("r3"));
    expect(await look()).toEqual(["auto", false, 0]);
    await page.evaluate(() => void listen());
    expect(await look()).toEqual(["pointer", true, 2]);
    await page.evaluate(() => stop());
    expect(await look()).toEqual(["auto", false, 0]);
  });

  test("that is cut short shows its whole text on hover", async () => {
    const { page, on } = await labelled({}, { listens: false });
    await page.mouse.move(...on("A service"));
    expect(await tooltipLines(page)).toEqual([LONG]);
    await page.mouse.move(...on("r3"));
    expect(await tooltipLines(page)).toEqual([]);
  });

  test("is chosen by keyboard, with one tab stop for each axis, and is scrolled into sight", async () => {
    const { page } = await labelled({ scroll: true }, { size: [5, 200] });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return page.evaluate(() => document.activeElement.ariaLabel);
    };
    await page.locator("[role=application]").focus();
    expect(await press("Tab", "ArrowDown")).toBe(`Row ${LONG}`);
    expect(await tooltipLines(page)).toEqual([LONG]);
    expect(await press("End", "Enter")).toBe("Row r199");
    const { y, height } = await page.locator(":focus").boundingBox();
    expect(y > 150 && y + height < 300).toBe(true);
    expect(await press("Tab", "ArrowRight", "Space")).toBe("Column c1");
    expect(await heard(page, "labelClick")).toEqual([
      { axis: "y", index: 199, label: "r199", by: "click" },
      { axis: "x", index: 1, label: "c1", by: "click" },
    ]);
    await page.evaluate(axe.source);
    expect(
      await page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help)),
    ).toEqual([]);

    // The arrows lead from the labels to the cells, and back.
    expect(await press("ArrowUp", "ArrowLeft", "Enter")).toBe("Heatmap");
    expect(await heard(page, "click")).toMatchObject([{ row: 199, column: 0 }]);
    expect(await press("ArrowLeft")).toBe("Row r199");
  });

  test("keeps the focus when choosing it sorts the rows", async () => {
    const { page } = await labelled({ scroll: true }, { size: [5, 200] });
    await page.evaluate(() => {
      let descending = false;
      view.on("labelClick", ({ label }) =>
        view.update(
          fairheat.sortGrid(table(), {
            rows: { by: label, descending: (descending = !descending) },
          }),
        ),
      );
    });
    await page.locator("[role=application]").focus();
    for (const key of ["Tab", "Tab", "ArrowRight", "Enter", "Enter", "Enter"])
      await page.keyboard.press(key);
    expect((await heard(page, "labelClick")).map(({ label }) => label)).toEqual(["c1", "c1", "c1"]);
    expect(await page.evaluate(() => view.state.zoom.rows[0])).toBe(0);
  });
});

describe("with interactive: false", () => {
  const CONTROLS = "#box :is([tabindex], button, [aria-live], [role=application], [role=tooltip])";

  test("a view is an image with no tab stop or live region, and ignores the pointer", async () => {
    const { page } = await labelled({ interactive: false, title: "Load" });
    await page.evaluate(() => view.zoom({ rows: [0, 3] }));
    await page.mouse.click(250, 100);
    expect(await page.evaluate(() => events.map(([name]) => name))).toEqual(["zoom"]);
    expect(await page.locator(CONTROLS).count()).toBe(0);
    expect(await page.getByRole("img").getAttribute("aria-label")).toMatch(
      /^Load: Heatmap of 6 rows/,
    );
  });

  test("it follows its size and theme, and can be made interactive again", async () => {
    const { page } = await labelled({ interactive: false });
    const look = await page.evaluate(async () => {
      await painted((box.style.cssText = "width:300px;height:200px;background:#000"));
      return [pixels().width, pixels().data[0]];
    });
    expect(look).toEqual([300, 0]);
    await page.evaluate(() => view.update(undefined, { interactive: true }));
    await page.mouse.click(170, 60);
    expect(await heard(page, "click")).toHaveLength(1);
    await page.evaluate(() => view.update(undefined, { interactive: false }));
    expect(await page.locator(CONTROLS).count()).toBe(0);
  });
});
