import { peek } from "./peek.ts";
import type { Reading } from "../reading.ts";

/** A text file from its first line of substance on. */
export interface Text {
  chunks: AsyncGenerator<string>;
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

/** Drops the lines to be skipped and the front matter, which no parser should see. */
export async function openText(decoded: AsyncGenerator<string>, reading: Reading): Promise<Text> {
  const text: Omit<Text, "chunks"> = { head: "", line: 1, front: [] };
  const { skip = 0 } = reading.options;
  for (let isDone = false; ;) {
    let length = text.head.length;
    if (length < HEAD && !isDone) {
      const [more] = await peek(decoded, (chunk) => (length += chunk.length) >= HEAD);
      text.head += more.join("");
      isDone = length < HEAD;
    }
    if (text.line <= skip && text.head !== "") {
      const end = text.head.indexOf("\n") + 1;
      text.head = end > 0 ? text.head.slice(end) : "";
      if (end > 0) text.line++;
      continue;
    }
    const [front, separator, comment] = FRONT_MATTER.exec(text.head) ?? [];
    if (front === undefined) break;
    text.head = text.head.slice(front.length);
    text.line++;
    if (text.front.length < MOST_KEPT) text.front.push(comment ?? "");
    text.separator ??= separator;
    text.comment = comment;
  }
  async function* chunks(): AsyncGenerator<string> {
    yield text.head;
    yield* decoded;
  }
  return { ...text, chunks: chunks() };
}
