import assert from "node:assert/strict";
import { mkdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { decodePng, inkOf } from "../../pictures.js";
import { assertPixels, emptyFolder, PROJECT, requireInProject, ROOT, run } from "../project.js";

async function withEsbuild(entry, outfile, format) {
  const entryPoints = [join(PROJECT, entry)];
  const { warnings } = await build({
    entryPoints,
    outfile,
    format,
    bundle: true,
    platform: "node",
  });
  assert.deepEqual(warnings, []);
}

async function withWebpack(entry, path) {
  const config = { mode: "production", target: "node", context: PROJECT, entry, output: { path } };
  const webpack = promisify(requireInProject("webpack"));
  // Minifying would only add time.
  const stats = await webpack({ ...config, optimization: { minimize: false } });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString("errors-warnings"));
}

const BUNDLERS = [
  ["esbuild, as an ES module", "main.mjs", (file) => withEsbuild("program.mjs", file, "esm")],
  ["esbuild, as CommonJS", "main.cjs", (file) => withEsbuild("program.mjs", file, "cjs")],
  ["webpack for Node", "main.js", (file) => withWebpack("./program.mjs", join(file, ".."))],
];

for (const [bundler, name, bundle] of BUNDLERS) {
  test(`a program bundled by ${bundler}`, async (t) => {
    const folder = emptyFolder();
    await bundle(join(folder, name));
    // webpack records where the package was at the build, so that place must be gone.
    const moved = `${PROJECT}-moved`;
    renameSync(PROJECT, moved);
    t.after(() => renameSync(moved, PROJECT));
    const output = (...args) => run(process.execPath, [name, ...args], folder).stdout;

    await t.test("paints, reads and writes a page in an empty folder", () => {
      assertPixels(output("png"));
      assertPixels(output("node"));
      assert.equal(String(output("csv")), 'Oslo, "NO"');
      assert.match(String(output("html")), /^<!doctype html>.*Αθήνα.*<\/html>/s);
      assert.match(String(output("pdf")), /^setup: .*npm install @napi-rs\/canvas/);
    });

    await t.test("writes a PDF and uses other fonts, with the canvas package beside it", () => {
      mkdirSync(join(folder, "node_modules"));
      symlinkSync(join(moved, "node_modules/@napi-rs"), join(folder, "node_modules/@napi-rs"));
      assert.match(output("pdf").toString("latin1"), /^%PDF-.*Inter-SemiBold/s);
      const file = output("fonts", join(ROOT, "test/fixtures/block.otf"));
      assert.ok(inkOf(decodePng(file), 80).filled > 0.95);
    });
  });
}

test("the manual's bundled function gives its PNG", async () => {
  const file = join(emptyFolder(), "handler.cjs");
  await withEsbuild("handler.ts", file);
  const { handler } = (await import(pathToFileURL(file))).default;
  assertPixels(Buffer.from((await handler()).body, "base64"), "manual");
});
