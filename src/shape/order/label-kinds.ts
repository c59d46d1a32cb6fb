import { DAY, HOUR } from "../../time/names.ts";
import { PLAIN_NUMBER } from "../records/to-number.ts";

/** A label that is a number, which may be infinite as Prometheus, pandas or JavaScript spell it. */
export function numberOf(label: string): number {
  if (PLAIN_NUMBER.test(label)) return Number(label);
  if (/^[+−-]?(?:inf|infinity|∞)$/i.test(label)) return /^[−-]/.test(label) ? -Infinity : Infinity;
  return label.startsWith("−") && PLAIN_NUMBER.test(label.slice(1)) ? -label.slice(1) : NaN;
}

const YEAR = String.raw`(?:FY ?|')?(?<year>\d{4}|\d\d)`;
const PERIOD = String.raw`(?<unit>[QHW])(?<number>\d\d?)`;
const PERIODS = [
  `${PERIOD}(?:[ /-]+|(?=FY|'))${YEAR}`,
  `${YEAR}[ /-]*${PERIOD}`,
  `(?<number>[1-4])(?<unit>[QH]) ?${YEAR}`,
  "(?<unit>Q)(?<number>[1-4])",
].map((form) => new RegExp(`^${form}$`, "i"));
const IN_A_YEAR: Record<string, number> = { H: 2, Q: 4, W: 53 };

/** A half, quarter or week such as "Q3 2023" or "2024-W05", as its year plus the share of the year before it. */
export function periodOf(label: string): number {
  const parts = PERIODS.map((form) => form.exec(label)?.groups).find(Boolean);
  if (!parts) return NaN;
  const share = (Number(parts.number) - 1) / IN_A_YEAR[parts.unit.toUpperCase()];
  return share >= 0 && share < 1 ? Number(parts.year ?? 0) + share : NaN;
}

const sized = (size: number, names: string): [string, number][] =>
  names.split(" ").map((name) => [name, size]);

/** Units that can be compared with each other. A letter may be in several: "m" is a minute, or a metre. */
const FAMILIES = [
  [
    ...sized(1e-6, "ns"),
    ...sized(1e-3, "us µs μs"),
    ...sized(1, "ms"),
    ...sized(1000, "s sec second"),
    ...sized(60_000, "m min minute"),
    ...sized(HOUR, "h hr hour"),
    ...sized(DAY, "d day"),
    ...sized(7 * DAY, "w wk week"),
    ...sized(30.4 * DAY, "mo month"),
    ...sized(365.25 * DAY, "y yr year"),
  ],
  [
    ...sized(1, "b byte"),
    ...[..."kmgtp"].flatMap((prefix, i) => [
      ...sized(1000 ** (i + 1), `${prefix}b ${prefix}`),
      ...sized(1024 ** (i + 1), `${prefix}ib ${prefix}i`),
    ]),
  ],
  [...sized(1e3, "k"), ...sized(1e6, "m"), ...sized(1e9, "b bn g"), ...sized(1e12, "t")],
  [...sized(1e-3, "mm"), ...sized(1e-2, "cm"), ...sized(1, "m"), ...sized(1e3, "km")],
  [...sized(1e-3, "mg"), ...sized(1, "g"), ...sized(1e3, "kg")],
  [...sized(1, "hz"), ...sized(1e3, "khz"), ...sized(1e6, "mhz"), ...sized(1e9, "ghz")],
  sized(1, "% ° °c °f x ×"),
].map((units) => new Map(units));

const AMOUNT = (name: string): string =>
  String.raw`[$€£¥]?(?<${name}>[−-]?\d[\d,]*(?:\.\d+)?) ?(?<${name}Unit>[a-zµμ%°×]*?)`;
const QUANTITY = new RegExp(
  `^(?:(?<below>[<≤]=?|under) ?|(?<above>[>≥]=?|over) ?|[[(])?${AMOUNT("from")}` +
    String.raw`(?:(?: ?[–-] ?| to |, )${AMOUNT("to")}[\])]?)?(?<more>\+)?$`,
  "i",
);

/** Amounts and ranges, such as "250ms", "2 GiB", "<5", "$10k–20k", "(0, 10]" and "65+". */
export function quantityRanks(labels: readonly string[]): number[] | undefined {
  const all: Record<string, string | undefined>[] = [];
  for (const label of labels) {
    const parts = QUANTITY.exec(label)?.groups;
    if (!parts) return undefined;
    all.push(parts);
  }
  const amount = (text = ""): number => numberOf(text.replaceAll(",", ""));
  // "5B" beside "5M" is a billion, and beside "5MB" a byte.
  const isCounted = all.every(({ fromUnit = "" }) => /^[kKMBT]?$/.test(fromUnit));
  for (const units of isCounted ? FAMILIES.slice(2) : FAMILIES) {
    const size = (unit = ""): number =>
      unit === ""
        ? 1
        : (units.get(unit.toLowerCase()) ?? units.get(unit.toLowerCase().replace(/s$/, "")) ?? NaN);
    const ranks = all.map(({ from, fromUnit, to, toUnit, below, above, more }) => {
      const start = amount(from) * size(fromUnit || toUnit);
      const end = amount(to) * size(toUnit);
      // In "500-1k" the unit belongs only to the end of the range.
      if (to !== undefined) return start < end ? start : amount(from) < end ? amount(from) : NaN;
      const nudge = (Math.abs(start) || 1) * 1e-12;
      return below ? start - nudge : above || more ? start + nudge : start;
    });
    if (!ranks.some(Number.isNaN)) return ranks;
  }
  return undefined;
}

/**
 * Versions such as "v1.2.10". Those of two parts look like decimals, and are taken for versions
 * only on evidence: "3.10" beside "3.9", or "3.11" beside it with no "3.1".
 */
export function versionRanks(
  labels: readonly string[],
  form: "two parts" | "any",
): number[] | undefined {
  const pattern = form === "any" ? /^v?\d+(?:\.\d+)*(?:-[\w.]+)?$/i : /^\d+\.(?:\d|[1-9]\d)$/;
  if (!labels.every((label) => pattern.test(label))) return undefined;
  if (!(form === "any" ? labels.some((label) => /^v|\..*\./i.test(label)) : hasMinors(labels))) {
    return undefined;
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  // A release follows its own candidates: "1.0-rc1", then "1.0", then "1.0.1".
  const keys = labels.map((label) => {
    const [release, ...candidate] = label.replace(/^v/i, "").split("-");
    return [release, candidate.join("-") || "\uffff"];
  });
  const order = Array.from(keys.keys()).sort(
    (a, b) => compare(keys[a][0], keys[b][0]) || compare(keys[a][1], keys[b][1]),
  );
  const ranks: number[] = Array.from(order);
  for (const [rank, at] of order.entries()) ranks[at] = rank;
  return ranks;
}

function hasMinors(labels: readonly string[]): boolean {
  const minors = labels.map((label) => Number(label.split(".")[1]));
  const has = (minor: number): boolean => minors.includes(minor);
  if (!minors.some((minor) => minor < 10) || minors.every((minor) => minor % 5 === 0)) return false;
  const isPadded = minors.some((minor) => minor >= 10 && minor % 10 === 0);
  return isPadded || (has(9) && (has(11) || has(12)) && !has(1) && minors.every((m) => m < 20));
}
