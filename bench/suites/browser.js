import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { launchChromium } from "../../scripts/chromium.js";
import { checkColors, decode, probes } from "../agreement.js";
import { smoothField } from "../data.js";

export const title = "In Chromium, at 1000 x 800, with no GPU";

const FRAME_MS = 1000 / 60;
const CHANGES = ["Int32Array", "Float64Array"].flatMap((array) => [
  ["update", 1024, array],
  ["pan", 4096, array],
  ["zoom", 4096, array],
]);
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
        name: "first paint, 1024 x 1024 cells",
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

    for (const [kind, side, array] of CHANGES) {
      const page = await openPage(browser);
      await page.evaluate(`void (window.next = bench.changes("${kind}", ${side}, ${array}))`);
      yield {
        name: `${kind}, ${side} x ${side} ${array}`,
        ours: async () => ({ ms: await page.evaluate("next()") }),
        selfTimed: true,
        withinMs: FRAME_MS,
        rounds: 96,
      };
      await page.close();
    }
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
  const ms = await page.evaluate(`bench.firstPaint("${library}", 1024)`);
  const picture = await decode(await page.screenshot());
  await page.close();
  return { ms, output: probes(picture) };
}
