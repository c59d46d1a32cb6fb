// Holds the saved replies, which `npm test` and the examples read, to those of a real server. With
// --update, it saves them anew. It also holds what our grids say to what the server means. Needs
// Debian's prometheus package, and a build.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { fromPrometheus } from "../../dist/index.js";
import { at, INCIDENT, NATIVE, openMetrics } from "./backfill.js";
import { writeHistograms } from "./remote-write.js";
import { withPrometheus } from "./server.js";

const BUCKETS = "sum by (le) (increase(http_request_duration_seconds_bucket[1m]))";
const range = (query, from, to, minutes) =>
  `query_range?${new URLSearchParams({ query, start: at(from), end: at(to), step: minutes * 60 })}`;

const QUERIES = {
  "../../examples/data/latency.json": range(BUCKETS, 1, 180, 1),
  "../../examples/data/latency-p99.json": range(`histogram_quantile(0.99, ${BUCKETS})`, 1, 180, 1),
  "../fixtures/prometheus/series.json": range("load", 0, 40, 10),
  "../fixtures/prometheus/odd-buckets.json": range('odd_bucket{pod="a"}', 0, 20, 10),
  "../fixtures/prometheus/two-histograms.json": range("odd_bucket", 0, 20, 10),
  "../fixtures/prometheus/native.json": range("native_seconds", 300, 310, 10),
  "../fixtures/prometheus/empty.json": range("absent_metric", 0, 40, 10),
  "../fixtures/prometheus/error.json": range("sum(", 0, 40, 10),
  "../fixtures/prometheus/instant.json": `query?query=load&time=${at(0)}`,
};

const cellsOf = ({ width, height, values }, column) =>
  Array.from({ length: height }, (_, row) => values[row * width + column]);

/** The row that holds a quantile of a column of buckets, and the quantile if its bucket is filled evenly. */
function quantileOf(grid, column, share) {
  const counts = cellsOf(grid, column);
  let rank = share * counts.reduce((a, b) => a + b);
  let row = grid.height - 1;
  for (; rank > counts[row]; row--) rank -= counts[row];
  const [high, low] = grid.yAxis.edges.slice(row);
  return { low, high, value: high === Infinity ? low : low + ((high - low) * rank) / counts[row] };
}

test("against a real Prometheus", (suite) =>
  withPrometheus(openMetrics(), async (url) => {
    await writeHistograms(url, "native_seconds", NATIVE);
    const textOf = async (query) => (await fetch(`${url}/api/v1/${query}`)).text();
    const gridOf = async (query, options) =>
      fromPrometheus(JSON.parse(await textOf(query)), options);

    await suite.test("the saved replies are the server's", async () => {
      for (const [path, query] of Object.entries(QUERIES)) {
        const reply = await textOf(query);
        const file = new URL(path, import.meta.url);
        if (process.argv.includes("--update")) writeFileSync(file, `${reply}\n`);
        assert.deepEqual(JSON.parse(reply), JSON.parse(readFileSync(file, "utf8")), path);
      }
    });

    await suite.test("an event lies in the cell that holds its time, at any step", async () => {
      for (const minutes of [5, 60, 1440]) {
        const grid = await gridOf(
          range(`increase(errors_total[${minutes}m])`, -57 * 60, -9 * 60, minutes),
        );
        const { starts, step } = grid.xAxis;
        const holding = starts.filter(
          (start) => start <= INCIDENT * 1000 && INCIDENT * 1000 < start + step,
        );
        assert.equal(holding.length, 1);
        assert.deepEqual(
          starts.filter((_, column) => grid.values[column] > 0),
          holding,
        );
      }
    });

    await suite.test("a quantile of our buckets is that of histogram_quantile", async () => {
      const buckets = await gridOf(range(BUCKETS, 1, 180, 1));
      for (const share of [0.1, 0.5, 0.9, 0.99, 0.9999]) {
        const theirs = await gridOf(range(`histogram_quantile(${share}, ${BUCKETS})`, 1, 180, 1));
        assert.deepEqual(theirs.xAxis, buckets.xAxis);
        for (const [column, value] of theirs.values.entries()) {
          const ours = quantileOf(buckets, column, share).value;
          assert.ok(Math.abs(ours - value) < 1e-9, `${ours} is not ${value}`);
        }
      }
    });

    // Our rows are the coarser buckets, and versions of Prometheus interpolate within one differently.
    await suite.test(
      "a native histogram's quantile lies in the row that we put it in",
      async () => {
        const buckets = await gridOf(range("native_seconds", 300, 310, 10));
        for (const share of [0.05, 0.3, 0.6, 0.95]) {
          const theirs = await gridOf(
            range(`histogram_quantile(${share}, native_seconds)`, 300, 310, 10),
          );
          assert.equal(theirs.width, 2);
          for (const [column, value] of theirs.values.entries()) {
            const { low, high } = quantileOf(buckets, column, share);
            assert.ok(value >= low && value <= high, `${value} is not in ${low}–${high}`);
          }
        }
      },
    );

    await suite.test(
      "raw samples of hosts that are scraped in turn give a warning, and a range query none",
      async () => {
        const warnings = [];
        const onWarning = (message) => warnings.push(message);
        await gridOf(range("busy", 1, 3, 1), { onWarning });
        assert.deepEqual(warnings, []);
        await gridOf(`query?query=busy[10m]&time=${at(5)}`, { onWarning });
        assert.match(warnings.join(), /not all whole steps apart/);
      },
    );
  }));
