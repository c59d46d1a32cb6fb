import { expect, test } from "vitest";
import { useBrowser } from "./browser.ts";

const open = useBrowser();

test("after 1,000 mounts and destroys, no node, listener or grid is left", async () => {
  const page = await open();
  const session = await page.context().newCDPSession(page);
  const churn = async (count) => {
    await page.evaluate(async (times) => {
      for (let i = 0; i < times; i++) {
        const grid = counting();
        (window.grids ??= []).push(new WeakRef(grid.values));
        // The destroyed views are kept, as a careless program would keep them.
        (window.views ??= []).push(mount(box, grid, { title: "Churn" }));
        if (i % 100 === 0) await painted();
        window.views.at(-1).destroy();
      }
      await painted();
    }, count);
    for (let i = 0; i < 3; i++) await session.send("HeapProfiler.collectGarbage");
    return session.send("Memory.getDOMCounters");
  };
  const before = await churn(20);
  const after = await churn(1000);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
  expect(
    await page.evaluate(() => grids.filter((grid) => grid.deref()).length),
  ).toBeLessThanOrEqual(1);
});
