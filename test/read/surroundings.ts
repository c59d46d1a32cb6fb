// Writes a known table into a CSV file or a workbook, among the things that people put around tables.
import { letters, xlsx } from "./xlsx.ts";

const WORDS = "Alder Birch Cedar Elm Fir Hazel Larch Maple Oak Pine Rowan Spruce Willow Yew".split(
  " ",
);
const NAMES = "North South East West Coast Hills Plain Valley".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug".split(" ");
const TITLES = [
  ["Table 3. Trees planted, by kind"],
  ["Planting report"],
  ["Exported", "2024-05-01"],
  ["Year", 2024],
  ["Units: thousands"],
  ["Site", "Old Mill", 40],
  ["Prepared by", "the survey office", "draft"],
  ["Two lines,\nin one cell"],
];
const NOTES = [
  ["Source: the yearly survey"],
  ["Figures for 2024 are not final"],
  ["* estimated"],
  ["Legend:"],
  ["Checked", "yes"],
];

/** A file, the table that it holds, the flags that say where that is, and what lies around it. */
export function surroundedTable(seed) {
  let state = seed * 7919 + 1;
  const random = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 0) / 2 ** 32;
  };
  const count = (least, most) => least + Math.floor(random() * (most - least + 1));
  const pick = (list) => list[count(0, list.length - 1)];
  const some = (length, make) => Array.from({ length }, (_, at) => make(at));
  const traits = [];
  const has = (trait, chance) => random() < chance && traits.push(trait) > 0;

  const isGrouped = has("two header rows", 0.2);
  const isNested = has("two label columns", 0.2);
  const width = isGrouped ? 2 * count(2, 3) : count(2, 6);
  const height = isNested ? 2 * count(2, 4) : count(3, 9);
  const numbered = () => pick([(at) => 2015 + at, (at) => at + 1, (at) => 5 * 2 ** at]);
  const nameOf = has("numeric names", 0.3)
    ? numbered()
    : pick([(at) => NAMES[at], (at) => MONTHS[at]]);
  const labelOf = has("numeric labels", 0.3) ? numbered() : (at) => WORDS[at];
  const names = some(width, (at) => nameOf(isGrouped ? at % (width / 2) : at));
  const labels = some(height, (at) =>
    isNested ? [at < height / 2 ? "Young" : "Old", labelOf(at % (height / 2))] : [labelOf(at)],
  );
  const scale = pick([1, 10, 100]);
  const values = some(height, (y) =>
    some(width, (x) => (y > 0 && x > 0 && random() < 0.05 ? "" : count(0, 900) / scale)),
  );
  const corner = has("empty corner", 0.4)
    ? labels[0].map(() => "")
    : ["Age", "Kind"].slice(-labels[0].length);
  const groups = some(width, (at) => (at === 0 ? "Sown" : at === width / 2 ? "Felled" : ""));
  const header = [
    ...(isGrouped ? [[...corner.map(() => ""), ...groups]] : []),
    [...corner, ...names],
  ];
  const table = [...header, ...values.map((row, y) => [...labels[y], ...row])];
  if (has("margins", 0.25)) {
    const sum = (cells) => Math.round(cells.reduce((total, cell) => total + +cell, 0) * 100) / 100;
    table.push([
      ...corner.map((_, at) => (at ? "" : "Total")),
      ...some(width, (x) => sum(values.map((row) => row[x]))),
    ]);
    table.forEach((row, y) =>
      row.push(y >= header.length ? sum(row.slice(corner.length)) : y ? "" : "Total"),
    );
  }

  const sheet = [];
  const put = (rows, top, left) =>
    rows.forEach((row, y) => row.forEach((cell, x) => ((sheet[top + y] ??= [])[left + x] = cell)));
  const left = has("offset", 0.25) ? count(1, 2) : 0;
  const titles = has("titles", 0.6) ? some(count(1, 3), () => pick(TITLES)) : [];
  const top = titles.length + count(0, 1);
  put(titles, 0, pick([0, left]));
  put(table, top, left);
  if (has("notes", 0.5))
    put(
      some(count(1, 2), () => pick(NOTES)),
      top + table.length + count(0, 1),
      pick([0, left]),
    );
  if (has("table beside", 0.25)) {
    const other = [
      ["Owner", "Plots"],
      ...some(count(2, 9), (at) => [`Farm ${letters(at)}`, count(1, 50)]),
    ];
    put(other, top + count(0, 1), left + table[0].length + count(1, 2));
  }

  const sheetWidth = Math.max(...sheet.flatMap((row) => row.length));
  const rows = Array.from(sheet, (row = []) => Array.from(row, (cell) => cell ?? ""));
  const isWorkbook = has("xlsx", 0.5);
  const hasCommas = !isWorkbook && has("decimal commas", 0.4);
  const isPadded = traits.includes("table beside") || random() < 0.5;
  const field = (cell = "") =>
    typeof cell === "number"
      ? String(cell).replace(".", hasCommas ? "," : ".")
      : /[,\n]/.test(cell)
        ? `"${cell}"`
        : cell;
  const line = (row) =>
    some(isPadded ? sheetWidth : row.length, (at) => field(row[at])).join(hasCommas ? ";" : ",");
  const range = `${letters(left)}${top + 1}:${letters(left + corner.length + width - 1)}${top + header.length + height}`;
  return {
    bytes: isWorkbook ? xlsx(rows) : Buffer.from(`${rows.map(line).join("\n")}\n`),
    rows,
    traits,
    flags: [
      "--range",
      range,
      "--header-rows",
      `${header.length}`,
      "--label-columns",
      `1..${corner.length}`,
    ],
    grid: {
      rowLabels: labels.map((each) => each.join(" ")),
      columnLabels: names.map(String),
      values: values.flat().map((value) => (value === "" ? null : value)),
    },
  };
}
