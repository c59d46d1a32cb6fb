import axe from "axe-core";
import { PNG } from "pngjs";
import { createServer } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { useBrowser } from "../dom/browser.ts";

const openPage = useBrowser();
/** A busy machine can take seconds to sort and paint. */
const PATIENT = { timeout: 20_000 };

let server;
beforeAll(async () => {
  const settings = { host: "127.0.0.1", port: 0, watch: null };
  server = await createServer({ root: "examples/dashboard", server: settings, logLevel: "error" });
  await server.listen();
});
afterAll(() => server?.close());

async function open(settings = {}) {
  const page = await openPage({
    html: "<!doctype html>",
    viewport: { width: 1000, height: 800 },
    ...settings,
  });
  await page.goto(`${server.resolvedUrls.local[0]}services.html`);
  await page.locator("#errors .fairheat-label").last().waitFor();
  return page;
}

const status = (page) => page.locator(".tools [role=status]").textContent();
const focusedName = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
const clickOn = async (page, label) => {
  const { x, y, width, height } = await page.getByRole("button", { name: label }).boundingBox();
  await page.mouse.click(x + width - 8, y + height / 2);
};
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function violations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => (await window.axe.run()).violations.map(({ help }) => help));
}

/** The file that a button offers. It is read from its link, since Firefox's driver has no downloads. */
async function downloaded(page, button) {
  await page.evaluate(() => {
    window.offered = undefined;
    HTMLAnchorElement.prototype.click = function () {
      window.offered = this;
    };
  });
  await page.getByRole("button", { name: button }).click();
  await page.waitForFunction(() => window.offered);
  const { name, url } = await page.evaluate(async () => {
    const reader = new FileReader();
    reader.readAsDataURL(await (await fetch(offered.href)).blob());
    await new Promise((resolve) => (reader.onload = resolve));
    return { name: offered.download, url: reader.result };
  });
  return { name, bytes: Buffer.from(url.split(",")[1], "base64") };
}
const rowsOf = ({ bytes }) =>
  String(bytes)
    .trim()
    .split("\n")
    .map((line) => line.replaceAll('"', "").split(","));

test("the header stays while the rows scroll, and the tooltip has the counts", async () => {
  const page = await open();
  const header = () => page.locator("#errors .fairheat-label").last().boundingBox();
  const before = await header();
  await page.mouse.move(500, 400);
  await page.mouse.wheel(0, 2200);
  await expect
    .poll(() => page.locator("#errors .fairheat-label").first().getAttribute("aria-label"), PATIENT)
    .toMatch(/^Row (?!auth|billing)/);
  expect([await header(), await page.evaluate(() => scrollY)]).toEqual([before, 0]);
  await page.mouse.move(502, 402);
  const [rate, counts] = await page.locator(".fairheat-tooltip:visible div").allTextContents();
  const [errors, requests] = counts.replaceAll(",", "").match(/\d+/g).map(Number);
  expect(rate).toBe(`${((100 * errors) / requests).toFixed(2)}%`);
  expect(await violations(page)).toEqual([]);
});

test("a search and a click on a day choose and order the rows of the CSV, the PNG and the plain table", async () => {
  const page = await open();
  expect(rowsOf(await downloaded(page, "CSV")).map(({ length }) => length)).toEqual(
    Array(201).fill(91),
  );
  await page.getByRole("searchbox").pressSequentially("cache");
  await expect.poll(() => status(page), PATIENT).toBe("20 of 200 services, by name");
  await clickOn(page, "Column Jul 18");
  await expect
    .poll(() => status(page), PATIENT)
    .toBe("20 of 200 services, by Jul 18, highest first");

  const csv = await downloaded(page, "CSV");
  const [, ...rows] = rowsOf(csv);
  const rates = rows.map((row) => Number(row[1]));
  expect([csv.name, rows.length, rates]).toEqual([
    "errors.csv",
    20,
    rates.toSorted((a, b) => b - a),
  ]);
  expect(PNG.sync.read((await downloaded(page, "PNG")).bytes).width).toBeGreaterThan(90 * 30);

  await page.getByRole("button", { name: "Plain table" }).click();
  expect(await page.locator("#plain th[scope=row]").allTextContents()).toEqual(
    rows.map(([name]) => name),
  );
  expect(await violations(page)).toEqual([]);
  await page.getByRole("button", { name: "Plain table" }).click();
  await page.getByRole("searchbox").pressSequentially(" of no service");
  await page.getByRole("img", { name: "with no data" }).waitFor();
});

test("a row's label opens its service", async () => {
  const page = await open();
  await clickOn(page, "Row auth-api");
  await page.locator("#service canvas:visible").waitFor();
  expect([await page.locator("h1").textContent(), await violations(page)]).toEqual([
    "auth-api",
    [],
  ]);
});

test("at 360 px it works by keyboard alone, and the strip adds no tab stop", async () => {
  const page = await open({ viewport: { width: 360, height: 740 } });
  await page.getByRole("link", { name: "Checkout" }).focus();
  const stops = [];
  for (let i = 0; i < 7; i++) stops.push(await press(page, "Tab").then(() => focusedName(page)));
  expect(stops).toEqual([
    "Search services",
    "Plain table",
    "PNG",
    "CSV",
    "Heatmap",
    "Row auth-api",
    "Column Jul 18",
  ]);
  expect(await page.locator("#strip canvas:visible").count()).toBe(50);
  expect(await page.locator("#strip :is([tabindex], button, a, [aria-live])").count()).toBe(0);

  await press(page, "End", "Enter");
  await expect.poll(() => status(page), PATIENT).toContain("by Apr 20, highest first");
  await press(page, "Enter");
  await expect.poll(() => status(page), PATIENT).toContain("by Apr 20, lowest first");
  expect([
    await page.evaluate(() => document.documentElement.scrollWidth <= 360),
    await violations(page),
  ]).toEqual([true, []]);
  await press(page, "Shift+Tab", "End");
  const name = (await focusedName(page)).replace("Row ", "");
  await press(page, "Enter");
  await page.getByRole("heading", { name }).waitFor();
});

test("in forced colours the focused cell and the focused label both show", async () => {
  const page = await open({ forcedColors: "active", colorScheme: "dark" });
  /** Whether the pixels just around an element's top edge differ from those in the earlier picture. */
  const isOutlined = async (selector, before) => {
    const { x, y, width } = await page.locator(selector).boundingBox();
    const [now, then] = [await page.screenshot(), before].map((file) => PNG.sync.read(file).data);
    const at = (row) => 4 * (Math.round(row) * 1000 + Math.round(x + width / 2));
    return [-3, -2, -1, 0].some((dy) => Math.abs(now[at(y + dy) + 2] - then[at(y + dy) + 2]) > 100);
  };
  const before = await page.screenshot();
  await page.getByRole("button", { name: "CSV" }).focus();
  await press(page, "Tab", "ArrowDown", "ArrowRight");
  expect(await isOutlined("#errors .fairheat-cursor", before)).toBe(true);
  await press(page, "Tab");
  expect(await isOutlined(":focus", before)).toBe(true);
  expect(await violations(page)).toEqual([]);
});
