import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { launchChromium } from "../../../scripts/chromium.js";
import { assertPixels, emptyFolder, ENV, PROJECT, runTool } from "../project.js";

const HOST = "127.0.0.1";
const CONFIG = join(PROJECT, "next.config.mjs");

async function freePort() {
  const probe = createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts a server, which stops when the test ends, and returns its address. */
async function serve(t, args, cwd) {
  const port = await freePort();
  const env = { ...ENV, HOSTNAME: HOST, PORT: String(port) };
  const server = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => server.kill("SIGKILL"));
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => text.includes("Ready") && resolve());
    server.on("exit", (code) => reject(new Error(`The server stopped with code ${code}.`)));
  });
  return `http://${HOST}:${port}`;
}

async function get(url) {
  const response = await fetch(url);
  assert.equal(response.status, 200, url);
  return Buffer.from(await response.arrayBuffer());
}

async function assertPngRoutes(address) {
  assertPixels(await get(`${address}/heatmap.png`), "manual");
  assertPixels(await get(`${address}/figure`));
  assertPixels(await get(`${address}/edge`));
}

async function assertPdfRoute(address) {
  assert.equal((await get(`${address}/pdf`)).toString("latin1", 0, 5), "%PDF-");
}

function build() {
  const { stdout, stderr } = runTool("next", "build");
  assert.doesNotMatch(`${stdout}${stderr}`, /node_modules\/fairheat/);
}

/** Builds the app, and serves a copy of its standalone output from an empty folder. */
function serveStandalone(t) {
  build();
  const folder = emptyFolder();
  cpSync(join(PROJECT, ".next/standalone"), folder, { recursive: true });
  return serve(t, ["server.js"], folder);
}

test("Next.js's standalone output writes a PDF, with the manual's setting", async (t) => {
  await assertPdfRoute(await serveStandalone(t));
});

test("Next.js's standalone output paints, with no setting for fairheat", async (t) => {
  writeFileSync(CONFIG, 'export default { output: "standalone" };');
  await assertPngRoutes(await serveStandalone(t));
});

test("a built Next.js app with no configuration paints in its routes and shows <Heatmap>", async (t) => {
  rmSync(CONFIG);
  build();
  const address = await serve(t, ["node_modules/.bin/next", "start", "-H", HOST], PROJECT);
  await assertPngRoutes(address);
  await assertPdfRoute(address);

  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(address);
  const { height } = await page.locator("#heatmap canvas").boundingBox();
  assert.deepEqual([height, errors], [240, []]);
});
