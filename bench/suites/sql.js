import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import { sqlSource } from "../../dist/sql/index.js";
import { launchChromium } from "../../scripts/chromium.js";

const ROWS = Number(process.env.SQL_ROWS ?? 100_000_000);
const [WIDTH, HEIGHT] = [400, 250];
const [START, DAY] = [Date.parse("2024-01-01"), 86_400_000];
const LIBRARY = readFileSync(new URL("../../dist/browser.js", import.meta.url), "utf8");

export const title = `A window of ${WIDTH} x ${HEIGHT} cells over ${ROWS / 1e6} million rows in DuckDB`;

/** A grid from the query that a person would write: no exact edges, and no closed upper end. */
async function plainly(query, across, up, where) {
  const values = new Float64Array(WIDTH * HEIGHT).fill(NaN);
  const cells = `floor(${across} * ${WIDTH}), floor(${up} * ${HEIGHT}), count(*)`;
  for (const [x, y, count] of await query(`SELECT ${cells} FROM t WHERE ${where} GROUP BY 1, 2`)) {
    values[(HEIGHT - 1 - y) * WIDTH + x] = Number(count);
  }
  return values;
}

/** Rounding may put the plain query's points on the wrong side of an edge, but only one an edge. */
function agree({ values }, plain) {
  const differences = values.map((count, i) => Math.abs((count || 0) - (plain[i] || 0)));
  const moved = differences.reduce((sum, difference) => sum + difference);
  assert.ok(moved < 2 * WIDTH && values.some((count) => count > 0), `${moved} points differ`);
}

/** Mounts a source in a new page, and gives the memory that the page holds once it has painted. */
async function pageOver(browser, source) {
  const page = await browser.newPage();
  await page.exposeFunction("ask", async (window) =>
    JSON.stringify(await source(window), plainValues),
  );
  await page.setContent('<main style="width: 1000px; height: 600px"></main>');
  const start = performance.now();
  await page.evaluate(async (library) => {
    const { mount } = await import(
      URL.createObjectURL(new Blob([library], { type: "text/javascript" }))
    );
    const remote = async ({ width, height }) => JSON.parse(await globalThis.ask({ width, height }));
    const view = mount(document.querySelector("main"), remote);
    await new Promise((resolve) => view.on("loading", (isLoading) => isLoading || resolve()));
    await new Promise(requestAnimationFrame);
  }, LIBRARY);
  const ms = performance.now() - start;
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  await page.close();
  return { ms, output: (usedSize + backingStorageSize) / 1e6 };
}

function plainValues(key, value) {
  return key === "values" ? [...value] : value;
}

export async function* cases() {
  const database = await (await DuckDBInstance.create()).connect();
  const query = async (sql) => (await database.runAndReadAll(sql)).getRows();
  const unit = (seed) => `(hash(i + ${seed * ROWS}) >> 11) / ${2 ** 53}::DOUBLE`;
  await query(`CREATE TABLE t AS
    SELECT ${unit(0)} AS x, 1 + 999 * ${unit(1)} AS y,
           epoch_ms(${START} + i * ${100 * DAY} // ${ROWS}) AS logged
    FROM range(${ROWS}) AS numbers(i)`);
  await query(`CREATE TABLE tenth AS SELECT x, y FROM t LIMIT ${ROWS / 10}`);

  const row = (name, axes, ranges, ...plain) => {
    const source = sqlSource({ dialect: "duckdb", query, table: "t", ...axes });
    const ours = () => source({ ...ranges, width: WIDTH, height: HEIGHT });
    const peer = { name: "GROUP BY floor()", run: () => plainly(query, ...plain) };
    return { name, ours, peer, agree, atMost: 1.5, rounds: 3 };
  };
  const numbers = { x: "x", y: "y" };
  yield row(
    "numbers, every row",
    numbers,
    { x: [0, 1], y: [1, 1000] },
    ...["x", "(y - 1) / 999", "x >= 0 AND x < 1 AND y >= 1 AND y < 1000"],
  );
  yield row(
    "numbers, zoomed in",
    numbers,
    { x: [0.25, 0.5], y: [100, 300] },
    ...["(x - 0.25) * 4", "(y - 100) / 200", "x >= 0.25 AND x < 0.5 AND y >= 100 AND y < 300"],
  );
  yield row(
    "times, every row",
    { x: "logged", y: "y" },
    { x: [START, START + 100 * DAY], y: [1, 1000] },
    `(epoch_ms(logged) - ${START}) / ${100 * DAY}`,
    "(y - 1) / 999",
    "logged >= '2024-01-01' AND logged < '2024-04-10' AND y >= 1 AND y < 1000",
  );

  const browser = await launchChromium();
  const paint = (table) => () =>
    pageOver(browser, sqlSource({ dialect: "duckdb", query, table, ...numbers }));
  try {
    yield {
      name: "a page's first picture",
      ours: paint("t"),
      peer: { name: "a tenth of the rows", run: paint("tenth") },
      agree: (all, tenth) => `the page holds ${all.toFixed(1)} MB, and ${tenth.toFixed(1)} MB`,
      selfTimed: true,
      atMost: 12,
      rounds: 1,
    };
  } finally {
    await browser.close();
  }
}
