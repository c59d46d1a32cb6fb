import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run.ts";
import type { Output } from "../../src/cli/streams.ts";

/** The built command, for tests that need a real process. */
export const BIN = fileURLToPath(new URL("../../dist/bundle/fairheat.cjs", import.meta.url));

export const input = (name: string): string =>
  fileURLToPath(new URL(`../fixtures/inputs/${name}`, import.meta.url));

/** A folder that lasts as long as the test, and the path of a file in it. */
export function scratch(): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name = "") => join(folder, name);
}

interface Setting {
  stdin?: string;
  /** Makes both outputs a terminal with this many bits of colour. */
  terminal?: number;
}

/** Runs the command in this process. */
export async function fairheat(args: string[], { stdin = "", terminal }: Setting = {}) {
  const [out, err]: Buffer[][] = [[], []];
  const capture = (chunks: Buffer[]): Output =>
    Object.assign(
      new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) }),
      terminal && { isTTY: true, columns: 60, rows: 20, getColorDepth: () => terminal },
    );
  const streams = { stdin: Readable.from([stdin]), stdout: capture(out), stderr: capture(err) };
  const code = await run(args, streams);
  const bytes = Buffer.concat(out);
  return { code, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}
