import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { Reading } from "../reading.ts";
import { joinBytes } from "./bytes.ts";

/** The bytes of a file: whole, as a `Blob` or `File`, as a `Response`, or as a stream. */
export type ReadInput =
  | Uint8Array
  | ArrayBuffer
  | Blob
  | Response
  | ReadableStream<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>;

/** An opened source. */
export interface ByteInput {
  size?: number;
  /** The bytes in blocks of one size, so that no result depends on how a stream was cut. */
  blocks: AsyncIterableIterator<Uint8Array>;
  /** Reads any part, if the source has a size and can. */
  slice?(start: number, end: number): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

/** A file that can be read in any order. */
export type Seekable = Required<Pick<ByteInput, "size" | "slice">>;

const BLOCK = 1 << 16;
const MOST_HELD = 2 ** 30;

/** The name that a source carries, if it is a `File` or came from an address. */
export function nameOf(source: unknown): string | undefined {
  const { name, url } = Object(source) as { name?: unknown; url?: unknown };
  if (typeof name === "string") return name || undefined;
  const isAddress = typeof url === "string" && url.startsWith("http");
  return (isAddress && new URL(url).pathname.split("/").at(-1)) || undefined;
}

/** `wanted` lists the kinds of source, for the error if this is none of them. */
export function openSource(source: ReadInput, name: string, wanted: string): ByteInput {
  if (source instanceof ArrayBuffer) return fromBytes(new Uint8Array(source));
  if (source instanceof Uint8Array) return fromBytes(source);
  if (Symbol.asyncIterator in Object(source)) return fromChunks(source as AsyncIterable<string>);
  if (source instanceof ReadableStream) return fromChunks(chunksOf(source));
  if (source instanceof Blob) {
    const slice = async (start: number, end: number) =>
      new Uint8Array(await source.slice(start, end).arrayBuffer());
    return { ...fromChunks(chunksOf(source.stream())), size: source.size, slice };
  }
  check(source instanceof Response, "readGrid: the source", wanted, source);
  if (!source.ok || source.bodyUsed) {
    const cause = source.ok ? "its body was read before" : `the status is ${source.status}`;
    throw new FairheatError("data", `${name}: cannot be read: ${cause}.`);
  }
  return fromChunks(source.body ? chunksOf(source.body) : []);
}

/** A format that keeps its index at the end needs a stream to be held whole. */
export async function seekable(input: ByteInput, reading: Reading): Promise<Seekable> {
  const { size, slice } = input.slice ? input : fromBytes(await allBytes(input, reading));
  return { size: size!, slice: slice! };
}

export async function allBytes(
  { blocks, size = 0 }: ByteInput,
  reading: Reading,
): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let count = 0;
  for await (const block of blocks) {
    if (Math.max(size, (count += block.length)) > MOST_HELD)
      reading.fail({}, "this must be held whole, and is over the limit of 1 GiB.", "limit");
    parts.push(block);
  }
  return joinBytes(parts);
}

function fromBytes(bytes: Uint8Array): ByteInput {
  const slice = async (start: number, end: number) => bytes.subarray(start, end);
  return { ...fromChunks([bytes]), size: bytes.length, slice };
}

export function fromChunks(chunks: AsyncIterable<Uint8Array | string> | Uint8Array[]): ByteInput {
  const blocks = inBlocks(chunks);
  return { blocks, close: () => blocks.return(null) };
}

/** Safari's streams cannot be iterated. */
export async function* chunksOf<Chunk>(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that failed rejects this too, with the error that is already on its way.
    await reader.cancel().catch(() => {});
  }
}

async function* inBlocks(
  chunks: AsyncIterable<Uint8Array | string> | Uint8Array[],
): AsyncGenerator<Uint8Array> {
  let block = new Uint8Array(BLOCK);
  let filled = 0;
  for await (const chunk of chunks) {
    const bytes: unknown = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    check(bytes instanceof Uint8Array, "readGrid: a stream's chunk", "bytes or text", chunk);
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + BLOCK - filled);
      block.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < BLOCK) break;
      yield block;
      [block, filled] = [new Uint8Array(BLOCK), 0];
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}
