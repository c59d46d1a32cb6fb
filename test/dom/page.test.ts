import { expect, test } from "vitest";
import { drag, heard, show, tooltipLines, usePage } from "./browser.ts";

const open = usePage({ deviceScaleFactor: 2 });
const levels = (page) => page.evaluate(() => painted().then(window.levels));
const picture = (page) =>
  page.evaluate(() => painted().then(() => document.querySelector("canvas").toDataURL()));
const boxOf = (page, part) => page.locator(`.fairheat-${part}:visible`).boundingBox();

test.each([
  [{ xAxis: { format: "nope!!" } }, "xAxis.format"],
  [{ xAxis: { type: "time", extent: [0, 1], timeZone: "Mars/Olympus" } }, "timeZone"],
  [{ width: 20_000 }, "limit"],
  [{ brush: "z" }, "brush"],
])("update with %j throws, and later updates are painted", async (options, message) => {
  const page = await open();
  await show(page);
  await expect(page.evaluate((bad) => view.update([[1]], bad), options)).rejects.toThrow(message);
  await page.evaluate(() => view.update([[5, 6]]));
  expect(await levels(page)).toEqual([5, 6]);
});

test("a picture too large for a canvas at the screen's ratio is painted at a lower one", async () => {
  const page = await open();
  const size = await page.evaluate(() => {
    display({ cellSize: 10 }, counting(1000, 1));
    return [pixels().width, document.querySelector("canvas").offsetWidth];
  });
  expect(size).toEqual([10_000, 10_000]);
});

test("a restored context is painted again", async () => {
  const page = await open();
  await show(page);
  await page.evaluate(async () => {
    await painted();
    const canvas = document.querySelector("canvas");
    canvas.dispatchEvent(new Event("contextlost"));
    canvas.getContext("2d").reset();
    canvas.dispatchEvent(new Event("contextrestored"));
  });
  expect(await levels(page)).toHaveLength(50);
});

test("a right-to-left page has the same picture", async () => {
  const pictures = [];
  for (const dir of ["ltr", "rtl"]) {
    const page = await open(`<div id="box" dir="${dir}" style="width:400px;height:200px"></div>`);
    await page.evaluate(
      () => void mount(box, [[-40, 50, 80]], { title: "حرارة (°C)", scale: { levels: 3 } }),
    );
    pictures.push(await picture(page));
  }
  expect(pictures[1]).toBe(pictures[0]);
});

test("on paper it has the paper's width and the print style's colours, and afterwards the screen's", async () => {
  const style =
    "<style>#box { background: #000 } @media print { #box { background: #fff } }</style>";
  const page = await open(`${style}<div id="box"></div>`);
  await page.evaluate(() => {
    display({ bare: false }, counting(30, 5));
    window.look = () => [document.querySelector("canvas").offsetWidth, pixels().data[0]];
    const query = (window.paper = matchMedia("print"));
    query.onchange = () => query.matches && (window.printed = look());
  });
  await page.pdf({ width: "500px", height: "700px" });
  expect(await page.evaluate(() => painted().then(() => [printed, look()]))).toEqual([
    [500, 255],
    [900, 0],
  ]);
});

test("a tooltip's node is shown, and placed again when it is filled", async () => {
  const page = await open();
  await page.evaluate(() => {
    window.node = document.createElement("b");
    display({ tooltip: ({ value }) => (value === 0 ? null : node) });
  });
  await page.mouse.move(220, 140);
  await page.evaluate(() => painted(node.append("Some words that come late")));
  const card = await boxOf(page, "tooltip");
  expect([card.x + card.width / 2, card.y + card.height].map(Math.round)).toEqual([220, 110]);
  await page.mouse.move(10, 10);
  expect(await page.locator(".fairheat-tooltip").isVisible()).toBe(false);
});

test("a hole has a tooltip and no cell, and uneven cells are hit where they are painted", async () => {
  const page = await open();
  await page.evaluate(
    () =>
      void display(
        { xAxis: { starts: [0, 10, 30] }, yAxis: { edges: [0, 1, 10] } },
        counting(3, 2),
      ),
  );
  await page.mouse.move(350, 30);
  expect(await heard(page, "hover")).toMatchObject([
    { value: 5, x: [30, 40], y: [1, 10], rect: { x: 300, y: 20, height: 180 } },
  ]);
  await page.mouse.move(250, 30);
  expect([await tooltipLines(page), await heard(page, "hover")]).toEqual([
    ["No data", "20 to 30"],
    [null],
  ]);
});

test("a crosshair and a selection that are set lie on their values, through a resize", async () => {
  const page = await open();
  await show(page, { xAxis: { extent: [0, 100] } });
  await page.evaluate(() => {
    view.cursor({ x: 25 });
    view.brush({ x: [50, 70] });
    box.style.width = "800px";
    return painted();
  });
  expect(await boxOf(page, "crosshair")).toEqual({ x: 199.5, y: 0, width: 1, height: 200 });
  expect(await boxOf(page, "brush")).toEqual({ x: 400, y: 0, width: 160, height: 200 });
});

test.each([
  ["x", [{ columns: [1, 6], rows: [0, 5], source: "user" }]],
  ["y", [{ columns: [0, 10], rows: [1, 4], source: "user" }]],
  [false, []],
])("with brush: %j a drag selects %j", async (brush, expected) => {
  const page = await open();
  await show(page, { brush });
  await drag(page, [210, 130], [50, 50]);
  expect(await heard(page, "brush")).toEqual(expected);
});

