import { buildSync } from "esbuild";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";

const BOX = '<div id="box" style="width:400px;height:200px"></div>';

/** The given code, with all that it imports, as one script. */
export function bundle(contents) {
  // package.json's "sideEffects" would have in-page.js dropped.
  const options = {
    stdin: { contents, resolveDir: "." },
    ignoreAnnotations: true,
    bundle: true,
    write: false,
    logLevel: "error",
  };
  return buildSync(options).outputFiles[0].text;
}

/**
 * Starts Chromium for a test file, and returns a function that opens a page with a #box element
 * and the globals of in-page.js. A test fails if its page logs an error that it did not take.
 */
export function useBrowser(script = 'import "./test/dom/in-page.js"') {
  let browser, code;
  const opened = [];
  beforeAll(async () => {
    [browser, code] = [await launchChromium(), bundle(script)];
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    const pages = opened.splice(0);
    await Promise.all(pages.map((page) => page.context().close()));
    expect(pages.flatMap((page) => page.errors)).toEqual([]);
  });

  return async ({ body = BOX, html, ...settings } = {}) => {
    const context = await browser.newContext({
      viewport: { width: 900, height: 700 },
      ...settings,
    });
    const page = Object.assign(await context.newPage(), { errors: [] });
    opened.push(page);
    page.on("pageerror", (error) => page.errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
    await page.setContent(
      html ??
        `<!doctype html><html lang="en"><title>Test</title><body style="margin:0"><main>${body}</main>`,
    );
    if (!html) await page.evaluate(code);
    return page;
  };
}

/**
 * Like `useBrowser`, for many small tests: they share one page, which is emptied for each. Views
 * that are pushed to the global `views` are destroyed.
 */
export function usePage(settings = {}, launch = launchChromium) {
  let browser, page;
  const errors = [];
  beforeAll(async () => {
    browser = await launch();
    page = await browser.newPage({ viewport: { width: 900, height: 700 }, ...settings });
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setContent(
      '<!doctype html><html lang="en"><title>Test</title><body style="margin:0"><main>',
    );
    await page.evaluate(bundle('import "./test/dom/in-page.js"'));
    // Such as a ResizeObserver loop, which is no exception.
    await page.evaluate(() => addEventListener("error", ({ message }) => console.error(message)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  return async (body = BOX) => {
    await page.evaluate((html) => {
      for (const view of views.splice(0)) view.destroy();
      document.querySelector("main").innerHTML = html;
      events.length = 0;
      scrollTo(0, 0);
    }, body);
    return page;
  };
}

/** Drags the mouse from one point to another. */
export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

/** Mounts the grid of in-page.js, ten columns by five rows whose values are their indices. */
export const show = (page, options = {}) => page.evaluate((given) => void display(given), options);

/** The events of one name since the last look. */
export async function heard(page, name) {
  await page.evaluate(() => painted());
  const all = await page.evaluate(() => events.splice(0));
  return all.filter(([each]) => each === name).map(([, detail]) => detail);
}

export async function canvasPixels(page) {
  const { width, height, data } = await page.evaluate(async () => {
    await painted();
    const image = pixels();
    return { width: image.width, height: image.height, data: [...image.data].join() };
  });
  return { width, height, data: Uint8ClampedArray.from(data.split(",")) };
}

export const tooltipLines = (page) =>
  page.locator(".fairheat-tooltip:visible div").allTextContents();
