import { show } from "../../error/show.ts";
import type { Reading } from "../reading.ts";
import { utf8, viewOf } from "./bytes.ts";
import { checkUnpacked, inflate } from "./gzip.ts";
import { fromChunks, type ByteInput, type Seekable } from "./source.ts";

// The layout is that of PKWARE's APPNOTE.TXT, sections 4.3 and 4.5.3.

/** A file in a zip archive. */
export interface ZipMember {
  name: string;
  size: number;
  packedSize: number;
  offset: number;
  method: number;
  checksum: number;
  isLocked: boolean;
}

const END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const STORED = 0;
const DEFLATED = 8;
/** In place of a size or an offset, this says that it is in the entry's Zip64 field. */
const WIDE = 0xffffffff;
const PIECE = 0xffff;
const MOST_DIRECTORY = 2 ** 26;

/** The files in an archive, from its directory. */
export function listMembers(file: Seekable, reading: Reading): Promise<ZipMember[]> {
  return reading.parse("the workbook or zip archive", async () => {
    const tail = viewOf(await file.slice(Math.max(0, file.size - 22 - 0xffff), file.size));
    let end = tail.byteLength - 22;
    while (end >= 0 && tail.getUint32(end, true) !== END) end--;
    if (end < 0) throw new Error("its directory is missing");
    let count = tail.getUint16(end + 10, true);
    let [size, start] = [12, 16].map((at) => tail.getUint32(end + at, true));
    // Some programs write Zip64 for an archive of any size. Its own end record then has the figures.
    if (end >= 20 && tail.getUint32(end - 20, true) === ZIP64_LOCATOR) {
      const offset = Number(tail.getBigUint64(end - 12, true));
      const record = viewOf(await file.slice(offset, offset + 56));
      [count, size, start] = [32, 40, 48].map((at) => Number(record.getBigUint64(at, true)));
    }
    const bytes = await file.slice(start, start + Math.min(size, MOST_DIRECTORY));
    const members: ZipMember[] = [];
    for (let at = 0, left = count; left > 0; left--) {
      const [member, length] = readEntry(bytes.subarray(at));
      if (!member.name.endsWith("/")) members.push(member);
      at += length;
    }
    return members;
  });
}

function readEntry(bytes: Uint8Array): [ZipMember, length: number] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  if (long(0) !== ENTRY) throw new Error("its directory is not where it should be");
  const extras = 46 + short(28);
  let wide = extras;
  while (wide < extras + short(30) && short(wide) !== 1) wide += 4 + short(wide + 2);
  let next = wide - 4;
  const [size, packedSize, offset] = [long(24), long(20), long(42)].map((value) =>
    value === WIDE ? Number(view.getBigUint64((next += 8), true)) : value,
  );
  const name = utf8(bytes.subarray(46, extras));
  const member = {
    name,
    size,
    packedSize,
    offset,
    method: short(10),
    checksum: long(16),
    isLocked: (short(8) & 1) > 0,
  };
  return [member, extras + short(30) + short(32)];
}

/** A member's bytes, as a stream that fails if they are not the ones that were saved. */
export function openMember(file: Seekable, member: ZipMember, reading: Reading): ByteInput {
  const { name, size, packedSize, method, isLocked } = member;
  if (isLocked || (method !== STORED && method !== DEFLATED)) {
    reading.fail({}, `${show(name)} is locked, or packed by a rare method. Unpack it first.`);
  }
  checkUnpacked(size, Math.min(packedSize, file.size), reading);
  async function* unpacked(): AsyncGenerator<Uint8Array> {
    let count = 0;
    for await (const chunk of inflate(asGzip(file, member, reading), show(name), reading)) {
      if ((count += chunk.length) > size)
        reading.fail({}, `${show(name)} is damaged: it is longer than the archive says.`);
      yield chunk;
    }
  }
  return { ...fromChunks(unpacked()), size };
}

/** Wraps a member as gzip, so that the platform unpacks it and checks its checksum. */
async function* asGzip(
  file: Seekable,
  member: ZipMember,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  const start = await reading.parse(show(member.name), async () => {
    const header = viewOf(await file.slice(member.offset, member.offset + 30));
    return member.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  });
  const end = Math.min(start + member.packedSize, file.size);
  const isStored = member.method === STORED;
  const storedBlock = (length: number): Uint8Array =>
    Uint8Array.of(Number(length === 0), length, length >> 8, ~length, ~length >> 8);
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
  for (let at = start; at < end; at += PIECE) {
    const piece = await file.slice(at, Math.min(at + PIECE, end));
    if (isStored) yield storedBlock(piece.length);
    yield piece;
  }
  if (isStored) yield storedBlock(0);
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, member.checksum, true);
  viewOf(trailer).setUint32(4, member.size, true);
  yield trailer;
}
