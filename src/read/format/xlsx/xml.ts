import { Parser } from "saxen";
import type { ByteInput } from "../../input/source.ts";

export type XmlAttributes = Partial<Record<string, string>>;

/** What to do at each element. Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: XmlAttributes): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
  /** Whether the rest of the document can be left unread. */
  isDone?(): boolean;
}

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

export async function visitXml({ blocks }: ByteInput, visitor: XmlVisitor): Promise<void> {
  const parser = new Parser();
  const decoder = new TextDecoder();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("openTag", (name, attributes) => {
    text = "";
    visitor.open?.(local(name), attributes());
  });
  parser.on("text", (more) => (text += unescaped(more)));
  parser.on("cdata", (more) => (text += more));
  parser.on("closeTag", (name) => visitor.close?.(local(name), text));
  for await (const block of blocks) {
    parser.write(decoder.decode(block, { stream: true }));
    if (visitor.isDone?.()) return;
  }
  parser.end();
}

/**
 * Decodes XML's entities, and the "_x000D_" that Office writes for a control character. saxen's own
 * decoder cuts code points to 16 bits, which would garble emoji.
 */
export function unescaped(text: string): string {
  return text.replace(
    /&#(x?)([\da-f]+);|&(\w+);|_x([\da-f]{4})_/gi,
    (whole, x, code, name, unit) =>
      name
        ? (ENTITIES.get(name) ?? whole)
        : String.fromCodePoint(parseInt(code ?? unit, x || unit ? 16 : 10)),
  );
}

/** XML has two ways to write true. */
export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}
