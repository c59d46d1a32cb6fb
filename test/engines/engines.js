// One seeded suite, in which every engine must give the grids that `bin` gives.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { bin, binSource } from "../../dist/index.js";
import { sqlSource } from "../../dist/sql/index.js";
import { CASES, events, LEVELS } from "./cases.js";
import { chdb, clickhouseShards } from "./clickhouse.js";
import { duckdb } from "./duckdb.js";
import { postgres } from "./postgres.js";

const ENGINES = {
  DuckDB: duckdb,
  PostgreSQL: postgres,
  "ClickHouse, in process": chdb,
  "ClickHouse, on two shards": clickhouseShards,
};

/** What `bin` gives for a window. */
function binned(rows, { x, y, ...options }, window) {
  const axis = (given, bins, domain) => ({
    ...(given.field ? given : { field: given }),
    bins,
    domain,
  });
  const axes = { x: axis(x, window.width, window.x), y: axis(y, window.height, window.y) };
  return bin(rows, { ...options, ...axes });
}

for (const [name, start] of Object.entries(ENGINES)) {
  describe(name, () => {
    let engine;
    before(async () => {
      engine = await start();
      await engine.create("events", events.columns, events.rows);
    });
    after(() => engine?.stop());
    const open = (options) =>
      sqlSource({ dialect: engine.dialect, query: engine.query, ...options });

    for (const [i, { title, type, axis, window, rows }] of CASES.entries()) {
      test(`${title} fall in the cells that bin puts them in`, async (context) => {
        if (engine.lacks?.includes(type)) return context.skip("it has no such type");
        const table = `case_${i}`;
        await engine.create(table, { a: type, b: "integer" }, rows);
        const [a, b] = [{ field: "a", ...axis }, "b"];
        const { range, cells } = window;
        for (const [options, asked] of [
          [
            { x: a, y: b },
            { x: range, y: [0, 3], width: cells, height: 3 },
          ],
          [
            { x: b, y: a },
            { y: range, width: 2, height: cells },
          ],
          [
            { x: a, y: b },
            { width: cells, height: 1 },
          ],
        ]) {
          assert.deepEqual(await open({ table, ...options })(asked), binned(rows, options, asked));
        }
      });
    }

    for (const [i, { title, type, axis, window, rows }] of CASES.entries()) {
      if (!window.isKeyed) continue;
      test(`a window over ${title} can use the table's index`, async (context) => {
        if (engine.lacks?.includes(type)) return context.skip("it has no such type");
        const table = `keyed_${i}`;
        await engine.create(
          table,
          { a: type, b: "integer" },
          rows.filter(({ a }) => a !== null),
        );
        let last;
        const query = (sql) => engine.query((last = sql));
        const source = open({ table, query, x: { field: "a", ...axis }, y: "b" });
        // An engine may drop a filter that every row passes.
        const [lo, hi] = window.range;
        await source({ x: [(3 * lo + hi) / 4, (lo + 3 * hi) / 4], y: [0, 3], width: 5, height: 3 });
        assert.ok(await engine.prunes(last, "a", table), last);
      });
    }

    for (const aggregate of ["count", "sum", "mean", "min", "max"]) {
      test(`the ${aggregate} of each kind of number is that of bin`, async () => {
        for (const value of ["ms", "bytes", "price", "failed"]) {
          const options = { x: "at", y: { field: "bytes", type: "log" }, value, aggregate };
          const window = { width: 24, height: 9 };
          const grid = await open({ table: "events", ...options })(window);
          assert.deepEqual(grid, binned(events.rows, options, window));
        }
      });
    }

    test("a text column against time keeps every label's row in every window", async () => {
      for (const options of [
        { x: "at", y: "host" },
        { x: "host", y: "at", value: "ms", aggregate: "max" },
        { x: { field: "failed", bins: 2 }, y: { field: "status", type: "text" } },
      ]) {
        const [far, near] = [
          open({ table: "events", ...options }),
          binSource(events.rows, options),
        ];
        const minute = [events.start, events.start + 60_000];
        for (const ranges of [{ x: minute, y: minute }, {}]) {
          const window = { ...ranges, width: 12, height: 7 };
          assert.deepEqual(await far(window), await near(window));
        }
      }
    });

    test("an enum's labels keep its order, also when one comes later", async () => {
      const rows = [3, 0, null, 2, 0].map((level, n) => ({ n, level: LEVELS[level] ?? null }));
      await engine.create("alerts", { n: "integer", level: "level" }, rows);
      // The first list of labels is asked for as if the table had no "low" yet.
      let isEarly = true;
      const query = (sql) => {
        if (!isEarly || !sql.includes("ORDER BY")) return engine.query(sql);
        isEarly = false;
        return engine.query(sql.replace("WHERE", "WHERE n NOT IN (1, 4) AND"));
      };
      for (const options of [{}, { query }]) {
        const grid = await open({ table: "alerts", x: "n", y: "level", ...options })({
          width: 1,
          height: 1,
        });
        assert.deepEqual(
          [grid.rowLabels, [...grid.values]],
          [
            ["low", "it's high", "critical"],
            [2, 1, 1],
          ],
        );
      }
    });

    test("one row in the far future spoils no window in the present", async (context) => {
      if (engine.lacks?.includes("timestamp")) return context.skip("it has no such type");
      const rows = ["2024-01-01T06:00Z", "2299-12-31"].map((time) => ({ b: 1, a: new Date(time) }));
      await engine.create("far", { b: "integer", a: "timestamp" }, rows);
      const [options, x] = [{ x: "a", y: "b" }, ["2024-01-01", "2024-01-02"].map(Date.parse)];
      for (const window of [
        { x, width: 4, height: 1 },
        { width: 4, height: 1 },
      ]) {
        assert.deepEqual(
          await open({ table: "far", ...options })(window),
          binned(rows, options, window),
        );
      }
    });

    test("a SimpleAggregateFunction is read as the type inside it", async (context) => {
      if (engine.dialect !== "clickhouse" || engine.lacks?.includes("summed"))
        return context.skip("it has no such type");
      const rows = [1, 2, 10].map((n) => ({ n, hits: n * n }));
      await engine.create("rolled", { n: "integer", hits: "summed" }, rows);
      const [options, window] = [
        { x: "n", y: "hits", value: "hits" },
        { width: 2, height: 2 },
      ];
      assert.deepEqual(
        await open({ table: "rolled", ...options })(window),
        binned(rows, options, window),
      );
    });

    test("a time counts as its whole millisecond, as a Date's does", async (context) => {
      if (engine.lacks?.includes("zoned")) return context.skip("it has no such type");
      const micros = ["000999", "001000", "001999", "002000", "003999", "004000"];
      const rows = micros.map((fraction) => ({ a: `2024-01-01 05:45:00.${fraction}` }));
      await engine.create("fine", { a: "zoned" }, rows);
      // The engines' own zone is 5:45 ahead of UTC.
      const x = [1, 3].map((ms) => Date.parse("2024-01-01") + ms);
      const grid = await open({ table: "fine", x: "a", y: "a" })({ x, width: 2, height: 1 });
      assert.deepEqual([...grid.values], [2, 2]);
    });

    test("where narrows the rows, whatever its operators and comments", async () => {
      const [options, window] = [
        { x: "at", y: "ms" },
        { y: [10, 50], width: 5, height: 4 },
      ];
      const where = "status = 404 OR status = 500 -- failures";
      const rows = events.rows.filter(({ status }) => status >= 404);
      const grid = await open({ table: "events", ...options, where })(window);
      assert.deepEqual(grid, binned(rows, options, window));
    });

    test("no rows give what bin gives for no points", async () => {
      await engine.create("nothing", { a: "double", b: "integer" }, []);
      const options = { x: "a", y: "b" };
      for (const ranges of [{}, { x: [0, 1] }, { x: [0, 1], y: [0, 1] }]) {
        const window = { ...ranges, width: 3, height: 2 };
        const grid = await open({ table: "nothing", ...options })(window);
        assert.deepEqual(grid, binned([], options, window));
      }
    });

    test("names with quotes and semicolons stay names", async () => {
      const [table, x, y] = ['t"; DROP TABLE events; --', "it's `x`\\", 'größe "y"; $1 ?'];
      const rows = [1, 2, 2, 9].map((n) => ({ [x]: n, [y]: n * n }));
      await engine.create(table, { [x]: "double", [y]: "integer" }, rows);
      const [options, window] = [
        { x, y, value: y },
        { width: 4, height: 2 },
      ];
      assert.deepEqual(await open({ table, ...options })(window), binned(rows, options, window));
    });
  });
}
