// A copy of project/, outside the repository so that nothing resolves to our own node_modules, with
// the packed package installed and the examples of docs/servers.md written into it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { toPNG } from "../../dist/node/index.js";
import { decodePng, differingPixels } from "../pictures.js";
import figure from "./project/figure.cjs";

export const ROOT = join(import.meta.dirname, "../..");
export const ENV = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
// With this set, a Node that a test starts would take itself for a part of the test runner.
delete ENV.NODE_TEST_CONTEXT;

const work = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fairheat-toolchains-")));
process.on("exit", () => fs.rmSync(work, { recursive: true }));

export const PROJECT = join(work, "project");
/** Loads a package as the project does. */
export const requireInProject = createRequire(join(PROJECT, "package.json"));

/** A new folder with no node_modules in it or above it. */
export const emptyFolder = () => fs.mkdtempSync(join(work, "empty-"));

/** Runs a command, which must succeed, and returns what it wrote to each stream. */
export function run(command, args, cwd = PROJECT) {
  const result = spawnSync(command, args, { cwd, env: ENV, maxBuffer: Infinity });
  assert.equal(result.status, 0, `${command} ${args.join(" ")}\n${result.stdout}${result.stderr}`);
  return result;
}

export const runTool = (name, ...args) => run(join(PROJECT, "node_modules/.bin", name), args);

const expected = {
  figure: decodePng(await toPNG(figure.grid, figure.options)),
  manual: decodePng(await toPNG([[1, 20, 300]], { title: "Requests" })),
};

/** Holds a PNG to what plain Node paints for project/figure.cjs, or for the manual's examples. */
export function assertPixels(file, name = "figure") {
  assert.equal(differingPixels(decodePng(file), expected[name]), 0);
}

fs.cpSync(join(import.meta.dirname, "project"), PROJECT, { recursive: true });
const manual = fs.readFileSync(join(ROOT, "docs/servers.md"), "utf8");
for (const [, name, code] of manual.matchAll(/^```[jt]s\n\/\/ (\S+)\n(.*?)^```/gms)) {
  fs.mkdirSync(dirname(join(PROJECT, name)), { recursive: true });
  fs.writeFileSync(join(PROJECT, name), code);
}
const QUIETLY = ["--ignore-scripts", "--no-audit", "--no-fund"];
run("npm", ["pack", "--ignore-scripts", "--pack-destination", work], ROOT);
const tarball = fs.readdirSync(work).find((name) => name.endsWith(".tgz"));
run("npm", ["ci", ...QUIETLY]);
run("npm", ["install", "--no-save", join(work, tarball), ...QUIETLY]);
