import type { Reading } from "../reading.ts";
import { joinBytes, utf8 } from "./bytes.ts";

const MARKS = [
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
  ["\xef\xbb\xbf", "utf-8"],
];

/** Turns a block into text, or flushes without one. Where the bytes are invalid, it calls `fail`. */
type BlockDecoder = (block: Uint8Array | undefined, fail: (textBefore: string) => never) => string;

/** The text of a file, with "\n" for every line end and no byte-order mark. */
export async function* decode(
  blocks: AsyncIterable<Uint8Array>,
  reading: Reading,
): AsyncGenerator<string> {
  let decoder: BlockDecoder | undefined;
  let line = 1;
  let isAfterReturn = false;
  const fail = (before: string): never => {
    const place = { line: (reading.lineReached?.() ?? line) + before.split(/\r\n?|\n/).length - 1 };
    const advice = reading.advice("Save the file as UTF-8, or name its encoding, as for Cyrillic", {
      encoding: "windows-1251",
    });
    reading.fail(place, `the text's encoding is mixed or unknown. ${advice}`);
  };
  for await (const block of blocks) {
    const isFirst = decoder === undefined;
    decoder ??= chooseDecoder(block, reading);
    let text = decoder(block, fail);
    if (text[0] === (isFirst ? "\ufeff" : isAfterReturn && "\n")) text = text.slice(1);
    isAfterReturn = text.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    if (!reading.lineReached) line += countLines(text);
    yield text;
  }
  if (decoder) yield decoder(undefined, fail).replace(/\r\n?/g, "\n");
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function chooseDecoder([a, b, c, d]: Uint8Array, reading: Reading): BlockDecoder {
  const { encoding } = reading.options;
  const [, marked] = MARKS.find(([mark]) => String.fromCharCode(a, b, c).startsWith(mark)) ?? [];
  if (
    marked &&
    encoding !== undefined &&
    !marked.startsWith(new TextDecoder(encoding).encoding.slice(0, 6))
  )
    reading.forbid(["encoding"], `a byte-order mark says that this is ${marked.toUpperCase()}`);
  if (marked) return named(marked);
  if (encoding !== undefined) return named(encoding);
  if (a && b === 0 && c && d === 0) return named("utf-16le");
  if (a === 0 && b && c === 0 && d) return named("utf-16be");
  return utf8OrWestern();
}

function named(encoding: string): BlockDecoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (block, fail) => {
    try {
      // Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1 and loses "€".
      return decoder.decode(block, { stream: block !== undefined });
    } catch {
      return fail(new TextDecoder(encoding).decode(block).split("\ufffd")[0]);
    }
  };
}

/** Western words have an accent here and there. A run of them is some other code page. */
const FOREIGN_RUN = /[\x80-\uffff]{4}/;

/** Chooses UTF-8 or Windows-1252 at the first byte that is not ASCII. The rest must then agree. */
function utf8OrWestern(): BlockDecoder {
  const western = named("windows-1252");
  let choice: "utf-8" | "western" | undefined;
  let held: Uint8Array = new Uint8Array(0);
  return (block, fail) => {
    const joined = block && held.length > 0 ? joinBytes([held, block]) : (block ?? held);
    const end = block ? lastWholeCharacter(joined) : joined.length;
    const bytes = joined.subarray(0, end);
    held = joined.slice(end);
    const text = utf8(bytes);
    const isValid = !text.includes("\ufffd") || isUtf8(bytes);
    const isAscii = isValid && text.length === bytes.length;
    if (isAscii) return text;
    if (choice !== "western" && isValid) {
      choice = "utf-8";
      return text;
    }
    const hasUtf8 = /[\x80-\ufffc]/.test(text);
    if (choice === "utf-8" || (hasUtf8 && (choice === undefined || isValid))) {
      fail(text.split(choice === "western" ? /[\x80-\ufffc]/ : "\ufffd")[0]);
    }
    choice = "western";
    const decoded = western(bytes, fail);
    const [before, after] = decoded.split(FOREIGN_RUN, 2);
    return after === undefined ? decoded : fail(before);
  };
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Where to cut so that no UTF-8 sequence is split: before a lead byte among the last three. */
function lastWholeCharacter(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}
