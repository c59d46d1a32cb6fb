// Loads the built Storybook in Chromium. Every story and docs page must be painted, with no error
// and no axe violation, and all the code that the docs pages offer must paint when it is run.
// Usage: node scripts/check-stories.js [--only PATTERN] [--globals theme:dark] [--screenshots FOLDER]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import axe from "axe-core";
import { buildSync } from "esbuild";
import { preview } from "vite";
import { decodePng, textsOf } from "../test/pictures.js";
import { launchChromium } from "./chromium.js";

const text = { type: "string", default: "" };
const { only, globals, screenshots } = parseArgs({
  options: { only: text, globals: text, screenshots: text },
}).values;
const all = Object.values(JSON.parse(readFileSync("storybook-static/index.json", "utf8")).entries);
const entries = all.filter(({ id }) => id.match(only));
const server = await preview({
  configFile: false,
  build: { outDir: "storybook-static" },
  preview: { host: "127.0.0.1", port: 0 },
});
const [home] = server.resolvedUrls.local;
const browser = await launchChromium();
const page = await browser.newPage({
  viewport: { width: 1100, height: 720 },
  permissions: ["clipboard-read", "clipboard-write"],
});
await page.route("**/program/", (route) =>
  route.fulfill({
    contentType: "text/html",
    body: '<!doctype html><link rel="icon" href="data:,">',
  }),
);
await page.route("**/program/*.csv", (route) =>
  route.fulfill({ path: "stories/playground/orders.csv" }),
);

let faults = 0;
let current;
function fault(message) {
  faults++;
  console.log(`${current}: ${message}`);
}
page.on("pageerror", (error) => fault(error.message));
page.on("console", (message) => message.type() === "error" && fault(message.text()));

try {
  for (const entry of entries) {
    current = entry.id;
    await check(entry).catch((error) => fault(error.message));
  }
} finally {
  await browser.close();
  await server.close();
}
if (faults === 0) console.log(`All ${entries.length} stories and docs pages are sound.`);
process.exitCode = faults > 0 || entries.length === 0 ? 1 : 0;

async function check({ id, type, title }) {
  const count = type === "docs" ? all.filter((each) => each.title === title).length - 1 : 1;
  // The accessibility panel's own run of axe would collide with this one.
  await page.goto(
    `${home}iframe.html?id=${id}&viewMode=${type}&globals=a11y.manual:!true;${globals}`,
  );
  await painted(".story", count);
  if (screenshots) {
    const area = page.locator(type === "docs" ? "#storybook-docs" : ".story");
    await area.screenshot({ path: `${screenshots}/${id}.png` });
  }
  const programs = type === "docs" ? await showCode(count) : [];
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (root) => window.axe.run(root),
    type === "docs" ? "#storybook-docs" : "#storybook-root",
  );
  for (const { help, nodes } of violations)
    fault(`${help}, ${nodes.length} times: ${nodes[0].html.slice(0, 200)}`);
  for (const code of programs) await run(code);
  if (id === "playground--your-file") await checkPlayground();
}

/**
 * Waits for `count` elements that are painted. Each canvas in one must have more than one colour.
 * The story of all palettes has no canvas, so there the strips in its table must differ.
 */
async function painted(selector, count) {
  const isPainted = ([selector, count]) => {
    const isVaried = (canvas) => {
      if (!canvas.width) return false;
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).some((pixel, _, pixels) => pixel !== pixels[0]);
    };
    const hasColors = (element) => {
      const canvases = [...element.querySelectorAll("canvas")];
      if (canvases.length > 0) return canvases.every(isVaried);
      const strips = [...element.querySelectorAll("td > div[style*=gradient]")];
      return new Set(strips.map((strip) => getComputedStyle(strip).background)).size > 2;
    };
    const elements = [...document.querySelectorAll(selector)];
    return elements.length === count && elements.every(hasColors);
  };
  await page
    .waitForFunction(isPainted, [selector, count], { polling: 200, timeout: 20_000 })
    .catch(async () => {
      throw new Error(
        `not painted: ${(await page.locator(selector).allInnerTexts()).join(" ").trim().slice(0, 300)}`,
      );
    });
  await page.evaluate(() =>
    document.fonts.ready.then(() => new Promise((done) => setTimeout(done, 150))),
  );
}

async function showCode(count) {
  for (let i = 0; i < count; i++) await page.getByText("Show code").first().click();
  const blocks = page.locator(".docblock-source pre.prismjs, pre.prismjs");
  await blocks.nth(count - 1).waitFor();
  return blocks.allInnerTexts();
}

/** Bundles code as a reader's project would, against the built package, and runs it in an empty page. */
async function run(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: "tsx", resolveDir: "." },
    jsx: "automatic",
    format: "esm",
    bundle: true,
    write: false,
  });
  await page.goto(`${home}program/`);
  await page.addScriptTag({ type: "module", content: outputFiles[0].text });
  await painted("body", 1);
}

/** Chooses a file, saves both pictures, and runs the command that is copied. */
async function checkPlayground() {
  const file = "test/fixtures/inputs/clean.csv";
  await page.goto(`${page.url()}&args=title:My+table;reverse:!true;palette:magma;skip:0`);
  await page.setInputFiles("input[type=file]", file);
  await page.getByRole("img", { name: "3 rows by 3 columns" }).waitFor();
  const saved = async (name) => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name }).click(),
    ]);
    return readFileSync(await download.path());
  };
  assert.ok(decodePng(await saved("Save PNG")).width > 500);
  assert.ok(textsOf(String(await saved("Save SVG"))).includes("My table"));

  await page.getByRole("button", { name: "Copy command" }).click();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const cwd = mkdtempSync(join(tmpdir(), "fairheat-playground-"));
  try {
    copyFileSync(file, join(cwd, "clean.csv"));
    const local = command.replace("npx fairheat", 'node "$0"').replace(".png", ".svg");
    execFileSync("sh", ["-c", local, resolve("dist/bundle/fairheat.cjs")], { cwd });
    assert.ok(textsOf(readFileSync(join(cwd, "heatmap.svg"), "utf8")).includes("My table"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
