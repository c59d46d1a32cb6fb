import { once } from "node:events";
import type { Writable } from "node:stream";

/** Standard output or standard error, which may be a terminal. */
export interface Output extends Writable {
  isTTY?: boolean;
  columns?: number;
  rows?: number;
  getColorDepth?(): number;
}

/** All that the command knows of its process, so that tests can stand in for one. */
export interface Streams {
  stdin: AsyncIterable<Uint8Array | string>;
  stdout: Output;
  stderr: Output;
}

/** Writes, and waits for a slow reader to catch up. */
export async function write(output: Output, content: string | Uint8Array): Promise<void> {
  if (!output.write(content)) await once(output, "drain");
}

/** Text without the characters that a terminal would obey, or that would reorder the line. */
export function printable(text: string): string {
  return text.replace(/[\t\n]/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}
