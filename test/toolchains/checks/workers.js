import { join } from "node:path";
import { test } from "node:test";
import { build as esbuild } from "esbuild";
import { build as vite, preview } from "vite";
import { launchChromium } from "../../../scripts/chromium.js";
import { assertPixels, emptyFolder, PROJECT, requireInProject } from "../project.js";

for (const [entry, expected] of [
  ["worker.ts", "manual"],
  ["figure-worker.mjs", "figure"],
]) {
  test(`workerd runs ${entry}, with no compatibility flag for Node`, async (t) => {
    // These are the conditions that Wrangler bundles with.
    const { outputFiles } = await esbuild({
      entryPoints: [join(PROJECT, entry)],
      conditions: ["workerd", "worker", "browser"],
      format: "esm",
      bundle: true,
      write: false,
    });
    const { Miniflare } = requireInProject("miniflare");
    const runtime = new Miniflare({
      modules: [{ type: "ESModule", path: "worker.mjs", contents: outputFiles[0].text }],
      compatibilityDate: "2025-01-01",
      host: "127.0.0.1",
      cf: false,
    });
    t.after(() => runtime.dispose());
    const response = await fetch(await runtime.ready);
    assertPixels(await response.arrayBuffer(), expected);
  });
}

test("a web worker that Vite has built paints in Chromium", async (t) => {
  const config = { root: PROJECT, logLevel: "error", build: { outDir: emptyFolder() } };
  await vite(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  t.after(() => server.close());
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  assertPixels(await page.evaluate(() => window.answer));
});
