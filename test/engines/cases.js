import { seeded } from "../../bench/data.js";
import { binEdges } from "../../dist/shape/bin/bin-edges.js";

const random = seeded(15);
const pick = (list) => list[Math.floor(random() * list.length)];
const [SECOND, DAY] = [1000, 86_400_000];

/** The double that is `steps` doubles further from zero. */
function neighbour(value, steps) {
  if (value === 0) return steps * 1e-300;
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

const cents = (edge, steps) => (Math.round(edge * 100) + steps) / 100;
const dates = (unit) => (edge, steps) => new Date((Math.round(edge / unit) + steps) * unit);

/** For each type of column, its value at or nearest to an edge, or some steps beside that. */
const BESIDE = {
  double: neighbour,
  single: (edge, steps) => Math.fround(edge * (1 + steps * 2 ** -23)),
  integer: (edge, steps) => Math.round(edge) + steps + 0,
  bigint: (edge, steps) => BigInt(Math.round(edge)) + BigInt(steps * 100),
  decimal: cents,
  wide: cents,
  long: cents,
  date: dates(DAY),
  seconds: dates(SECOND),
  timestamp: dates(1),
  zoned: dates(1),
};

/** Points on every edge of a window, twice or thrice, and on either side of it. */
function onEdges(title, type, [lo, hi], cells, { isKeyed, ...axis } = {}) {
  const isTime = BESIDE[type](0, 0) instanceof Date;
  const spacing = axis.type === "log" && lo <= 0 ? "symlog" : (axis.type ?? "linear");
  const { at } = binEdges({ spacing: isTime ? "time" : spacing, lo, hi, bins: cells });
  const values = Array.from({ length: cells + 1 }, (_, i) =>
    [0, 0, 0, -1, 1].map((steps) => BESIDE[type](at(i), steps)),
  ).flat();
  values.push(null, ...(type === "double" || type === "single" ? [NaN, Infinity, -Infinity] : []));
  const rows = values.map((a) => ({ a, b: pick([0, 1, 2, 3]) }));
  return { title, type, axis, window: { range: [lo, hi], cells, isKeyed }, rows };
}

const times = (...ends) => ends.map(Date.parse);
const log = { type: "log" };
const keyed = { isKeyed: true };

export const CASES = [
  onEdges("tenths", "double", [4.2, 6.2], 20, keyed),
  onEdges("thirds about zero", "double", [-1, 1], 6),
  onEdges("doubles in one bin", "double", [0.1, 0.7], 1),
  onEdges("huge doubles", "double", [-3e300, 7e299], 37),
  onEdges("tiny doubles", "double", [1e-290, 9e-289], 37),
  onEdges("doubles in bins narrower than a double", "double", [1, 1 + 2 ** -48], 50),
  onEdges("powers of ten", "double", [0.001, 1e9], 12, log),
  onEdges("doubles on a narrow log axis", "double", [1000, 1000 + 1e-9], 40, log),
  onEdges("signed doubles on a log axis", "double", [-99, 9999], 60, log),
  onEdges("singles", "single", [0.1, 0.9], 80, keyed),
  onEdges("integers", "integer", [-30.5, 269.5], 120, keyed),
  onEdges("integers in bins narrower than 1", "integer", [3, 10], 49),
  onEdges("integers a hair below edges", "integer", [2 ** -45, 49 + 2 ** -45], 49),
  onEdges("integers on a log axis from zero", "integer", [0, 1e6], 50, log),
  onEdges("integers past 2^53", "bigint", [2 ** 60, 2 ** 60 + 2 ** 14], 16, keyed),
  onEdges("epoch milliseconds", "bigint", times("2024-01-01", "2024-01-02"), 48, { type: "time" }),
  onEdges("decimals", "decimal", [-0.35, 19.95], 29),
  onEdges("cents in 38 digits", "wide", [-1.5, 1.5], 300),
  onEdges("large amounts in 38 digits", "wide", [1_234_567, 1_234_569], 200),
  onEdges("cents in 18 digits", "long", [999_999, 1_000_001], 200),
  onEdges("cents that fill 18 digits", "long", [987_654_321, 987_654_323], 200),
  onEdges("timestamps after 2262", "timestamp", times("2262-04-01", "2290-01-01"), 30),
  onEdges("dates", "date", times("2023-12-25T12:00Z", "2024-03-04T12:00Z"), 20, keyed),
  onEdges("seconds", "seconds", times("2024-03-10T04:00Z", "2024-03-10T08:00Z"), 96, keyed),
  onEdges("timestamps", "timestamp", times("2024-10-27T00:00:00.250Z", "2024-10-28"), 97, keyed),
  onEdges("timestamps with a zone", "zoned", times("2024-02-29", "2024-03-01"), 64, keyed),
  onEdges("timestamps about 1970", "timestamp", [-1500.5, 1499.5], 30),
  ...Array.from({ length: 6 }, (_, i) => {
    const lo = 10 ** (12 * random() - 6);
    const range = [lo, lo * (1 + 10 ** (10 * random() - 6))];
    const cells = 1 + Math.floor(150 * random());
    return onEdges(`doubles in random window ${i}`, "double", range, cells, i % 2 ? log : {});
  }),
];

const start = Date.parse("2024-05-01");
const HOSTS = ["web-10", "web-9", "db", "O'Hare; `1`", "東京", "", null];

/** A log of requests, with missing values of every kind. */
export const events = {
  start,
  columns: {
    at: "seconds",
    host: "text",
    status: "integer",
    ms: "double",
    bytes: "bigint",
    price: "decimal",
    failed: "boolean",
  },
  rows: Array.from({ length: 1000 }, (_, i) => ({
    at: new Date(start + i * 20 * SECOND),
    host: pick(HOSTS),
    status: pick([200, 200, 404, 500]),
    ms: i === 500 ? Infinity : pick([NaN, null, 0.1, Math.round(random() * 999) / 10]),
    bytes: BigInt(Math.floor(2 ** (40 * random()))),
    price: Math.round(random() * 9999) / 100,
    failed: random() < 0.3,
  })),
};

/** The labels of the type "level", in their declared order, which is not that of the alphabet. */
export const LEVELS = ["low", "medium", "it's high", "critical"];
