import type { Grid } from "../../../grid/grid.ts";
import type { Builder } from "../../build/builder.ts";
import { itemSink } from "./json-rows.ts";
import { parseJson } from "./parse-json.ts";
import { peek } from "../../input/peek.ts";
import type { Reading } from "../../reading.ts";
import { MAX_LINE } from "../delimited/split-rows.ts";
import type { Text } from "../../input/text.ts";

/** How much is looked at to learn the fields. */
const SAMPLE = { items: 1000, characters: 1 << 22 };

interface Item {
  value: unknown;
  line: number;
  size: number;
}

/** Reads a record or a row from each line, as a stream. */
export async function readJsonLines(
  text: Text,
  reading: Reading,
  builder?: Builder,
): Promise<Grid> {
  let [count, size] = [0, 0];
  const [head, batches] = await peek(parseLines(text, reading), (items) => {
    count += items.length;
    for (const item of items) size += item.size;
    return count >= SAMPLE.items || (count > 1 && size >= SAMPLE.characters);
  });
  const sample = head.flat().map((item) => item.value);
  if (sample.length === 0) reading.fail({}, "there is no data in it.");
  const sink = itemSink(sample, reading, builder);
  for await (const items of batches) for (const { value, line } of items) sink.add(value, line);
  return sink.finish();
}

async function* parseLines({ chunks, line }: Text, reading: Reading): AsyncGenerator<Item[]> {
  const parse = (lines: string[]): Item[] => {
    const items: Item[] = [];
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
