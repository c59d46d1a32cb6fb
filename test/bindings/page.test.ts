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
  expect(await tooltipLines(page)).toEqual(["∞", MARKUP, "1970-01-01 to 1970-01-02"]);
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.getByRole("img").getAttribute("aria-label")).toContain("log colour scale");
  await page.evaluate(axe.source);
  expect(
    await page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help)),
  ).toEqual([]);
});

test("a function among the options is refused, not dropped", async () => {
  await expect(toHTML([[1]], { format: String })).rejects.toThrow(
    "format: a function cannot be stored",
  );
});
