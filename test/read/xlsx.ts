import { strToU8, zipSync } from "fflate";

const escaped = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
export const letters = (at) =>
  (at < 26 ? "" : letters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));

/**
 * A workbook of one sheet. A cell is text, a number, or `{ value, format, type }`, where `format` is a
 * code or the number of a built-in one. `columns` and `settings` are XML for the sheet and the workbook.
 */
export function xlsx(rows, { columns = "", settings = "", hiddenRows = [] } = {}) {
  const formats = [0];
  const cellXml = (cell, x, y) => {
    const address = `r="${letters(x)}${y + 1}"`;
    if (typeof cell === "string")
      return cell && `<c ${address} t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    const { value = cell, format = 0, type = "n" } = Object(cell);
    if (!formats.includes(format)) formats.push(format);
    return `<c ${address} s="${formats.indexOf(format)}" t="${type}"><v>${value}</v></c>`;
  };
  const data = rows.map((row, y) => {
    const cells = row.map((cell, x) => cellXml(cell, x, y)).join("");
    return `<row r="${y + 1}" hidden="${hiddenRows.includes(y + 1)}">${cells}</row>`;
  });
  const idOf = (format, at) => (typeof format === "number" ? format : 164 + at);
  const codes = formats.map((format, at) =>
    typeof format === "number"
      ? ""
      : `<numFmt numFmtId="${164 + at}" formatCode="${escaped(format)}"/>`,
  );
  const styles = formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`);
  const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const link = (type, path) =>
    `<Relationship Id="${type}" Type="${types}/${type}" Target="${path}"/>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${types}">${settings}<sheets><sheet name="S" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("worksheet", "worksheets/sheet1.xml")}${link("styles", "styles.xml")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet>${columns}<sheetData>${data.join("")}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 0 }));
}
