import { latin1, viewOf } from "../../input/bytes.ts";

// Arrow's headers are FlatBuffers, laid out as in its Message.fbs, Schema.fbs and File.fbs.

/** Where in a table, by the number of the field, there are lists and further tables. */
interface FlatBufferShape {
  /** Lists of fixed items, with the size of each. */
  lists?: Record<number, number>;
  tables?: Record<number, FlatBufferShape>;
  tableLists?: Record<number, FlatBufferShape>;
}

const FIELD: FlatBufferShape = { tableLists: { 6: {} } };
FIELD.tableLists![5] = FIELD;
const SCHEMA: FlatBufferShape = { tableLists: { 1: FIELD, 2: {} } };
const BATCH: FlatBufferShape = { lists: { 1: 16, 2: 16, 4: 8 } };
const HEADERS: FlatBufferShape[] = [{}, SCHEMA, { tables: { 1: BATCH } }, BATCH];
const FOOTER: FlatBufferShape = {
  tables: { 1: SCHEMA },
  lists: { 2: 24, 3: 24 },
  tableLists: { 4: {} },
};
const UNION = 14;

/**
 * The most rows that any batch claims. Throws if a header holds a list that the file is too short for:
 * the library reads zeros past the end, so one damaged length would fill the memory.
 */
export function longestColumn(bytes: Uint8Array): number {
  const headers = new ArrowHeaders(bytes);
  if (latin1(bytes.subarray(0, 6)) === "ARROW1") {
    if (latin1(bytes.subarray(-6)) !== "ARROW1") throw new Error("its end is missing");
    headers.checkFooter();
  } else for (let at = 0; at < bytes.length;) at = headers.checkMessage(at);
  return headers.mostRows;
}

class ArrowHeaders {
  mostRows = 0;
  readonly #view: DataView;
  /** How many more tables there is room for. Offsets that loop would lead to more. */
  #room: number;

  constructor(bytes: Uint8Array) {
    this.#view = viewOf(bytes);
    this.#room = bytes.length / 4;
  }

  checkFooter(): void {
    const end = this.#view.byteLength - 10;
    const footer = this.#follow(end - this.#int(end));
    this.#check(footer, FOOTER);
    for (const field of [2, 3])
      for (const block of this.#items(footer, field, 24)) this.checkMessage(this.#long(block));
  }

  /** Returns where the next message starts. */
  checkMessage(at: number): number {
    const start = at + (this.#int(at) === -1 ? 8 : 4);
    const length = this.#int(start - 4);
    if (length === 0) return Infinity;
    const message = this.#follow(start);
    const [kind, body] = [this.#field(message, 1), this.#field(message, 3)];
    this.#check(message, {
      tables: { 2: HEADERS[kind && this.#view.getUint8(kind)] ?? {} },
      tableLists: { 4: {} },
    });
    const bodyLength = body && this.#long(body);
    if (length < 0 || bodyLength < 0) throw new Error("a message has no sound length");
    return start + length + bodyLength;
  }

  #check(table: number, shape: FlatBufferShape): void {
    if (--this.#room < 0) throw new Error("its headers go round in a circle");
    for (const [field, size] of Object.entries(shape.lists ?? {})) this.#items(table, +field, size);
    for (const [field, inner] of Object.entries(shape.tables ?? {})) {
      const at = this.#field(table, +field);
      if (at) this.#check(this.#follow(at), inner);
    }
    for (const [field, inner] of Object.entries(shape.tableLists ?? {})) {
      for (const item of this.#items(table, +field, 4)) this.#check(this.#follow(item), inner);
    }
    const type = shape === FIELD ? this.#field(table, 2) : 0;
    if (type && this.#view.getUint8(type) === UNION)
      this.#check(table, { tables: { 3: { lists: { 1: 4 } } } });
    if (shape !== BATCH) return;
    for (const node of this.#items(table, 1, 16))
      this.mostRows = Math.max(this.mostRows, this.#long(node));
  }

  /** Where each item of a list lies. */
  #items(table: number, field: number, size: number): number[] {
    const at = this.#field(table, field);
    if (!at) return [];
    const list = this.#follow(at);
    const length = this.#view.getUint32(list, true);
    if (list + 4 + length * size > this.#view.byteLength)
      throw new Error("a list is longer than the file");
    return Array.from({ length }, (_, i) => list + 4 + i * size);
  }

  /** Where a table's field lies, or 0 if it is absent. */
  #field(table: number, field: number): number {
    const index = table - this.#int(table);
    const entry = 4 + 2 * field;
    const offset =
      entry < this.#view.getInt16(index, true) ? this.#view.getInt16(index + entry, true) : 0;
    return offset && table + offset;
  }

  #follow(at: number): number {
    return at + this.#int(at);
  }

  #int(at: number): number {
    return this.#view.getInt32(at, true);
  }

  #long(at: number): number {
    return Number(this.#view.getBigInt64(at, true));
  }
}
