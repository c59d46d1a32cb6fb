import { peek } from "../../input/peek.ts";
import type { TextInput } from "../../input/text.ts";
import type { Reading } from "../../reading.ts";
import type { RawTable } from "../../table.ts";
import { MAX_LINE } from "../delimited/split-rows.ts";
import { itemsTable, type JsonItem } from "./json-rows.ts";
import { parseJson } from "./parse-json.ts";

/** How much is looked at to learn the fields. */
const SAMPLE = { items: 1000, characters: 1 << 22 };

type JsonLine = JsonItem & { size: number };

/** A record or a row on each line, as a stream. */
export async function jsonLinesTable(text: TextInput, reading: Reading): Promise<RawTable> {
  let [count, size] = [0, 0];
  const [head, batches] = await peek(parseLines(text, reading), (items) => {
    count += items.length;
    for (const item of items) size += item.size;
    return count >= SAMPLE.items || (count > 1 && size >= SAMPLE.characters);
  });
  const sample = head.flat().map((item) => item.value);
  if (sample.length === 0) reading.fail({}, "there is no data in it.");
  reading.note("Format", "JSON Lines");
  return itemsTable(sample, batches, reading);
}

async function* parseLines(
  { chunks, line }: TextInput,
  reading: Reading,
): AsyncGenerator<JsonLine[]> {
  const parse = (lines: string[]): JsonLine[] => {
    const items: JsonLine[] = [];
    for (const text of lines) {
      const isData = /^\s*[^\s`]/.test(text);
      if (isData) items.push({ value: parseJson(text, line, reading), line, size: text.length });
      line++;
    }
    return items;
  };
  let unfinished = "";
  for await (const chunk of chunks) {
    const lines = chunk.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    yield parse(lines);
    if (unfinished.length > MAX_LINE)
      reading.fail({ line }, "a line is over 64 MiB long.", "limit");
  }
  yield parse([unfinished]);
}
