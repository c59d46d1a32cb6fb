import { buildSync } from "esbuild";
import { createElement, version } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { Heatmap } from "../../src/bindings/react.ts";
import { drag, useBrowser } from "../dom/browser.ts";

const openPage = useBrowser(
  buildSync({
    entryPoints: ["test/bindings/react-in-page.js"],
    alias: JSON.parse(process.env.REACT_ALIAS ?? "{}"),
    bundle: true,
    ignoreAnnotations: true,
    write: false,
  }).outputFiles[0].text,
);
const IS_REACT_18 = version.startsWith("18.");
const open = (markup = "") => openPage({ body: `<div id="app">${markup}</div>` });
const levels = (page) => page.evaluate(() => painted().then(window.levels));
const notes = (page) => page.evaluate(() => painted().then(() => events.splice(0)));
const state = (page) => page.evaluate(() => painted().then(() => view.state));
const box = (page) => page.locator("#app > div").boundingBox();

describe(`<Heatmap> on React ${version}, under StrictMode`, () => {
  test("it renders on a server, and hydrates into one heatmap", async () => {
    const style = { width: 400, height: 200 };
    const markup = renderToString(createElement(Heatmap, { grid: [[1]], style, id: "load" }));
    expect(markup).toBe('<div style="width:400px;height:200px" id="load"></div>');
    const page = await open(markup);
    await page.evaluate(() => render({ grid: counting(2, 1), id: "load" }));
    expect(await levels(page)).toEqual([0, 1]);
    expect(await page.locator("canvas").count()).toBe(1);
    expect(await page.evaluate(() => window.version)).toBe(version);
  });

  test("labels are clickable only while there is an onLabelClick", async () => {
    const page = await open();
    const buttons = page.locator(".fairheat-label");
    await page.evaluate(() => render({ grid: table(), bare: false, scroll: true }));
    expect(await buttons.count()).toBe(0);
    await page.evaluate(() =>
      render({ grid: table(), bare: false, scroll: true, onLabelClick: note }),
    );
    await buttons.last().press("Enter");
    expect(await notes(page)).toEqual([{ axis: "x", index: 0, label: "c0" }]);
    await page.evaluate(() => render({ grid: table(), bare: false, scroll: true }));
    expect(await buttons.count()).toBe(0);
  });

  test("it takes panels, and a controlled viewport zooms them all", async () => {
    const page = await open();
    await page.evaluate(() =>
      render({ grid: { panels: [[[1, 2]], [[3, 4]]], columns: 2 }, viewport: { columns: [1, 2] } }),
    );
    expect(await levels(page)).toEqual([2, 0, 4]);
  });

  test("a height holds the picture's space from the server on", async () => {
    const page = await open(renderToString(createElement(Heatmap, { grid: [[1]], height: 240 })));
    expect((await box(page)).height).toBe(240);
    await page.evaluate(() => render({ grid: [[1]], height: 240, style: undefined }));
    expect([(await box(page)).height, await page.locator("canvas").count()]).toEqual([240, 1]);
  });

  test.skipIf(IS_REACT_18)("a ref gets the element, and null when it is gone", async () => {
    const page = await open();
    await page.evaluate(() =>
      render({ grid: [[0, 1]], id: "it", ref: (window.ref = { current: null }) }),
    );
    expect([await page.evaluate(() => ref.current.id), await levels(page)]).toEqual(["it", [0, 1]]);
    await page.evaluate(() => unmount());
    expect(await page.evaluate(() => ref.current)).toBe(null);
  });

  test.skipIf(IS_REACT_18)("<Activity> keeps a hidden view's state and appended data", async () => {
    const page = await open();
    await page.evaluate(async () => {
      window.props = { grid: counting(4, 1) };
      await render(props, "visible");
      view.append([50]);
      view.zoom({ columns: [2, 4] });
      view.brush({ columns: [3, 4] });
    });
    const before = await state(page);
    await page.evaluate(() => render(props, "hidden"));
    expect(await page.locator("canvas").isVisible()).toBe(false);
    await page.evaluate(() => render(props, "visible"));
    expect([await state(page), await levels(page)]).toEqual([before, [3, 50]]);
  });

  test.skipIf(IS_REACT_18)("a view that is unmounted while hidden is destroyed", async () => {
    const page = await open();
    await page.evaluate(async () => {
      await render({ grid: [[1]] }, "visible");
      window.first = view;
      await render({ grid: [[1]] }, "hidden");
      unmount();
    });
    expect(await page.evaluate(() => view)).toBe(null);
    await expect(page.evaluate(() => first.state)).rejects.toThrow("destroyed");
  });

  test("it follows new props and handlers, and drops a removed option", async () => {
    const page = await open();
    await page.evaluate(() => render({ grid: [[0, 1]], onClick: () => note("old") }));
    await page.evaluate(() =>
      render({ grid: [[7, 9]], reverse: true, onClick: (cell) => note(cell.value) }),
    );
    expect(await levels(page)).toEqual([248, 246]);
    await page.mouse.click(300, 100);
    expect(await notes(page)).toEqual([9]);
    await page.evaluate(() => render({ grid: [[0, 1]] }));
    expect(await levels(page)).toEqual([0, 1]);
  });

  test("columns appended to its view outlive a render, and unmounting destroys the view", async () => {
    const page = await open();
    await page.evaluate(async () => {
      const grid = counting(2, 1);
      await render({ grid });
      view.append([50]);
      await render({ grid, scale: { domain: [0, 256] }, className: "again" });
    });
    expect(await levels(page)).toEqual([1, 50]);
    await page.evaluate(() => unmount());
    expect(await page.evaluate(() => [view, document.querySelector("canvas")])).toEqual([
      null,
      null,
    ]);
  });

  test("a selection follows the brush when its handler stores it, and stays on its data", async () => {
    const page = await open();
    await page.evaluate(() => {
      window.from = (grid) => (selection, onBrush) => ({ grid, brush: "x", selection, onBrush });
      return render(from(timed()));
    });
    await drag(page, [90, 20], [190, 180]);
    expect((await state(page)).brush).toMatchObject({ columns: [2, 5], x: [120, 150] });
    await page.evaluate(() => render(from(timed(110))));
    expect((await state(page)).brush).toMatchObject({ columns: [1, 4], x: [120, 150] });

    // A grid that comes in the middle of a drag does not end it.
    await page.mouse.move(250, 20);
    await page.mouse.down();
    await page.mouse.move(370, 20, { steps: 2 });
    await page.evaluate(() => render(from(timed(110))));
    await page.mouse.up();
    expect((await state(page)).brush.x).toEqual([170, 210]);
  });

  test("a controlled prop calls no handler, and puts back what the reader changed", async () => {
    const page = await open();
    await page.evaluate(() =>
      render({
        grid: timed(),
        viewport: null,
        selection: { x: [160, 180] },
        cursor: { x: 115 },
        onZoom: () => note("zoom"),
        onBrush: ({ x }) => note(x),
      }),
    );
    const given = await state(page);
    expect(given).toMatchObject({ zoom: null, brush: { columns: [6, 8] }, cursor: { column: 1 } });
    expect(await notes(page)).toEqual([]);
    await drag(page, [90, 20], [190, 180]);
    await page.keyboard.press("+");
    expect(await notes(page)).toEqual([[120, 150], "zoom"]);
    await expect.poll(() => state(page)).toEqual(given);
  });

  test("new data that cuts a selection says so, unless a new selection comes with it", async () => {
    const page = await open();
    const show = (start, x) =>
      page.evaluate(
        ([start, x]) =>
          render({ grid: timed(start), selection: { x }, onBrush: (to) => note(to?.x) }),
        [start, x],
      );
    await show(100, [110, 150]);
    await show(130, [110, 150]);
    expect(await notes(page)).toEqual([[130, 150]]);
    await show(500, [520, 540]);
    expect([await notes(page), (await state(page)).brush.x]).toEqual([[], [520, 540]]);
  });

  test("a pinch in small steps zooms a viewport that its handler stores", async () => {
    const page = await open();
    await page.evaluate(() => {
      const grid = timed();
      return render((viewport, onZoom) => ({ grid, viewport, onZoom }));
    });
    await page.mouse.move(200, 100);
    await page.keyboard.down("Control");
    for (let i = 0; i < 25; i++) await page.mouse.wheel(0, -8);
    const [start, end] = (await state(page)).zoom.x;
    expect(end - start).toBeLessThan(80);
  });

  test("a viewport that is given before its data is shown once the data holds it", async () => {
    const page = await open();
    await page.evaluate(async () => {
      for (const grid of [undefined, timed(0), timed(100)])
        await render({ grid, viewport: { x: [130, 150], rows: [0, 1] } });
    });
    expect(await levels(page)).toEqual([3, 4]);
  });

  test("a tooltip may be a React node, which sees the app's context, or text, which stays text", async () => {
    const page = await open();
    await page.evaluate(() =>
      render({
        grid: [[7, 8, 9, 10]],
        tooltip: ({ value }) => value < 10 && (value < 9 ? amount(value) : "<b>9"),
      }),
    );
    const shown = async (x) => {
      await page.mouse.move(x, 100);
      await page.evaluate(() => painted());
      const tooltip = page.locator(".fairheat-tooltip:visible");
      return [await tooltip.allTextContents(), await tooltip.locator("b").count()];
    };
    expect(await shown(50)).toEqual([["7 ms"], 1]);
    expect(await shown(250)).toEqual([["<b>9"], 0]);
    expect(await shown(350)).toEqual([[], 0]);
    expect(await shown(150)).toEqual([["8 ms"], 1]);
    await page.evaluate(() => render({ grid: [[7, 8, 9, 10]] }));
    expect((await shown(50))[1]).toBe(0);
  });

  test.each([
    ["a height in its style", { style: { width: 400, height: 200 } }],
    ["a height as an option", { style: {}, width: 300, height: 150 }],
  ])("with %s, the placeholder has the size of the picture to come", async (_, size) => {
    const page = await open();
    await page.evaluate((props) => render(props), size);
    const placeholder = await page.getByRole("status").boundingBox();
    await page.evaluate((props) => render({ ...props, grid: counting() }), size);
    expect(await page.locator("canvas").boundingBox()).toEqual(placeholder);
    expect(await page.getByText("Loading…").count()).toBe(0);
  });

  test("with no height, loading again moves nothing, and the view keeps its zoom", async () => {
    const page = await open();
    const show = (props) =>
      page.evaluate(
        (more) => render({ grid: (window.grid ??= counting()), style: {}, ...more }),
        props,
      );
    await show({ loading: true });
    const before = await box(page);
    expect(await page.locator("canvas").isVisible()).toBe(false);
    await page.evaluate(() => view.zoom({ columns: [0, 2], rows: [0, 1] }));
    await show({});
    expect([await box(page), await levels(page)]).toEqual([before, [0, 1]]);
    await show({ grid: null });
    expect(await box(page)).toEqual(before);
  });

  test("bad data shows its message in place of the old picture, once to onError, until it is mended", async () => {
    const page = await open();
    await page.evaluate(() => render({ grid: [[1, 2]] }));
    await page.evaluate(() =>
      render((_, set) => ({ grid: [[1, 2], [3]], onError: (error) => set([note(error.code)]) })),
    );
    expect(await page.getByRole("alert").textContent()).toContain("the rows are ragged");
    expect(await page.locator("canvas").isVisible()).toBe(false);
    expect(await notes(page)).toEqual(["data"]);
    await page.evaluate(() => render({ grid: [[5, 6]] }));
    expect([await levels(page), await page.getByText("ragged").count()]).toEqual([[5, 6], 0]);
  });

  test("it takes a source, asks it once, and passes its failure to onError", async () => {
    const page = await open();
    await page.evaluate(async () => {
      const grid = async () => (note("asked"), counting(2, 1));
      await render({ grid });
      await render({ grid, className: "again" });
    });
    await expect.poll(() => levels(page)).toEqual([0, 1]);
    expect((await notes(page)).length).toBe(1);
    await page.evaluate(() =>
      render({ grid: () => Promise.reject(new Error("down")), onError: (e) => note(e.message) }),
    );
    await expect.poll(() => page.evaluate(() => events)).toEqual([expect.stringContaining("down")]);
  });
});
