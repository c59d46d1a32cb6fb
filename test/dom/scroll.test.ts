import axe from "axe-core";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { drag, heard, usePage } from "./browser.ts";

const open = usePage();
const BOX =
  '<div id="box" style="width:400px;height:300px;overflow:auto"></div><div style="height:2000px"></div>';
/** With these, a row is 16 px high, and its number is in the red channel. */
const BARE = { scroll: true, cellSize: 16 };
const FIGURE = { scroll: true, bare: false, title: "Load", xAxis: { position: "top" } };

async function scrolling(options, size = [5, 200], body = BOX) {
  const page = await open(body);
  await page.evaluate(
    ([given, [width, height]]) => {
      display(given, table(width, height));
      window.scroller = document.querySelector(".fairheat-scroller");
      /** The red of each pixel down the first column of cells. */
      window.reds = () => {
        const { data, width: stride } = pixels();
        return [...data].filter((_, i) => i % (stride * 4) === 8);
      };
      return painted();
    },
    [options, size],
  );
  return page;
}
const topOf = (page) => page.evaluate(() => painted().then(() => scroller.scrollTop));
const rowsOf = (page) => page.evaluate(() => painted().then(() => view.state.zoom.rows));
const rowAtEachPixel = (offset) => Array.from({ length: 300 }, (_, y) => (offset + y) >> 4);

