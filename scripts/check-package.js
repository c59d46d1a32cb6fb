// Usage: node scripts/check-package.js [git URL]
// Installs the package in an empty folder, from `npm pack` or from the URL, and uses it there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodePng, textsOf } from "../test/pictures.js";
import { launchChromium } from "./chromium.js";

const ROOT = join(import.meta.dirname, "..");
const { exports, devDependencies } = JSON.parse(
  fs.readFileSync(join(ROOT, "package.json"), "utf8"),
);
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `fairheat${path.slice(1)}`);
const tool = (name) => join(ROOT, "node_modules/.bin", name);
const work = fs.mkdtempSync(join(tmpdir(), "fairheat-package-"));

try {
  const source = process.argv[2] ?? pack();
  const peers = ["react", "@types/react", "@types/node"].map(
    (name) => `${name}@${devDependencies[name]}`,
  );
  const full = install("full", source, ...peers);
  checkMainJob(full);
  checkEntries(full);
  await checkBundle(full);
  checkWithoutCanvas(install("lean", source, "--omit=optional"));
  console.log("The installed package works.");
} finally {
  fs.rmSync(work, { recursive: true });
}

function runIn(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

function pack() {
  runIn(ROOT, "npm", "pack", "--pack-destination", work);
  const tarball = join(work, fs.readdirSync(work)[0]);
  runIn(ROOT, tool("publint"), "run", tarball, "--strict");
  // The script for a <script> tag is only an ES module.
  runIn(ROOT, tool("attw"), tarball, "--exclude-entrypoints", "browser");
  runIn(ROOT, tool("attw"), tarball, "--entrypoints", "browser", "--profile", "esm-only");
  return tarball;
}

function install(name, ...args) {
  const folder = join(work, name);
  const project = {
    path: (file) => join(folder, file),
    run: (...command) => runIn(folder, ...command),
    read: (file) => fs.readFileSync(project.path(file)),
    write: (file, text) => fs.writeFileSync(project.path(file), text),
  };
  fs.mkdirSync(folder);
  project.write("package.json", '{ "private": true, "type": "module" }');
  project.write("data.csv", "city,Jan,Feb\nOslo,0,1200\nRome,7,35\n");
  project.run("npm", "install", "--no-audit", "--no-fund", ...args);
  return project;
}

/** The README's example as it stands, and the command. */
function checkMainJob({ run, read, write }) {
  write("readme.js", /```js\n(.*?)```/s.exec(fs.readFileSync(join(ROOT, "README.md"), "utf8"))[1]);
  run("node", "readme.js");
  assert.ok(decodePng(read("heatmap.png")).width > 200);
  for (const kind of ["png", "svg", "html"]) {
    run(
      "node_modules/.bin/fairheat",
      "data.csv",
      "--scale",
      "log",
      "--width",
      "500",
      "-o",
      `out.${kind}`,
    );
  }
  assert.equal(decodePng(read("out.png")).width, 500);
  assert.ok(textsOf(String(read("out.svg"))).includes("Oslo"));
  assert.ok(read("out.html").includes('"Oslo"'));
  const workbook = join(ROOT, "test/fixtures/written/cities.xlsx");
  run("node_modules/.bin/fairheat", workbook, "--width", "400", "-o", "workbook.png");
  assert.equal(decodePng(read("workbook.png")).width, 400);
}

function checkEntries({ run, path }) {
  for (const entry of ENTRIES) {
    const names = (load, type) =>
      run(
        "node",
        `--input-type=${type}`,
        "-e",
        `console.log(Object.keys(${load}("${entry}")).join())`,
      );
    const imported = names("await import", "module");
    assert.match(imported, /\w/);
    assert.equal(names("require", "commonjs"), imported);
  }
  fs.copyFileSync(join(ROOT, "test/package/consumer.ts"), path("consumer.ts"));
  for (const [module, resolution] of [
    ["preserve", "bundler"],
    ["node16", "node16"],
  ]) {
    const flags = `--strict --noEmit --target es2022 --types node --module ${module} --moduleResolution ${resolution}`;
    run(tool("tsc"), "consumer.ts", ...flags.split(" "));
  }
}

/** Builds a page with Vite, and sees both of its heatmaps in a browser. */
async function checkBundle({ run, write, read }) {
  write("index.html", '<script type="module" src="consumer.ts"></script>');
  run(tool("vite"), "build");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const [script] = /(?<=assets\/)[^"]+\.js/.exec(read("dist/index.html"));
    await page.addScriptTag({ type: "module", content: String(read(`dist/assets/${script}`)) });
    await page.waitForSelector("fair-heatmap canvas");
    assert.equal(await page.locator("canvas").count(), 2);
  } finally {
    await browser.close();
  }
}

function checkWithoutCanvas({ run, read }) {
  const render = (...flags) => run("node_modules/.bin/fairheat", "data.csv", ...flags);
  assert.ok(textsOf(render()).includes("Oslo"));
  render("--bare", "-o", "bare.png");
  assert.equal(decodePng(read("bare.png")).width, 2);
  render("--width", "400", "-o", "text.png");
  assert.equal(decodePng(read("text.png")).width, 400);
  assert.throws(() => render("-o", "text.pdf"), /npm install @napi-rs\/canvas/);
}
