import axe from "axe-core";
import { createServer } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { useBrowser } from "../dom/browser.ts";

const openPage = useBrowser();
const [BRUSH, CROSSHAIR] = [".fairheat-brush", ".fairheat-crosshair >> nth=0"];
const NOW = Date.parse("2024-07-19T12:07:00Z");

let server;
beforeAll(async () => {
  const settings = { host: "127.0.0.1", port: 0, watch: null };
  server = await createServer({ root: "examples/dashboard", server: settings, logLevel: "error" });
  await server.listen();
});
afterAll(() => server?.close());

async function open(query = "", viewport = { width: 1000, height: 1300 }) {
  const page = await openPage({ html: "<!doctype html>", viewport });
  // Only the date stands still: frames and timers run.
  await page.addInitScript(`window.now = ${NOW}; Date.now = () => now`);
  await page.goto(server.resolvedUrls.local[0] + query);
  await page.locator("#calendar canvas:visible").waitFor();
  return page;
}

const boxOf = (page, selector) => page.locator(selector).boundingBox();
/** Where a mark of the live view lies across the page, in each of the linked panels. */
const spans = (page, mark) =>
  Promise.all(
    ["#latency", "#status"].map(async (panel) => {
      const box = await boxOf(page, `${panel} ${mark}`);
      return box && [box.x, box.x + box.width].map(Math.round);
    }),
  );
const pixel = (page, panel) =>
  page
    .locator(`${panel} canvas`)
    .evaluate((canvas) => [...canvas.getContext("2d").getImageData(1, 1, 1, 1).data]);
const selected = (page) =>
  ["from", "to"].map((name) => Date.parse(new URL(page.url()).searchParams.get(name)));

async function violations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help));
}

test("a brushed time is in the address, in both plots and in the figures, and follows the stream", async () => {
  const page = await open();
  const total = () => page.locator("dd").last().textContent();
  const [whole, { y }] = [await total(), await boxOf(page, "#latency")];
  await page.mouse.move(400, y + 100);
  await page.mouse.down();
  await page.mouse.move(600, y + 120, { steps: 3 });
  await page.mouse.up();
  await expect.poll(total).not.toBe(whole);
  const [[from, to], part] = [selected(page), await total()];
  expect(from).toBeGreaterThan(NOW - 15 * 60_000);
  expect(to - from).toBeGreaterThan(3 * 60_000);
  const [upper, lower] = await spans(page, BRUSH);
  expect(lower).toEqual(upper);

  await page.evaluate("now += 60_000");
  await expect
    .poll(async () => (await spans(page, BRUSH))[1][0], { timeout: 5000 })
    .toBeLessThan(upper[0] - 40);
  expect([selected(page), await total()]).toEqual([[from, to], part]);

  await page.reload();
  await expect.poll(() => spans(page, BRUSH), { timeout: 5000 }).toEqual([upper, upper]);
  await page.getByRole("button", { name: "Clear" }).click();
  await expect.poll(() => spans(page, BRUSH)).toEqual([null, null]);
  expect([new URL(page.url()).search, await total()]).toEqual(["", whole]);
});

test("the pointer brings a rich tooltip and a crosshair in both plots, and they zoom together", async () => {
  const page = await open();
  await page.mouse.move(500, (await boxOf(page, "#latency")).y + 180);
  await page.locator(".fairheat-tooltip .bars .here").waitFor();
  expect(await page.locator(".fairheat-tooltip strong").textContent()).toMatch(/^\d+–\d+ ms$/);
  const [upper, lower] = await spans(page, CROSSHAIR);
  expect(lower).toEqual(upper);
  expect(Math.abs(upper[0] - 500)).toBeLessThan(6);
  expect(await violations(page)).toEqual([]);

  await page.locator("#latency [role=application]").press("+");
  await page.locator("#status").getByRole("button", { name: "Reset zoom" }).click();
  await page
    .locator("#latency")
    .getByRole("button", { name: "Reset zoom" })
    .waitFor({ state: "hidden" });
});

test("a day of the calendar opens that day, and Back returns to the stream", async () => {
  const page = await open();
  const { x, y } = await boxOf(page, "#calendar");
  await page.mouse.click(x + 500, y + 80);
  await page.getByText("The whole day").waitFor();
  const day = new Date(new URL(page.url()).searchParams.get("day"));
  const inWords = day.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  expect(await page.locator(".badge").textContent()).toBe(inWords);
  await page.goBack();
  await page.getByText("Last 15 minutes").waitFor();
});

test("it is dark and German at 360 px, with nothing off the side, and prints light on one page", async () => {
  const page = await open("", { width: 360, height: 740 });
  await page.getByRole("button", { name: "Dark" }).click();
  await page.getByRole("button", { name: "Deutsch" }).click();
  await expect.poll(() => pixel(page, "#status")).toEqual([0x16, 0x1a, 0x22, 255]);
  await page.getByRole("img", { name: "7 Zeilen" }).first().waitFor();
  expect(await page.locator("body").ariaSnapshot()).not.toMatch(/\b(rows|columns|scale|of|from)\b/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await violations(page)).toEqual([]);

  await page.setViewportSize({ width: 1400, height: 800 });
  await page.evaluate(() => {
    const canvas = document.querySelector("#latency canvas");
    // This listener comes after the view's own, and so sees what goes on the paper.
    matchMedia("print").addEventListener("change", ({ matches }) => {
      if (!matches) return;
      const spare = canvas.closest(".card").offsetWidth - canvas.offsetWidth;
      window.printed = {
        fits: spare >= 0 && spare < 4,
        corner: [...canvas.getContext("2d").getImageData(1, 1, 1, 1).data],
      };
    });
  });
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  expect(await page.evaluate("printed")).toEqual({ fits: true, corner: [255, 255, 255, 255] });
});
