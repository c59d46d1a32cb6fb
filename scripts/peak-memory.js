import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

/** This process's peak, in bytes. On Linux `maxRSS` starts at the size of the process that began it. */
export function peakMemory() {
  const kilobytes = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;
  return kilobytes * 1024;
}

/** Gives `peakMemory` to a script that runs in another process. */
export const IMPORT_PEAK_MEMORY = `import { peakMemory } from ${JSON.stringify(import.meta.url)};`;
