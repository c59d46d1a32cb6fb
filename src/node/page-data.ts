// JSON for the data of an HTML page. A value that JSON cannot hold is written as a string with a tag,
// such as "$Date:0".
import { refuse } from "../error/check.ts";

/** Text that can stand inside a script element, and that `unpack` turns back into `data`. */
export function pack(data: unknown): string {
  // With no "<" in it, the text cannot end its element.
  return JSON.stringify(data, tagged).replaceAll("<", "\\u003c");
}

/** Runs in the page. */
export function unpack(text: string): unknown {
  return JSON.parse(text, (_, value: unknown) =>
    typeof value === "string" && value.startsWith("$") ? untagged(value) : value,
  );
}

/** `value` is the result of `toJSON`, which suits a scale. A date or a Buffer is taken from `this`. */
function tagged(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  if (given instanceof Date) return `$Date:${+given}`;
  if (ArrayBuffer.isView(given)) {
    const bytes = Buffer.from(given.buffer, given.byteOffset, given.byteLength);
    return `$${(given as Uint8Array)[Symbol.toStringTag]}:${bytes.toString("base64")}`;
  }
  if (typeof value === "bigint") return `$BigInt:${value}`;
  if (typeof value === "number" && !Number.isFinite(value)) return `$Number:${value}`;
  if (typeof value === "string" && value.startsWith("$")) return `$String:${value}`;
  if (typeof value !== "function") return value;
  return refuse(key, "a function cannot be stored in a page.");
}

function untagged(value: string): unknown {
  const colon = value.indexOf(":");
  const [kind, text] = [value.slice(1, colon), value.slice(colon + 1)];
  if (kind === "String") return text;
  if (kind === "Number") return Number(text);
  if (kind === "BigInt") return BigInt(text);
  if (kind === "Date") return new Date(Number(text));
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  return new globalThis[kind as "Float64Array"](bytes.buffer);
}
