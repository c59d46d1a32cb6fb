import type { Streams } from "../streams.ts";

export const CLEAR_LINE = "\r\x1b[K";

/** In milliseconds. Work that is done sooner shows nothing. */
const PAUSE = 250;

/** Does some work that reports its share done, and shows that on a terminal's standard error. */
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
