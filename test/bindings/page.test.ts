import { runInThisContext } from "node:vm";
import axe from "axe-core";
import { expect, test } from "vitest";
import { log } from "../../src/index.ts";
import { toHTML } from "../../src/node/to-html.ts";
import { tooltipLines, useBrowser } from "../dom/browser.ts";

const open = useBrowser();
const MARKUP = "</script><!--<img src=x onerror=alert(1)>&amp;";

test("a self-contained page is interactive, asks for nothing, and keeps markup as text", async () => {
  const grid = {
    width: 2,
    height: 1,
    values: [Infinity, 0.1],
    rowLabels: [MARKUP],
    xAxis: { extent: [new Date(0), new Date(2 * 864e5)] },
  };
  const html = await toHTML(grid, {
    title: `</title>${MARKUP}`,
    scale: log({ domain: [0.1, 10] }),
  });
  const page = await open({ html, offline: true });
  expect(await page.title()).toBe(`</title>${MARKUP}`);
  await page.keyboard.press("Tab");
  expect(await tooltipLines(page)).toEqual(["∞", MARKUP, "1970-01-01"]);
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.getByRole("img").getAttribute("aria-label")).toContain("log colour scale");
  await page.evaluate(axe.source);
  expect(
    await page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help)),
  ).toEqual([]);
});

test("a page shows the picture that the same grid and options give when mounted", async () => {
  const input = `[
    {
      width: 3,
      height: 3,
      values: [0, 1, 2, null, 1, 0, 2, 2, 1],
      categories: ["ok", "$slow", "down"],
      xAxis: { starts: [new Date(0), new Date(6e4), new Date(24e4)], step: 6e4, position: "top" },
      yAxis: { edges: [Infinity, 1000.5, 0.5, -Infinity], groups: ["far", "near", "near"] },
      tracks: [{ side: "right", type: "bars", values: Float32Array.of(1500.5, NaN, 3) }],
    },
    {
      width: 600,
      height: 360,
      theme: "light",
      locale: "de",
      messages: { noData: "Keine Daten" },
      mask: "upper",
      palette: { ok: "green", $slow: "orange", down: "red" },
      annotations: [{ x: new Date(3e4), label: "Deploy" }, { y: [0.5, Infinity], label: "Slow" }],
    },
  ]`;
  const mounted = await open({ body: '<div id="box"></div>' });
  await mounted.evaluate(`void mount(box, ...${input})`);
  const page = await open({ html: await toHTML(...runInThisContext(input)) });
  const picture = (each) => each.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  await page.locator("canvas:visible").waitFor();
  expect((await picture(page)) === (await picture(mounted))).toBe(true);
  expect(await page.locator("html").getAttribute("lang")).toBe("de");
});

test("integers beyond 2^53 stay exact, beside a missing cell too", async () => {
  const page = await open({ html: await toHTML([[2n ** 60n + 1n, null]]) });
  await page.keyboard.press("Tab");
  expect((await tooltipLines(page))[0]).toBe("1,152,921,504,606,846,977");
});

const ones = (width, height) => ({ width, height, values: new Uint8Array(width * height).fill(1) });

test.each([
  [5, 1000],
  [1000, 5],
])(
  "%i x %i cells of 10 px are shown at pixel ratio 2, and none is out of reach",
  async (...size) => {
    const html = await toHTML(ones(...size), { cellSize: 10 });
    const page = await open({ html, deviceScaleFactor: 2 });
    const { x, y, width, height } = await page.locator("canvas:visible").boundingBox();
    expect(Math.min(x, y)).toBeGreaterThanOrEqual(0);
    expect(Math.max(width, height)).toBeGreaterThan(9500);
  },
);

test("a figure that no canvas can hold is refused when it is written", async () => {
  await expect(toHTML(ones(5, 2000), { cellSize: 10 })).rejects.toThrow("a canvas's limit");
});

test("a page that cannot be painted says why", async () => {
  const html = await toHTML([[1]], { palette: "magma" });
  const page = await open({ html: html.replace('"palette":"magma"', '"palette":"magmaa"') });
  expect(await page.getByRole("alert").textContent()).toContain('Did you mean "magma"?');
});

test("a function among the options is refused, not dropped", async () => {
  await expect(toHTML([[1]], { format: String })).rejects.toThrow(
    "format: a function cannot be stored",
  );
});

test("a page of panels shows them all, live", async () => {
  const panels = ["East", "West"].map((title, i) => ({ title, width: 1, height: 1, values: [i] }));
  const page = await open({ html: await toHTML({ panels }, {}) });
  for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
  expect((await tooltipLines(page)).slice(0, 2)).toEqual(["1", "West"]);
});