describe("a view that scrolls", () => {
  test("paints only its box, and moves by single pixels", async () => {
    const page = await scrolling(BARE);
    expect(
      await page.evaluate(() => [pixels().height, scroller.scrollHeight, box.scrollHeight]),
    ).toEqual([300, 3200, 300]);
    for (const offset of [0, 5, 1607, 2900]) {
      const reds = await page.evaluate(
        (top) => painted((scroller.scrollTop = top)).then(window.reds),
        offset,
      );
      expect(reds).toEqual(rowAtEachPixel(offset));
    }
    expect((await heard(page, "zoom")).at(-1)).toEqual({
      columns: [0, 5],
      rows: [181, 200],
      source: "user",
    });
  });

  test("shows the same pixels as the whole picture, with gaps, groups, holes and row 0 at the bottom", async () => {
    const yAxis = {
      groups: Array.from({ length: 60 }, (_, row) => `g${row >> 3}`),
      starts: Array.from({ length: 60 }, (_, row) => (row < 30 ? row : row + 25)),
    };
    const options = {
      cellSize: 14,
      gap: 2,
      origin: "bottom",
      yAxis,
      missing: "blue",
      bare: false,
      legend: false,
      xAxis: false,
    };
    const page = await scrolling({ ...options, scroll: true }, [5, 60]);
    const wrong = await page.evaluate(async (given) => {
      const whole = new OffscreenCanvas(400, 1500).getContext("2d");
      fairheat.draw(whole, table(5, 60), { ...PLAIN, ...given });
      /** A column of pixels through the last cells, which end 16 px from the right. */
      const columnOf = ({ data, width }, x, from, count) =>
        Array.from({ length: count }, (_, y) =>
          data
            .slice(((from + y) * width + x) * 4)
            .slice(0, 3)
            .join(),
        ).join(" ");
      const all = whole.getImageData(0, 0, 400, 1500);
      const right = all.data.slice(0, 1600).findLastIndex((byte) => byte > 0) >> 2;
      const offsets = [0, 3, 15, 333, 500, 700, scroller.scrollHeight - 300];
      const found = [];
      for (const offset of offsets) {
        await painted((scroller.scrollTop = offset));
        const shown = pixels();
        if (
          columnOf(shown, shown.width - 20, 16, 268) !== columnOf(all, right - 19, 16 + offset, 268)
        )
          found.push(offset);
      }
      return found;
    }, options);
    expect(wrong).toEqual([]);
  });

  test("keeps its heading, columns and legend still, and names every row in sight", async () => {
    const page = await scrolling(FIGURE);
    const [first, second] = await page.evaluate(async () => [
      await written(() => (scroller.scrollTop = 220)),
      await written(() => (scroller.scrollTop = 2203)),
    ]);
    const fixed = (texts) => texts.filter(({ text }) => /^(Load|c\d)$/.test(text));
    const rows = second.filter(({ text }) => text.startsWith("r"));
    expect([fixed(first).length, fixed(second)]).toEqual([6, fixed(first)]);
    expect(rows.length).toBeGreaterThan(5);
    expect(rows.map(({ text, y }) => [text, y - rows[0].y])).toEqual(
      rows.map((_, i) => [`r${100 + i}`, 22 * i]),
    );
  });

  test.each(["c", "Column no. "])(
    "writes the labels %s0… of crowded columns in full",
    async (start) => {
      const page = await scrolling({ ...FIGURE, cellSize: 20 });
      const names = Array.from({ length: 7 }, (_, i) => start + i * 11);
      const texts = await page.evaluate(
        (columnLabels) => written(() => view.update({ ...table(7), columnLabels })),
        names,
      );
      expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(names));
    },
  );

  test("keeps room for the longest label, though it is out of sight", async () => {
    const page = await scrolling(FIGURE);
    const texts = await page.evaluate(async () => {
      const grid = table();
      grid.rowLabels[199] = "a longer name";
      await painted(view.update(grid));
      return written(() => (scroller.scrollTop = 1e6));
    });
    expect(texts.map(({ text }) => text)).toContain("a longer name");
  });

  test("scrolls under the wheel, also after a click, and passes it to the page at the end", async () => {
    const page = await scrolling(BARE);
    await page.mouse.click(40, 100);
    await page.mouse.wheel(0, 200);
    await page.waitForFunction(() => scroller.scrollTop === 200);
    await page.mouse.wheel(0, -100);
    await page.waitForFunction(() => scroller.scrollTop === 100);
    expect(await page.evaluate(() => painted().then(reds))).toEqual(rowAtEachPixel(100));
    expect((await heard(page, "hover")).at(-1).row).toBe(12);

    await page.evaluate(() => painted((scroller.scrollTop = 1e6)));
    await expect
      .poll(
        async () => {
          // A browser keeps a run of wheel events for the box in which it began.
          await page.mouse.move(45 + Math.random() * 20, 150);
          await page.mouse.wheel(0, 100);
          return page.evaluate(() => scrollY);
        },
        { interval: 600, timeout: 20_000 },
      )
      .toBeGreaterThan(0);
  });

  test("follows the keyboard's focus", async () => {
    const page = await scrolling(BARE, [40, 200]);
    await page.locator("[role=application]").focus();
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageDown");
    const { row, rect } = (await heard(page, "hover")).at(-1);
    expect([row > 30, rect.height, rect.bottom <= 300, await topOf(page)]).toEqual([
      true,
      16,
      true,
      (row + 1) * 16 - rect.bottom,
    ]);
    await page.keyboard.press("Control+End");
    expect((await heard(page, "hover")).at(-1)).toMatchObject({
      row: 199,
      column: 39,
      rect: { width: 16, height: 16 },
    });
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test("passes the keys to the page at the end", async () => {
    const page = await scrolling(BARE);
    await page.locator("[role=application]").focus();
    await page.keyboard.press("Control+End");
    await page.evaluate(() => {
      document.addEventListener("scrollend", () => (window.endedAt = scrollY), { once: true });
    });
    await page.keyboard.press("ArrowDown");
    await page.waitForFunction(() => window.endedAt !== undefined);
    expect(await page.evaluate(() => endedAt)).toBeGreaterThan(0);
  });

  test("selects the cells that are under the pointer, and its selection moves with them", async () => {
    const page = await scrolling(BARE);
    await page.evaluate(() => painted((scroller.scrollTop = 808)));
    await drag(page, [20, 10], [40, 50]);
    expect(await heard(page, "brush")).toMatchObject([{ columns: [1, 3], rows: [51, 54] }]);
    await page.evaluate(() => painted((scroller.scrollTop = 700)));
    expect(await page.locator(".fairheat-brush").boundingBox()).toEqual({
      x: 16,
      y: 116,
      width: 32,
      height: 48,
    });
  });

  test("goes to a cursor, a zoom and its own saved state", async () => {
    const page = await scrolling(BARE);
    await page.evaluate(() => view.cursor({ y: "r150" }));
    expect(await topOf(page)).toBe(151 * 16 - 300);
    await page.evaluate(() => view.cursor({ row: 140 }));
    expect(await topOf(page)).toBe(151 * 16 - 300);
    await page.evaluate(() => view.zoom(view.state.zoom));
    expect(await topOf(page)).toBe(151 * 16 - 300);
    await page.evaluate(() => view.zoom({ y: ["r20", "r22"] }));
    expect([await topOf(page), (await heard(page, "zoom")).at(-1)]).toEqual([
      320,
      { columns: [0, 5], rows: [20, 39], source: "api" },
    ]);
    await page.evaluate(() => view.zoom(null));
    expect(await topOf(page)).toBe(0);
  });

  test("goes to a cursor that was set while it was hidden", async () => {
    const page = await scrolling(
      BARE,
      [5, 200],
      '<div id="box" style="height:300px" hidden></div>',
    );
    await page.evaluate(() => painted(view.cursor({ row: 100 }), (box.hidden = false)));
    expect(await rowsOf(page)).toEqual([82, 101]);
  });

  test("keeps its position when the rows are sorted, and stops scrolling when few are left", async () => {
    const page = await scrolling(BARE);
    await page.evaluate(() => painted((scroller.scrollTop = 160)));
    await page.evaluate(() =>
      view.update(fairheat.sortGrid(table(), { rows: { by: "c0", descending: true } })),
    );
    expect([await topOf(page), await page.evaluate(() => reds()[0])]).toEqual([160, 189]);
    await page.evaluate(() => painted(view.update(table(5, 3))));
    expect(
      await page.evaluate(() => [view.state.zoom, pixels().height, scroller.scrollHeight]),
    ).toEqual([null, 48, 48]);
    await page.evaluate(() => painted(view.update(table(5, 0))));
    await page.evaluate(() => painted(view.update(table(), { scroll: false })));
    expect(
      await page.evaluate(() => [scroller.isConnected, pixels().height, view.state.zoom]),
    ).toEqual([false, 3200, null]);
  });

  test("moves a linked view pixel for pixel, and zooms one that does not scroll", async () => {
    const others =
      '<div id="twin" style="height:200px"></div><div id="plain" style="height:100px"></div>';
    const page = await scrolling(
      BARE,
      [5, 200],
      `<div id="box" style="height:300px"></div>${others}`,
    );
    const found = await page.evaluate(async (options) => {
      views.push(mount(twin, table(), { ...PLAIN, ...options }), mount(plain, table(), PLAIN));
      link(views, "y");
      const other = twin.querySelector(".fairheat-scroller");
      await painted((scroller.scrollTop = 805));
      const seen = [other.scrollTop, views[2].state.zoom.rows];
      await painted((other.scrollTop = 807));
      seen.push(scroller.scrollTop);
      await painted(views[2].zoom({ rows: [10, 50] }));
      return [...seen, scroller.scrollTop, other.scrollTop, views[2].state.zoom.rows];
    }, BARE);
    expect(found).toEqual([805, [50, 70], 807, 160, 160, [10, 50]]);
  });

  test.each([
    ["no height", "", {}, 600],
    ["a max-height", "max-height:250px", {}, 250],
    ["the option height", "", { height: 180, width: 300 }, 180],
  ])("in an element with %s, is no taller than it should be", async (_, style, size, height) => {
    const page = await scrolling(
      { ...BARE, ...size },
      [5, 200],
      `<div id="box" style="${style}"></div>`,
    );
    expect(await page.evaluate(() => [box.offsetHeight, pixels().height])).toEqual([
      height,
      height,
    ]);
  });

  test("reaches the last of more rows than a browser's tallest element has room for", async () => {
    const page = await open(BOX);
    await page.evaluate(() => {
      display(
        { scroll: true, cellSize: 40 },
        { width: 1, height: 1e6, values: new Uint8Array(1e6) },
      );
      document.querySelector(".fairheat-scroller").scrollTop = 1e9;
    });
    expect(await rowsOf(page)).toEqual([1e6 - 8, 1e6]);
  });

  test("exports the whole figure", async () => {
    const page = await scrolling({ ...FIGURE, cellSize: 16 });
    const { svg, own, png } = await page.evaluate(
      async (options) => {
        await painted((scroller.scrollTop = 500));
        const bytes = new Uint8Array(await (await view.toPNG()).arrayBuffer());
        const theme = { base: "light" };
        return {
          svg: view.toSVG(),
          own: fairheat.toSVG(table(), { ...PLAIN, ...options, theme }),
          png: [...bytes],
        };
      },
      { bare: false, title: "Load", xAxis: { position: "top" }, cellSize: 16 },
    );
    expect(svg).toBe(own);
    expect(svg.match(/>r\d+</g)).toHaveLength(200);
    expect(PNG.sync.read(Buffer.from(png)).height).toBe(Number(/height="(\d+)"/.exec(own)[1]));
  });

  test("exports a figure that no canvas could hold: whole as SVG, and shrunk as PNG", async () => {
    const page = await scrolling(FIGURE, [5, 2000]);
    const [labels, height] = await page.evaluate(async () => [
      view.toSVG().match(/>r\d+</g).length,
      (await createImageBitmap(await view.toPNG())).height,
    ]);
    expect([labels, height]).toEqual([2000, 16_000]);
  });

  test("on paper shows every row, and afterwards is where it was", async () => {
    const page = await scrolling(FIGURE);
    await page.evaluate(() => {
      const query = (window.paper = matchMedia("print"));
      query.onchange = () =>
        query.matches &&
        (window.printed = [box.offsetHeight, document.querySelector("canvas").offsetHeight]);
      return painted((scroller.scrollTop = 500));
    });
    await page.pdf({ width: "500px", height: "700px" });
    const [boxHeight, canvasHeight] = await page.evaluate(() => printed);
    expect([boxHeight, canvasHeight > 200 * 22]).toEqual([canvasHeight, true]);
    const after = () => [
      box.offsetHeight,
      document.querySelector(".fairheat-scroller").scrollTop,
      view.state.zoom.rows[0],
    ];
    await page.evaluate(() => painted());
    expect(await page.evaluate(after)).toEqual([300, 500, 22]);
  });

  test("is one tab stop, and axe-core finds no violation", async () => {
    const page = await scrolling(
      FIGURE,
      [40, 200],
      `<h1>Test</h1><button>Before</button>${BOX}<button>After</button>`,
    );
    await page.getByText("Before").focus();
    await page.keyboard.press("Tab");
    await page.evaluate(axe.source);
    expect(
      await page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help)),
    ).toEqual([]);
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe("After");
  });
});

test("without scroll, the keyboard's cell stays in sight in a box of the page's", async () => {
  const page = await scrolling({ cellSize: 16 });
  await page.locator("[role=application]").focus();
  for (let i = 0; i < 4; i++) await page.keyboard.press("PageDown");
  const { y, height } = await page.locator(".fairheat-cursor").boundingBox();
  expect([(await heard(page, "hover")).at(-1).row, y + height]).toEqual([40, 300]);
});
