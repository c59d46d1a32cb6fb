import { rmSync } from "node:fs";
import {
  access,
  constants,
  open,
  realpath,
  rename,
  stat,
  unlink,
  writeFile,
} from "node:fs/promises";
import { dirname, join } from "node:path";
import { FairheatError } from "../error/fairheat-error.ts";
import { systemReason } from "../node/read-source.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Refuses an output `path` whose folder does not exist, or that is one of the `inputs`. It is
 * called first, so that the user does not wait for a long read only to get this error.
 */
export async function checkTarget(path: string, inputs: readonly string[]): Promise<void> {
  await access(dirname(path), constants.F_OK).catch((error: unknown) => refuseWrite(path, error));
  const [target, ...sources] = await Promise.all([path, ...inputs].map(statIfAny));
  if (target?.isFile() && sources.some((it) => it?.ino === target.ino && it.dev === target.dev)) {
    throw new FairheatError("option", `${path} is also the input. Give -o another name.`);
  }
}

/**
 * Writes a file atomically: even if the process is interrupted, `path` holds either its old content
 * or all of the new.
 */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const old = await statIfAny(path);
    // A device or a named pipe must be written to, not replaced; a link must stay a link.
    if (old && !old.isFile()) await writeFile(path, content);
    else await writeThenRename(old ? await realpath(path) : path, content, old?.mode);
  } catch (error) {
    refuseWrite(path, error);
  }
}

async function writeThenRename(path: string, content: string | Uint8Array, mode?: number) {
  const draft = join(dirname(path), `.fairheat-${Math.random().toString(36).slice(2)}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    const file = await open(draft, "wx");
    try {
      if (mode !== undefined) await file.chmod(mode);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await unlink(draft).catch(() => {});
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

function statIfAny(path: string) {
  return stat(path).catch(() => undefined);
}

function refuseWrite(path: string, cause: unknown): never {
  const reason = systemReason(cause);
  if (reason === undefined) throw cause;
  throw new FairheatError("data", `${path}: cannot be written: ${reason}.`, { cause });
}
