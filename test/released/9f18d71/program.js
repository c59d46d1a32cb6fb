// A program that uses what commit 9f18d71 added. answers.json is what that commit printed for it. With
// the argument "store", that commit's `inspect --json` wrote the grids in saved/. Cases may be added,
// with the answers of that commit, but none may change.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  bin,
  binSource,
  calendar,
  cluster,
  correlate,
  difference,
  fromPrometheus,
  normalize,
  pivot,
  sortGrid,
  toPixels,
  toSVG,
} from "fairheat";
import { mount } from "fairheat/dom";
import { readGrid } from "fairheat/node";
import { sqlSource } from "fairheat/sql";
import { JSDOM } from "jsdom";

let seed = 9;
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const digest = (bytes) => createHash("sha256").update(bytes).digest("hex").slice(0, 16);
const pixels = (grid, options) =>
  digest(toPixels(grid, { width: 120, height: 40, ...options }).data);
// Only the keys of that commit, since a result may gain others.
const axisKeys = ({ extent, edges, starts, step, type, groups, ticks, tree } = {}) => [
  extent,
  edges?.map(String),
  starts,
  step,
  type,
  groups,
  ticks,
  tree,
];
const shape = (grid) => {
  const { width, height, values, rowLabels, columnLabels, padding, categories, measure, tracks } =
    grid;
  const axes = [axisKeys(grid.xAxis), axisKeys(grid.yAxis)];
  const keys = [rowLabels, columnLabels, padding, categories, measure, tracks, grid.calendar, axes];
  return `${width} x ${height} ${digest(JSON.stringify([Array.from(values, String), keys]))} ${pixels(grid)}`;
};

const records = many(400, (i) => ({
  at: new Date(Date.UTC(2024, 2, 1) + Math.floor(random() * 3e9)).toISOString(),
  year: [2000, 2001, 2002, 2019][i % 4],
  host: ["web", "db", "cache"][i % 3],
  le: ["0.1", "1", "+Inf"][Math.floor(random() * 3)],
  state: random() < 0.8 ? "ok" : "down",
  ms: 1 + Math.floor(900 * random() ** 2),
}));
const genes = {
  width: 6,
  height: 9,
  values: many(54, (i) => (i === 7 ? null : Math.round(random() * 100))),
  rowLabels: many(9, (i) => `gene ${i}`),
  columnLabels: many(6, (i) => `sample ${i}`),
  xAxis: { groups: ["a", "a", "a", "b", "b", "b"] },
  tracks: [
    { side: "left", type: "colors", title: "Kind", values: many(9, (i) => "xyz"[i % 3]) },
    { side: "right", type: "bars", values: "sum" },
  ],
};
const buckets = ["0.1", "0.5", "+Inf"].map((le, row) => ({
  metric: { le },
  values: [0, 1, 2, 5].map((minute) => [1_715_677_200 + 60 * minute, String(row * 9 + minute)]),
}));
const reply = { status: "success", data: { resultType: "matrix", result: buckets } };

const saved = new URL("saved/", import.meta.url);

function store() {
  const csv = [Object.keys(records[0]), ...records.map(Object.values)].join("\n");
  const inputs = {
    years: [csv, "--x year --y host --value ms --aggregate mean"],
    bins: [csv, "--x at --y ms --x-bins 6 --y-bins 4 --y-type log"],
    calendar: [csv, "--date at --week-start sunday"],
    states: [csv, "--x year --y host --value state --aggregate last"],
    buckets: [JSON.stringify(reply), ""],
    clustered: [JSON.stringify({ ...cluster(genes), values: [...cluster(genes).values] }), ""],
  };
  const command = fileURLToPath(
    new URL("dist/bundle/fairheat.cjs", import.meta.resolve("fairheat/package.json")),
  );
  for (const [name, [input, flags]] of Object.entries(inputs)) {
    const args = [command, "inspect", "-", "--json", ...flags.split(" ").filter(Boolean)];
    writeFileSync(new URL(`${name}.json`, saved), execFileSync(process.execPath, args, { input }));
  }
}

/** What a screen reader is told of the last cell of a stream, and the brush over its last two columns. */
function streamed() {
  const { window } = new JSDOM();
  const box = window.document.body.appendChild(window.document.createElement("div"));
  const tracks = [{ side: "top", type: "text", title: "Build", values: ["a", "b"] }];
  const view = mount(box, [[1, 2]], { xAxis: { extent: [0, 20] }, tracks });
  view.append([3], { at: 40, window: 4, tracks: { Build: "c" } });
  view.patch([[7]], { row: 0, column: 3 });
  view.brush({ columns: [2, 4] });
  const { x } = view.state.brush;
  box
    .querySelector("[role=application]")
    .dispatchEvent(new window.KeyboardEvent("keydown", { key: "End" }));
  const spoken = box.querySelector("[aria-live]").textContent;
  view.destroy();
  return [x, spoken];
}

async function answers() {
  const window = { x: [0, 500], y: [2000, 2020], width: 5, height: 4 };
  const rows = [
    [["INTEGER", "INTEGER"]],
    [
      [0, 3],
      [19, 5],
    ],
  ];
  const query = () => rows.shift();
  const histogram = fromPrometheus(reply);
  const files = readdirSync(saved).sort();
  return {
    pivots: [
      { x: "year", y: "host" },
      { x: { field: "at", step: 864e5 }, y: { field: "ms", step: 250 }, timeZone: "Europe/Paris" },
      { x: "host", y: { field: "le", cumulative: true }, value: "ms", aggregate: "max" },
      { x: { field: "year", order: "-label" }, y: { field: "host", order: ["db", "new"] } },
      { x: "year", y: "host", value: "state", aggregate: "last" },
    ].map((options) => shape(pivot(records, options))),
    calendar: shape(calendar(records, { date: "at", domain: ["2023-12-01", "2025-02-01"] })),
    bins: shape(bin(records, { x: "at", y: "ms", value: "year", aggregate: "first" })),
    matrices: [
      cluster(genes, { distance: "correlation", linkage: "complete", groups: { rows: 2 } }),
      normalize(genes, { per: "column", to: "share" }),
      correlate(genes, { method: "spearman" }),
      difference(genes, sortGrid(normalize(genes), { rows: "total" })),
    ].map(shape),
    // The times of the columns were wrong, and have been corrected.
    prometheus: shape({ ...histogram, xAxis: undefined }),
    sources: [
      shape(await binSource(records, { x: "ms", y: "year" })(window)),
      shape(await sqlSource({ dialect: "duckdb", query, table: "t", x: "ms", y: "year" })(window)),
    ],
    looks: [
      { mask: "upper" },
      { xAxis: { edges: [0, 1, 2, 4, 8, 16, 32] } },
      { xAxis: { starts: [0, 1, 2, 5, 6, 9] }, missing: "grey" },
    ].map((look) => pixels(genes, look)),
    texts: [
      toSVG([[1234.5]], { locale: "de", format: "$,.2f" }).includes("1.234,50"),
      toSVG(histogram, { annotations: [{ y: 0.5, label: "SLO" }] }).includes(">SLO<"),
    ],
    stream: streamed(),
    saved: await Promise.all(
      files.map(
        async (name) => `${name} ${shape(await readGrid(fileURLToPath(new URL(name, saved))))}`,
      ),
    ),
  };
}

if (process.argv[2] === "store") store();
else console.log(JSON.stringify(await answers()));
