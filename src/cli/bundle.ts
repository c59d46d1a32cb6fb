import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import type { run } from "./run.ts";

// Loading some hundreds of modules takes several times as long as painting a small file. So
// scripts/build-node.js bundles the command, and saves the bytecode that V8 makes of it.

/** Holds one function, which fills in the `module` that it is given. */
export const BUNDLE = fileURLToPath(new URL("../bundle/command.js", import.meta.url));
/** Bytecode suits only the build of Node that made it. Any other compiles the bundle itself. */
export const BYTECODE = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}.cache`;

export function loadBundle(): { run: typeof run; script: Script } {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(readFileSync(BUNDLE, "utf8"), { filename: BUNDLE, cachedData });
  const module = { exports: {} as { run: typeof run } };
  script.runInThisContext()(module, createRequire(BUNDLE), import.meta.url);
  return { run: module.exports.run, script };
}
