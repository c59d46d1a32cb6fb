import type { CellRange } from "../range.ts";
import type { Reading } from "../reading.ts";
import { countLines } from "./decode.ts";
import { unread } from "./peek.ts";

/** A text file from its first line of content on. */
export interface TextInput {
  chunks: AsyncIterableIterator<string>;
  /** The start of `chunks`, to detect the format by. */
  head: string;
  /** The number of the first line. */
  line: number;
  /** The delimiter that a "sep=" line declares for Excel. */
  separator?: string;
  /** The text of a comment on the line just above. */
  comment?: string;
  /** The text of each line of front matter, or of the first few hundred. */
  front: string[];
}

const HEAD = 1 << 16;
const MOST_KEPT = 200;
/** A blank line, a code fence, "sep=;" or a comment. "#,Jan" and "#N/A" are cells, not comments. */
const FRONT_MATTER =
  /^(?:[ \t]*|```\w*|"?sep=(.)"?[,;]*|(?:\/\/|#+(?!#)(?= |[^,;\t|\n/]*\n))([^\n]*))\n/;
/** A line's end, or else a whole field in quotes, within which a line's end does not end the row. */
const ROW_END = /\n|(?<=^|[,;\t|\n])"(?:[^"]|""){0,32768}"(?=[,;\t|\n])/g;

/** Drops the lines to be skipped and the front matter, which no parser should see. */
export async function openText(
  decoded: AsyncGenerator<string>,
  reading: Reading,
): Promise<TextInput> {
  const text: TextInput = { head: "", line: 1, front: [], chunks: decoded };
  const { skip = 0, range } = reading.options;
  await refill(text);
  for (; range === undefined && text.line <= skip && text.head !== ""; await refill(text)) {
    const end = text.head.indexOf("\n") + 1;
    text.head = end > 0 ? text.head.slice(end) : "";
    if (end > 0) text.line++;
  }
  for (; range === undefined; await refill(text)) {
    const [front, separator, comment] = FRONT_MATTER.exec(text.head) ?? [];
    if (front === undefined) break;
    text.head = text.head.slice(front.length);
    text.line++;
    if (text.front.length < MOST_KEPT) text.front.push(comment ?? "");
    text.separator ??= separator;
    text.comment = comment;
  }
  return { ...text, chunks: unread([text.head], text.chunks) };
}

/** The rows of a range, counted as a spreadsheet would. The others are not parsed, so may be anything. */
export async function rowsInRange(
  whole: TextInput,
  { top, bottom }: CellRange,
): Promise<TextInput> {
  const rest = { ...whole, head: "" };
  let row = 1;
  async function* rowsUpTo(last: number): AsyncGenerator<string> {
    for (await refill(rest); row <= last && rest.head !== ""; await refill(rest)) {
      // Stop well short of the end of the head, so that no quoted field is cut in two.
      let end = 0;
      for (
        ;
        row <= last && end < Math.min(rest.head.length, HEAD / 2);
        row += Number(rest.head[end - 1] === "\n")
      ) {
        ROW_END.lastIndex = end;
        end = ROW_END.test(rest.head) ? ROW_END.lastIndex : rest.head.length;
      }
      yield rest.head.slice(0, end);
      rest.head = rest.head.slice(end);
    }
  }
  const text: TextInput = { head: "", line: 1, front: [], chunks: rowsUpTo(bottom) };
  for await (const above of rowsUpTo(top - 1)) text.line += countLines(above);
  await refill(text);
  return { ...text, chunks: unread([text.head], text.chunks) };
}

/** Moves chunks into the head until it is long enough, or the text ends. */
async function refill(text: TextInput): Promise<void> {
  while (text.head.length < HEAD) {
    const next = await text.chunks.next();
    if (next.done) return;
    text.head += next.value;
  }
}

/** Refuses the options that only text and sheets can obey. */
export function refuseTextOptions(reading: Reading): void {
  const reason = "this is a binary format, with no lines or cells to count";
  reading.forbid(["skip", "range"], reason, { skip: 0 });
  reading.forbid(["encoding", "delimiter"], "this is not a text file");
}
