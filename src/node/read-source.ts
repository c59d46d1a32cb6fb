import { open, type FileHandle } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { check } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import * as portable from "../read/input/source.ts";

/** A path or file URL, the bytes of a file, a `Blob`, a `Response`, or a Node or web stream. */
export type ReadInput = string | URL | portable.ReadInput;

/** @deprecated Use {@link ReadInput}. The `Source` of `fairheat` is a function that bins. */
export type Source = ReadInput;

const READ_SIZE = 1 << 20;

export function pathOf(source: ReadInput): string | undefined {
  if (!(source instanceof URL)) return typeof source === "string" ? source : undefined;
  check(source.protocol === "file:", "readGrid: a URL", "a file: URL", source.href);
  return fileURLToPath(source);
}

export async function openSource(source: ReadInput, name: string): Promise<portable.ByteInput> {
  const fail = (cause: unknown): never => {
    const reason = systemReason(cause);
    if (reason === undefined) throw cause;
    throw new FairheatError("data", `${name}: cannot be read: ${reason}.`, { cause });
  };
  const path = pathOf(source);
  const input =
    path === undefined
      ? portable.openSource(source as portable.ReadInput, name, "a path, bytes or a stream")
      : await open(path).then(fromFile).catch(fail);
  async function* blocks(): AsyncGenerator<Uint8Array> {
    try {
      yield* input.blocks;
    } catch (error) {
      fail(error);
    }
  }
  return { ...input, blocks: blocks() };
}

async function fromFile(file: FileHandle): Promise<portable.ByteInput> {
  const stats = await file.stat();
  const { blocks, close: stop } = portable.fromChunks(chunksOf(file, stats.isFile()));
  const close = () => stop().finally(() => file.close());
  if (!stats.isFile()) return { blocks, close };
  const slice = async (start: number, end: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, stats.size) - start));
    return bytes.subarray(0, (await file.read(bytes, 0, bytes.length, start)).bytesRead);
  };
  return { size: stats.size, blocks, slice, close };
}

/** Two buffers take turns, so a chunk is valid only until the next. A file is read one chunk ahead. */
async function* chunksOf(file: FileHandle, readsAhead: boolean): AsyncGenerator<Uint8Array> {
  const buffers = [new Uint8Array(READ_SIZE), new Uint8Array(READ_SIZE)];
  const read = () => file.read(buffers.reverse()[0], 0, READ_SIZE, null);
  for (let next = await read(); next.bytesRead > 0;) {
    const ahead = readsAhead ? read() : undefined;
    // A failure is thrown by the await below. This only keeps it handled if the reader stops first.
    ahead?.catch(() => {});
    yield next.buffer.subarray(0, next.bytesRead);
    next = await (ahead ?? read());
  }
}

/** The system's words for a failed call, such as "no such file or directory". */
export function systemReason(error: unknown): string | undefined {
  const { errno } = Object(error) as { errno?: number };
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}
