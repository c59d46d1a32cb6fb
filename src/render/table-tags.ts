import { plainLines, plainText } from "../text/lines.ts";
import { escapeMarkup } from "./svg.ts";

type TagAttributes = Record<string, string | number | undefined>;

// A header cell with no text would be announced as a header of nothing.
export function columnHeader(label: string): string {
  return label ? tag("th", { scope: "col", style: "font-weight:600" }, text(label)) : tag("td", {});
}

export function rowHeader(label: string): string {
  return label
    ? tag("th", { scope: "row", style: "font-weight:400;text-align:left" }, text(label))
    : tag("td", {});
}

export function tableRow(cells: readonly string[]): string {
  return `<tr>${cells.join("")}</tr>`;
}

/** An HTML element. Its attributes are escaped, and those that are undefined are left out. */
export function tag(name: string, attributes: TagAttributes, html = ""): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) opening += ` ${key}="${escapeMarkup(plainText(String(value)))}"`;
  }
  return `<${opening}>${html}</${name}>`;
}

/** A user's text as HTML, with its line breaks. */
export function text(words: string): string {
  return plainLines(words).map(escapeMarkup).join("<br>");
}
