import { expect, test } from "vitest";
import { heard, show, tooltipLines, usePage } from "./browser.ts";

// The box holds 10 x 5 cells, so each is 40 px square.
const open = usePage({ hasTouch: true });
const TALL_PAGE =
  '<div id="box" style="width:400px;height:200px"></div><div style="height:3000px"></div>';

async function touchable(options, body = TALL_PAGE) {
  const page = await open(body);
  await show(page, options);
  await page.evaluate(() => painted());
  const session = await page.context().newCDPSession(page);
  /** Moves each finger from its [x, y] by its [dx, dy], after resting for `hold` milliseconds. */
  const swipe = async (fingers, hold = 0) => {
    // The events carry their times, so that a busy machine cannot make a swipe a long press.
    const start = Date.now();
    const send = (type, touchPoints, time) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints,
        timestamp: (start + time) / 1000,
      });
    for (let step = 0; step <= 8; step++) {
      const points = fingers.map(([x, y, dx, dy], id) => ({
        id,
        x: x + (dx * step) / 8,
        y: y + (dy * step) / 8,
      }));
      await send(step ? "touchMove" : "touchStart", points, step && hold + 16 * step);
    }
    // A finger that stops before it lifts leaves no fling for the next test.
    await send("touchEnd", [], hold + 400);
  };
  return [page, swipe];
}

test("a tap is a click whose tooltip stays, until the page scrolls", async () => {
  const [page] = await touchable();
  await page.touchscreen.tap(130, 90);
  expect(await heard(page, "click")).toMatchObject([{ value: 23 }]);
  expect(await tooltipLines(page)).toContain("23");
  await page.evaluate(() => painted(scrollTo(0, 30)));
  expect(await tooltipLines(page)).toEqual([]);
});

test("two fingers zoom, and then one pans", async () => {
  const [page, swipe] = await touchable();
  await swipe([
    [170, 100, -120, 0],
    [230, 100, 120, 0],
  ]);
  expect((await heard(page, "zoom")).at(-1)).toEqual({
    columns: [4, 6],
    rows: [2, 3],
    source: "user",
  });
  await swipe([[300, 100, -200, 0]]);
  expect(await page.evaluate(() => painted().then(levels))).toEqual([25, 26]);
});

test("a sideways swipe selects", async () => {
  const [page, swipe] = await touchable({ brush: "x" });
  await swipe([[50, 100, 200, 10]]);
  expect(await heard(page, "brush")).toEqual([{ columns: [1, 7], rows: [0, 5], source: "user" }]);
});

test("after a long press a drag selects in any direction, and the page stays still", async () => {
  const [page, swipe] = await touchable();
  await swipe([[50, 180, 40, -160]], 500);
  expect(await heard(page, "brush")).toEqual([{ columns: [1, 3], rows: [0, 5], source: "user" }]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("a swipe up scrolls the page, and selects nothing", async () => {
  const [page, swipe] = await touchable();
  await swipe([[200, 180, 0, -150]]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  expect(await page.evaluate(() => view.state.brush)).toBe(null);
});

test("in a pane that scrolls sideways, a sideways swipe scrolls it", async () => {
  const [page, swipe] = await touchable(
    {},
    `<div id="pane" style="width:300px;overflow:auto">${TALL_PAGE}</div>`,
  );
  await swipe([[250, 100, -150, 0]]);
  await expect.poll(() => page.evaluate(() => pane.scrollLeft)).toBeGreaterThan(50);
});
