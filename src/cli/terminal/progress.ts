import type { Streams } from "../streams.ts";

export const CLEAR_LINE = "\r\x1b[K";

/** The least time between updates, in milliseconds. Work that finishes sooner shows nothing. */
const PAUSE = 250;

/**
 * Runs `work`, which reports how much of it is done, from 0 to 1. If standard error is a terminal,
 * that is shown there as a percentage.
 */
export function withProgress<Result>(
  name: string,
  { quiet }: { quiet?: boolean },
  { stderr }: Streams,
  work: (onProgress: (share: number) => void) => Result,
): Result {
  const start = Date.now();
  let shownAt = start;
  try {
    return work((share) => {
      if (quiet || !stderr.isTTY || Date.now() < shownAt + PAUSE) return;
      shownAt = Date.now();
      stderr.write(`${CLEAR_LINE}${name}: ${Math.floor(100 * share)}%`);
    });
  } finally {
    if (shownAt > start) stderr.write(CLEAR_LINE);
  }
}
