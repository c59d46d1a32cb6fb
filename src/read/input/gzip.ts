import type { Reading } from "../reading.ts";
import { chunksOf, fromChunks, type ByteInput } from "./source.ts";

const MIB = 2 ** 20;
/** Real tables shrink about tenfold, and deflate can do a thousandfold. */
const LIMIT = { bytes: 4096 * MIB, ratio: 500, freeBytes: 32 * MIB };

/** Refuses content that has grown, or is said to grow, beyond what any real table does. */
export function checkUnpacked(unpacked: number, packed: number, reading: Reading): void {
  const isTooDense = unpacked > Math.max(LIMIT.freeBytes, packed * LIMIT.ratio);
  if (!isTooDense && unpacked <= LIMIT.bytes) return;
  const limit = isTooDense ? `${LIMIT.ratio} times its packed size` : "4 GiB";
  reading.fail(
    {},
    `this unpacks to over the limit of ${limit}. If you trust it, unpack it first.`,
    "limit",
  );
}

export function gunzip({ blocks }: ByteInput, reading: Reading): ByteInput {
  reading.note("Packing", "gzip");
  return fromChunks(inflate(blocks, "the gzip data", reading));
}

/** Unpacks gzip, whose checksum is checked at its end. */
export async function* inflate(
  chunks: AsyncIterable<Uint8Array>,
  what: string,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  let packed = 0;
  let unpacked = 0;
  let sourceError: unknown;
  // Piping would let Node read far ahead. Waiting for each write keeps one chunk in flight.
  async function pump(): Promise<void> {
    const iterator = chunks[Symbol.asyncIterator]();
    for (;;) {
      const next = await iterator
        .next()
        .catch((error: unknown) => Promise.reject((sourceError = error)));
      if (next.done) return writer.close();
      packed += next.value.length;
      await writer.write(next.value as Uint8Array<ArrayBuffer>);
    }
  }
  // Whatever goes wrong in the pump reaches the reader below.
  pump().catch((error: unknown) => writer.abort(error).catch(() => {}));
  try {
    for await (const chunk of chunksOf<Uint8Array>(readable)) {
      checkUnpacked((unpacked += chunk.length), packed, reading);
      yield chunk;
    }
  } catch (error) {
    throw sourceError ?? reading.damaged(what, error);
  }
}