test("dragging on the legend narrows the colours, and the button resets them", async () => {
  const page = await open('<div id="box" style="width:500px;height:300px"></div>');
  await page.evaluate(() => void display({ bare: false, scale: "linear" }, [[0, 500, 1000, 2000]]));
  const marks = [];
  for (const x of [170, 270])
    marks.push(await page.mouse.move(x, 100).then(() => boxOf(page, "marker")));
  await drag(page, ...marks.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]));
  const [{ range, source }] = await heard(page, "colorRange");
  expect([source, ...range.map((end) => Math.round(end / 50) * 50)]).toEqual(["user", 500, 1000]);
  await page.getByRole("button", { name: "Reset colours" }).click();
  expect(await heard(page, "colorRange")).toEqual([null]);
});

test("a tree's branch is zoomed to by a click, and by T", async () => {
  const page = await open();
  const tree = [
    [0, 1, 1],
    [2, 3, 1],
    [4, 5, 2],
  ];
  await page.evaluate(
    (yAxis) => void display({ bare: false, legend: false, yAxis }, counting(2, 4)),
    { tree },
  );
  await page.mouse.move(200, 30);
  const [{ rect }] = (await heard(page, "hover")).filter(Boolean);
  await page.mouse.click(
    rect.x > 150 ? 200 - rect.width - 8 : rect.x - 8,
    rect.bottom + 2 * rect.height,
  );
  expect(await heard(page, "zoom")).toEqual([{ columns: [0, 2], rows: [2, 4], source: "user" }]);
  for (const key of ["0", "Control+Home", "t"]) await page.keyboard.press(key);
  expect((await heard(page, "zoom")).at(-1).rows).toEqual([0, 2]);
});

test("zoomed on a phone, the plot keeps its box, and the button covers nothing", async () => {
  const page = await open('<div id="box" style="width:360px"></div>');
  await page.evaluate(() => {
    const options = {
      xAxis: { extent: [0, 1] },
      yAxis: { extent: [0, 1] },
      palette: ["red", "red"],
      legend: false,
    };
    display({ ...options, bare: false }, counting(300, 200));
    window.plot = () => {
      const { data, width, height } = pixels();
      const words = new Uint32Array(data.buffer);
      return [words.indexOf(0xff0000ff), words.lastIndexOf(0xff0000ff), width, height];
    };
  });
  const before = await page.evaluate(() => plot());
  expect(
    await page.evaluate(() =>
      painted(view.zoom({ columns: [101, 104], rows: [51, 53] })).then(plot),
    ),
  ).toEqual(before);
  const under = await page.evaluate(
    ({ x, y, width, height }) => {
      const context = document.querySelector("canvas").getContext("2d");
      return [...new Set(context.getImageData(2 * x, 2 * y, 2 * width, 2 * height).data)];
    },
    await boxOf(page, "reset"),
  );
  expect(under).toEqual([255]);
});

test("a zoom and a selection outlast an empty grid", async () => {
  const page = await open();
  await show(page, { bare: false, xAxis: { extent: [0, 100] } });
  const state = await page.evaluate(async () => {
    view.zoom({ x: [20, 60] });
    view.brush({ x: [30, 40] });
    await painted(view.update([]));
    view.update(counting(20));
    return view.state;
  });
  expect(state).toMatchObject({ zoom: { x: [20, 60] }, brush: { columns: [6, 8] } });
});

test("on a bare picture the button shows only to the mouse or the keyboard", async () => {
  const page = await open();
  const opacity = () =>
    page.locator(".fairheat-reset").evaluate((it) => getComputedStyle(it).opacity);
  await page.mouse.move(800, 600);
  await page.evaluate(() => painted(display().zoom({ columns: [2, 4] })));
  expect(await opacity()).toBe("0");
  await page.mouse.move(100, 100);
  expect(await opacity()).toBe("1");
  await page.mouse.move(800, 600);
  expect(await opacity()).toBe("0");
  await page.locator(".fairheat-reset").focus();
  expect(await opacity()).toBe("1");
});

test("a selection within a hole is drawn over the hole", async () => {
  const page = await open();
  await page.evaluate(() => {
    display({ xAxis: { starts: [0, 9], step: 1 } }, counting(2, 1)).brush({ x: [3, 8] });
    return painted();
  });
  expect(await boxOf(page, "brush")).toMatchObject({ x: 120, width: 200 });
});

test("a tooltip that throws is an error event, and the cell is still reported", async () => {
  const page = await open();
  await page.evaluate(() => {
    display({ tooltip: (cell) => cell.missing.text }).on("error", ({ name }) => (box.title = name));
  });
  await page.mouse.move(101, 101);
  expect(await heard(page, "hover")).toMatchObject([{ column: 2, row: 2 }]);
  expect(await page.locator("#box").getAttribute("title")).toBe("TypeError");
});

test("many new grids in one frame are laid out once", async () => {
  const page = await open();
  const calls = await page.evaluate(async () => {
    let count = 0;
    await painted(display({ bare: false, cellLabels: () => (count++, "") }));
    const callsFor = (updates) => {
      count = 0;
      for (let i = 0; i < updates; i++) view.update(counting());
      return painted().then(() => count);
    };
    return [await callsFor(1), await callsFor(5)];
  });
  expect(calls).toEqual([50, 50]);
});
