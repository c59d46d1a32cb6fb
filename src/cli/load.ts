import type { Grid } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import { readSource } from "../node/read-grid.ts";
import type { ReadResult } from "../read/read-grid.ts";
import { CLEAR_LINE } from "./terminal/progress.ts";
import { asFlags } from "./flags/wording.ts";
import { readOptions, type ReadFlags } from "./flags/read-flags.ts";
import { printable, type Streams } from "./streams.ts";

/** Progress moves in steps of this many bytes, so a short read shows none. */
const STEP = 4_000_000;

/** What messages call a file argument. */
export function inputName(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** Reads a file argument, with warnings on standard error, and progress if that is a terminal. */
export async function loadData(
  file: string,
  flags: ReadFlags,
  streams: Streams,
): Promise<Grid | Panels> {
  return (await loadWithRegions(file, flags, streams)).data;
}

export async function loadWithRegions(
  file: string,
  flags: ReadFlags,
  streams: Streams,
): Promise<ReadResult> {
  const { stderr } = streams;
  let shown = 0;
  const clear = (): void => {
    if (shown > 0) stderr.write(CLEAR_LINE);
  };
  const onProgress = (bytes: number, total: number | undefined): void => {
    if (!stderr.isTTY || bytes < shown + STEP) return;
    shown = bytes;
    const share = total ? ` of ${megabytes(total)} (${Math.floor((100 * bytes) / total)}%)` : "";
    stderr.write(`${CLEAR_LINE}Reading: ${megabytes(bytes)}${share}`);
  };
  const onWarning = (message: string): void => {
    clear();
    stderr.write(`fairheat: warning: ${printable(message)}\n`);
  };
  try {
    return await readSource(
      file === "-" ? streams.stdin : file,
      {
        ...readOptions(flags),
        ...(!flags.quiet && { onProgress, onWarning }),
        name: inputName(file),
      },
      asFlags,
    );
  } finally {
    clear();
  }
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}
