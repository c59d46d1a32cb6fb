import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { findChromium } from "../../scripts/chromium.js";
import { drag, usePage } from "./browser.ts";

// Playwright hides scroll bars unless it is told not to.
const open = usePage({ hasTouch: true }, async () =>
  chromium.launch({
    executablePath: await findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  }),
);

async function scrolling(columns) {
  const page = await open();
  await page.evaluate((width) => {
    display({ scroll: true, cellSize: 16 }, table(width, 200));
    window.scroller = document.querySelector(".fairheat-scroller");
    return painted();
  }, columns);
  return page;
}

test("scroll bars take their own room, and one may make the other necessary", async () => {
  // 25 columns would just fit in the box's 400 px, but for the bar beside them.
  const page = await scrolling(25);
  const [outer, inner, canvas] = await page.evaluate(() => [
    [scroller.offsetWidth, scroller.offsetHeight],
    [scroller.clientWidth, scroller.clientHeight],
    [pixels().width, pixels().height],
  ]);
  expect([outer, inner, canvas]).toEqual([
    [400, 200],
    [385, 185],
    [385, 185],
  ]);
  await drag(page, [392, 22], [392, 300]);
  await page.waitForFunction(() => view.state.zoom.rows[1] === 200);
});

test("a finger scrolls in both directions, and selects nothing", async () => {
  const page = await scrolling(60);
  const session = await page.context().newCDPSession(page);
  for (const [dx, dy] of [
    [0, -12],
    [-12, 0],
  ]) {
    const start = Date.now();
    for (let step = 0; step <= 9; step++) {
      await session.send("Input.dispatchTouchEvent", {
        type: step === 0 ? "touchStart" : step < 9 ? "touchMove" : "touchEnd",
        touchPoints: step < 9 ? [{ x: 200 + dx * step, y: 150 + dy * step }] : [],
        timestamp: (start + 16 * step) / 1000,
      });
    }
  }
  await page.waitForFunction(() => view.state.zoom.rows[0] > 2 && view.state.zoom.columns[0] > 2);
  expect(await page.evaluate(() => view.state.brush)).toBeNull();
});
