import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { launchChromium } from "../../scripts/chromium.js";
import { checkColors, decode, probes } from "../agreement.js";
import { smoothField } from "../data.js";

export const title = "In Chromium, at 1000 × 800, with no GPU";

const FRAME_MS = 1000 / 60;
/** The last column is the target for a frame's time over that of panning 1024² cells. */
const CHANGES = [
  ["update", 1024, "Int32Array"],
  ["update", 1024, "Float64Array"],
  ["pan", 8192, "Int32Array", 1.5],
  ["pan", 8192, "Float64Array", 1.5],
  ["pan", 16_384, "Int32Array", 1.5],
  ["zoom", 8192, "Int32Array"],
];
const PLOTLY = fileURLToPath(import.meta.resolve("plotly.js-dist-min"));
const [{ text: SCRIPT }] = buildSync({
  entryPoints: [fileURLToPath(new URL("../in-page.js", import.meta.url))],
  bundle: true,
  globalName: "bench",
  write: false,
}).outputFiles;

export async function* cases() {
  const browser = await launchChromium();
  try {
    const grid = smoothField(1024);
    const firstPaints = { plotly: ["Plotly", 5], plot: ["Observable Plot"] };
    for (const [library, [name, faster]] of Object.entries(firstPaints)) {
      yield {
        name: "first paint, 1024² cells",
        ours: () => firstPaint(browser, "fairheat"),
        peer: { name, run: () => firstPaint(browser, library) },
        agree(...pictures) {
          for (const colors of pictures) checkColors(grid, colors);
          return "same colours";
        },
        selfTimed: true,
        faster,
        rounds: 7,
      };
    }

    for (const [kind, side, array, atMost] of CHANGES) {
      const page = await openPage(browser);
      const frames = async (cells) => {
        const next = await page.evaluateHandle(`bench.changes("${kind}", ${cells}, ${array})`);
        return async () => ({ ms: await next.evaluate((step) => step()) });
      };
      yield {
        name: `${kind}, ${side.toLocaleString("en", { useGrouping: "min2" })}² ${array}`,
        peer: atMost && { name: "1024² cells", run: await frames(1024) },
        ours: await frames(side),
        selfTimed: true,
        withinMs: FRAME_MS,
        atMost,
        rounds: 96,
      };
      await page.close();
    }

    const tables = await openPage(browser);
    const scrolls = async (rows) => {
      const next = await tables.evaluateHandle(`bench.scrolls(${rows})`);
      return async () => ({ ms: await next.evaluate((step) => step()) });
    };
    yield {
      name: "scroll, 100,000 rows by 90 columns",
      peer: { name: "200 rows", run: await scrolls(200) },
      ours: await scrolls(100_000),
      selfTimed: true,
      withinMs: FRAME_MS,
      atMost: 1.5,
      rounds: 96,
    };
    await tables.close();

    const page = await openPage(browser);
    const appends = async (count) => ({ ms: await page.evaluate(`bench.appends(${count})`) });
    yield {
      name: "5,000 appends of 100 rows",
      ours: () => appends(5000),
      peer: { name: "500 appends", run: () => appends(500) },
      selfTimed: true,
      atMost: 12,
    };
  } finally {
    await browser.close();
  }
}

async function openPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1040, height: 900 } });
  await page.addScriptTag({ content: SCRIPT });
  return page;
}

/** In a new page each time, so that no code is warm. Loading the scripts is not timed. */
async function firstPaint(browser, library) {
  const page = await openPage(browser);
  if (library === "plotly") await page.addScriptTag({ path: PLOTLY });
  // A browser that has just opened a page is still busy on both cores.
  await page.waitForTimeout(300);
  const ms = await page.evaluate(`bench.firstPaint("${library}", 1024)`);
  const picture = await decode(await page.screenshot());
  await page.close();
  return { ms, output: probes(picture) };
}
