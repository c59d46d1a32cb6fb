import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { IMPORT_PEAK_MEMORY } from "../scripts/peak-memory.js";

const ROOT = new URL("../", import.meta.url);
const { bin } = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8"));

/** The script that `npx fairheat` runs. */
export const COMMAND = fileURLToPath(new URL(bin.fairheat, ROOT));

const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`${IMPORT_PEAK_MEMORY}
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, "" + peakMemory()));`)}`;

/**
 * Runs Node in a process of its own, as one side of a self-timed case. The output is what it prints.
 * `cwd` counts from this folder. Asking for its peak `memory` costs a few milliseconds.
 */
export function runNode(args, { memory = false, cwd = "." } = {}) {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    memory ? ["--import", REPORT_PEAK, ...args] : args,
    { cwd: new URL(cwd, import.meta.url), stdio: Array(4).fill("pipe"), maxBuffer: Infinity },
  );
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { ms, output: stdout, megabytes: memory ? Number(output[3]) / 1e6 : undefined };
}
