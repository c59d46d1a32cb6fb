import { open } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";

/** A path or file URL, the bytes of a file, or a Node or web stream of them. */
export type Source = string | URL | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array | string>;

/** An opened source. */
export interface Input {
  size?: number;
  /** The bytes in blocks of one size, so that no result depends on how a stream was cut. */
  blocks: AsyncGenerator<Buffer>;
  close(): Promise<unknown>;
}

const BLOCK = 1 << 16;

export function pathOf(source: Source): string | undefined {
  if (!(source instanceof URL)) return typeof source === "string" ? source : undefined;
  check(source.protocol === "file:", "readGrid: a URL", "a file: URL", source.href);
  return fileURLToPath(source);
}

export async function openSource(source: Source, name: string): Promise<Input> {
  const path = pathOf(source);
  if (path !== undefined) return openFile(path, name);
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const isBytes = bytes instanceof Uint8Array;
  const wanted = "a path, bytes or a stream";
  check(isBytes || Symbol.asyncIterator in Object(bytes), "readGrid: the source", wanted, source);
  const blocks = inBlocks(isBytes ? [bytes] : (bytes as AsyncIterable<Uint8Array | string>), name);
  return { size: isBytes ? bytes.length : undefined, blocks, close: () => blocks.return(null) };
}

async function openFile(path: string, name: string): Promise<Input> {
  const file = await open(path).catch((error: unknown) => {
    throw unreadable(name, error);
  });
  const stats = await file.stat();
  const blocks = inBlocks(file.createReadStream({ highWaterMark: BLOCK }), name);
  return {
    size: stats.isFile() ? stats.size : undefined,
    blocks,
    close: () => blocks.return(null).finally(() => file.close()),
  };
}

async function* inBlocks(
  chunks: AsyncIterable<Uint8Array | string> | Uint8Array[],
  name: string,
): AsyncGenerator<Buffer> {
  let block = Buffer.allocUnsafe(BLOCK);
  let filled = 0;
  try {
    for await (const chunk of chunks) {
      const bytes: unknown = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      check(bytes instanceof Uint8Array, "readGrid: a stream's chunk", "bytes or text", chunk);
      for (let at = 0; at < bytes.length;) {
        const part = bytes.subarray(at, at + BLOCK - filled);
        block.set(part, filled);
        at += part.length;
        filled += part.length;
        if (filled < BLOCK) break;
        yield block;
        [block, filled] = [Buffer.allocUnsafe(BLOCK), 0];
      }
    }
  } catch (error) {
    throw unreadable(name, error);
  }
  if (filled > 0) yield block.subarray(0, filled);
}

/** The system's words for a failed call, such as "no such file or directory". */
export function systemReason(error: unknown): string | undefined {
  const { errno } = Object(error) as { errno?: number };
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}

function unreadable(name: string, cause: unknown): unknown {
  const reason = systemReason(cause);
  if (reason === undefined) return cause;
  return new FairheatError("data", `${name}: cannot be read: ${reason}.`, { cause });
}
