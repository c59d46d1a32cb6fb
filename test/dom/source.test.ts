import axe from "axe-core";
import { expect, test } from "vitest";
import { drag, heard, usePage } from "./browser.ts";

const open = usePage();
const levels = (page) => page.evaluate(() => painted().then(window.levels));
const asked = (page, count) => page.waitForFunction((n) => requests.length === n, count);
const answer = (page, index) => page.evaluate((i) => painted(requests.at(i).answer()), index);

/**
 * A view of a source that answers or fails when the test says so, and ignores its signal. Its four
 * columns run from 0 to 200, and each has the value at its left edge.
 */
async function showSource(options = {}) {
  const page = await open();
  await page.evaluate((given) => {
    window.requests = [];
    window.source = (request) =>
      new Promise((resolve, reject) => {
        const [from, to] = request.x ?? [0, 200];
        const values = [0, 1, 2, 3].map((i) => from + ((to - from) * i) / 4);
        const grid = {
          width: 4,
          height: 1,
          values,
          xAxis: { extent: [from, to] },
          yAxis: { extent: [1, 0] },
        };
        requests.push({
          ...request,
          answer: (other = grid) => resolve(other),
          fail: () => reject(new Error("down")),
        });
      });
    display(given, source).on("error", ({ message }) => events.push(["error", message]));
  }, options);
  await asked(page, 1);
  await answer(page, 0);
  await heard(page);
  return page;
}

test("it asks for everything first, in cells that suit its size, and again when that changes", async () => {
  const page = await showSource();
  expect(await levels(page)).toEqual([0, 50, 100, 150]);
  await page.evaluate(() => (box.style.width = "600px"));
  await asked(page, 2);
  expect(
    await page.evaluate(() => requests.map(({ x, width, height }) => [x, width, height])),
  ).toEqual([
    [undefined, 80, 40],
    [undefined, 120, 40],
  ]);
});

test("quick zooms make one request, and meanwhile the old picture is stretched", async () => {
  const page = await showSource();
  await page.evaluate(() => [190, 150, 120].forEach((end) => view.zoom({ x: [40, end] })));
  expect(await levels(page)).toEqual([0, 50, 100]);
  // 40 to 50 is an eighth of the window.
  expect(await page.evaluate(() => [49, 50].map((x) => pixels().data[4 * x]))).toEqual([0, 50]);
  expect(await page.getByText("Loading…").isVisible()).toBe(true);
  await asked(page, 2);
  expect(await page.evaluate(() => [requests[1].x, requests[1].y])).toEqual([
    [40, 120],
    [0, 1],
  ]);
  await answer(page, 1);
  expect(await levels(page)).toEqual([40, 60, 80, 100]);
  expect(await heard(page, "loading")).toEqual([true, false]);
  expect(await page.getByText("Loading…").isVisible()).toBe(false);
});

test("a stale request is aborted, and neither its late answer nor its failure counts", async () => {
  const page = await showSource();
  for (const [i, end] of [160, 80, 40].entries()) {
    await page.evaluate((x) => view.zoom({ x }), [0, end]);
    await asked(page, i + 2);
  }
  await answer(page, 3);
  await answer(page, 1);
  await page.evaluate(() => requests[2].fail());
  expect(await levels(page)).toEqual([0, 10, 20, 30]);
  expect(await heard(page, "error")).toEqual([]);
  expect(await page.evaluate(() => requests.slice(1).map(({ signal }) => signal.aborted))).toEqual([
    true,
    true,
    false,
  ]);
});

test("a failure, or an answer that is no grid, keeps the picture, is reported, and can be retried", async () => {
  const page = await showSource();
  await page.evaluate(() => view.zoom({ x: [100, 200] }));
  await asked(page, 2);
  await page.evaluate(() => requests[1].fail());
  expect([await heard(page, "error"), await levels(page)]).toEqual([["down"], [100, 150]]);
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run("main")).violations)).toEqual([]);
  await page.getByRole("button", { name: "Retry" }).click();
  await asked(page, 3);
  await page.evaluate(() => requests[2].answer({ error: 500 }));
  expect(await heard(page, "error")).toEqual([expect.stringContaining("a grid is")]);
  await page.evaluate(() => view.reload());
  await asked(page, 4);
  await answer(page, 3);
  expect(await levels(page)).toEqual([100, 125, 150, 175]);
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("the wheel zooms far past the first cells, a drag pans, and a selection waits outside", async () => {
  const page = await showSource();
  await page.evaluate(() => view.brush({ x: [0, 50] }));
  await page.mouse.move(300, 100);
  await page.keyboard.down("Control");
  for (let i = 0; i < 12; i++) await page.mouse.wheel(0, -60);
  await page.keyboard.up("Control");
  const window = async () =>
    (await page.evaluate(() => painted().then(() => view.state.zoom.x))).map((x) => +x.toFixed(6));
  // Six doublings about 150 leave 200 / 64.
  expect(await window()).toEqual([150 - 0.75 * 3.125, 150 + 0.25 * 3.125]);
  await drag(page, [350, 100], [50, 100]);
  expect(await window()).toEqual([150, 153.125]);
  await page.getByRole("button", { name: "Reset zoom" }).click();
  expect(await levels(page)).toEqual([0, 50, 100, 150]);
  expect(await page.locator(".fairheat-brush").boundingBox()).toMatchObject({ x: 0, width: 100 });
});

test("colours are refitted to each window, unless the scale has a domain", async () => {
  const page = await showSource({ scale: "linear" });
  await page.evaluate(() => view.zoom({ x: [0, 100] }));
  expect(await levels(page)).toEqual([0, 85]);
  await asked(page, 2);
  await answer(page, 1);
  expect(await levels(page)).toEqual([0, 85, 170, 255]);
});

test("a zoom that is set before the first answer is fetched next, and a grid or destroy ends all", async () => {
  const page = await showSource();
  await page.evaluate(() => {
    view.destroy();
    display({}, source).zoom({ x: [20, 60] });
  });
  await asked(page, 2);
  await answer(page, 1);
  await asked(page, 3);
  await page.evaluate(() => view.update([[7]]));
  await answer(page, 2);
  expect(await page.evaluate(() => [requests[2].x, requests[2].signal.aborted, levels()])).toEqual([
    [20, 60],
    true,
    [7],
  ]);
  await page.evaluate(() => view.update(source));
  await asked(page, 4);
  expect(await page.evaluate(() => view.destroy() ?? requests[3].signal.aborted)).toBe(true);
});

test("cellSize sets only how finely it bins, and zoom: x leaves y alone", async () => {
  const page = await showSource({ cellSize: 20, zoom: "x" });
  await page.locator("[role=application]").press("+");
  await asked(page, 2);
  const { width, height, x, y } = await page.evaluate(() => requests[1]);
  expect([width, height, x[1] - x[0], y]).toEqual([20, 10, 100, [0, 1]]);
  expect(await page.evaluate(() => pixels().width)).toBe(400);
});

test("another source keeps the zoom", async () => {
  const page = await showSource();
  await page.evaluate(() => view.zoom({ x: [40, 80] }));
  await asked(page, 2);
  await answer(page, 1);
  await page.evaluate(() => view.update((request) => source(request)));
  await asked(page, 3);
  await answer(page, 2);
  await asked(page, 4);
  await answer(page, 3);
  expect(await levels(page)).toEqual([40, 50, 60, 70]);
});
