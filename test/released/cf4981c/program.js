// A program written against commit cf4981c. answers.json is what that commit printed for it, and
// stored.json what it printed with the argument "store". Cases may be added, with the answers
// of that commit, but none may change.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as fairheat from "fairheat";
import { readGrid, toPNG } from "fairheat/node";
import { compare, mod } from "fairheat/numeric";

const { bin, calendar, fitScale, palette, pivot, restoreScale, sortGrid, toPixels, toSVG } =
  fairheat;

let seed = 1;
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const digest = (bytes) => createHash("sha256").update(bytes).digest("hex").slice(0, 16);
const pixels = (grid, options) => {
  const { width, height, data } = toPixels(grid, options);
  return `${width} x ${height} ${digest(data)}`;
};
const shape = ({ width, height, values, rowLabels, columnLabels, padding, xAxis, yAxis }) =>
  digest(
    JSON.stringify([
      width,
      height,
      [...values],
      rowLabels,
      columnLabels,
      padding,
      xAxis?.extent,
      yAxis?.extent,
    ]),
  );

const counts = Int32Array.from(
  many(97 * 61, (i) => (i % 811 ? 1e4 * random() ** 3 : 2 ** 31 - 1 - i)),
);
const heavy = { width: 97, height: 61, values: counts };
const signed = many(9, () => many(14, () => (random() < 0.1 ? null : random() * 8 - 3)));
const records = many(600, (i) => ({
  at: new Date(Date.UTC(2023, 0, 1) + Math.floor(random() * 6e10)),
  city: ["Rome", "Oslo", "Lima"][i % 3],
  month: ["Mar", "Jan", "Feb", "Apr"][i % 4],
  size: 1 + Math.floor(1000 * random() ** 2),
  time: random() * 50,
}));

const SCALES = [
  ...["linear", "log", "sqrt", "quantile", "modulo", "reverseLog", "midpoint", "symlog"],
  { type: "split", at: 10_000 },
  { type: "threshold", edges: [10, 100, 1e6] },
  { type: "diverging", center: 500 },
  { type: "linear", clip: [0, 0.99], levels: 9 },
];
const LOOKS = [
  { width: 300, height: 170 },
  { width: 31, height: 13, reduce: "mean" },
  { width: 200, square: true, origin: "bottom" },
  { height: 100, pixelRatio: 1.5, gap: 1 },
  { cellSize: [7, 5], gap: 2, radius: 2, missing: "grey" },
  { scale: { domain: [0, 3] }, under: "blue", over: "red", zero: "white" },
  { scale: { type: "symlog", per: "row" }, palette: ["white", "teal"], evenLightness: true },
  { palette: "ylgnbu", reverse: true, xAxis: { extent: [1, 100], type: "log" } },
];
const grids = {
  table: pivot(records, { x: "month", y: "city", value: "size", aggregate: "mean" }),
  card: pivot(records, {
    x: { field: "at", part: "hour" },
    y: { field: "at", part: "weekday" },
    timeZone: "Asia/Tokyo",
  }),
  months: pivot(records, { x: { field: "at", part: "year-month" }, y: "city", value: "size" }),
  firsts: pivot(records, { x: ({ at }) => `${at.toISOString().slice(0, 7)}-01`, y: "city" }),
  points: bin(records, { x: { field: "size", type: "log" }, y: "time" }),
  times: bin(records, {
    x: { field: "at", bins: 40 },
    y: { field: "time", step: 5 },
    value: "size",
    aggregate: "max",
  }),
  days: calendar(records, { date: "at", value: "size", weekStart: "sunday" }),
  file: await readGrid(Buffer.from("city;Jan;Feb\nOslo;1,5;NA\nRome;7;35\n")),
};
grids.sorted = sortGrid(grids.table, { rows: "-total", columns: "label" });

const byDay = (...days) =>
  pivot(
    { day: days, host: days.map(() => "web"), load: days.map((_, i) => i + 1) },
    { x: "day", y: "host", value: "load" },
  );
const hourly = byDay(...[9, 10, 11, 15].map((hour) => new Date(Date.UTC(2024, 0, 1, hour))));
const mine = ["early", "middle", "late", "later"];
const firstTwo = { width: 2, values: hourly.values.slice(0, 2), columnLabels: mine.slice(0, 2) };
const weekdays = calendar({ on: ["2024-01-01", "2024-03-31"] }, { date: "on" });
const cutWeek = {
  height: 5,
  values: weekdays.values.slice(0, 5 * weekdays.width),
  rowLabels: weekdays.rowLabels.slice(0, 5),
  padding: [],
};

if (process.argv[2] === "store") {
  console.log(JSON.stringify(SCALES.map((scale) => fitScale(heavy, scale))));
} else {
  const stored = JSON.parse(readFileSync(new URL("stored.json", import.meta.url), "utf8"));
  const answers = {
    fitted: SCALES.map((scale) => pixels(heavy, { scale })),
    restored: stored.map((saved) => digest(restoreScale(saved).map(counts))),
    looks: LOOKS.flatMap((look) =>
      [heavy, signed, grids.days, grids.months, grids.firsts].map((grid) => pixels(grid, look)),
    ),
    grids: Object.entries(grids).map(([name, grid]) => `${name} ${shape(grid)} ${pixels(grid)}`),
    palettes: ["viridis", "turbo", "rdbu", "sinebow", "set2"].map((name) =>
      digest(String(palette(name))),
    ),
    numeric: [mod(-7, 3), compare(0.1 + 0.2, 0.3, 1e-9)],
    lastDay: [
      ["2024-01-01", "2024-01-02", "9999-12-31"],
      [new Date(1e12), new Date("9999-12-31")],
    ].map((days) => [
      pixels(byDay(...days), { width: 60, height: 2 }),
      toSVG(byDay(...days)).startsWith("<svg"),
    ]),
    strayDay: pixels(byDay("1900-01-01", "2024-03-01", "2024-03-02", "2024-03-03"), {
      width: 80,
      height: 2,
    }),
    yearsCellSize: pixels(byDay(2000, 2001, 2019), { cellSize: [10, 1] }),
    edited: [
      mine.map((label) => toSVG({ ...hourly, columnLabels: mine }).includes(`>${label}<`)),
      pixels({ ...structuredClone(hourly), columnLabels: mine }, { width: 80, height: 2 }),
      pixels({ ...hourly, ...firstTwo }, { width: 80, height: 2 }),
      pixels({ ...weekdays, ...cutWeek }),
    ],
    figures: [
      toSVG(grids.table, { title: "Sizes", legend: { histogram: true }, theme: "dark" }).includes(
        ">Oslo<",
      ),
      (await toPNG(grids.points, { width: 400, height: 300, pixelRatio: 2 })).readUInt32BE(16),
    ],
  };
  console.log(JSON.stringify(answers));
}
