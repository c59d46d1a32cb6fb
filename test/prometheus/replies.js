// Holds the saved replies, which `npm test` and the examples read, to those of a real server. With
// --update, it saves them anew. Needs Debian's prometheus package.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { at, NATIVE, openMetrics } from "./backfill.js";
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

test("a real Prometheus gives the saved replies", () =>
  withPrometheus(openMetrics(), async (url) => {
    await writeHistograms(url, "native_seconds", NATIVE);
    for (const [path, query] of Object.entries(QUERIES)) {
      const reply = await (await fetch(`${url}/api/v1/${query}`)).text();
      const file = new URL(path, import.meta.url);
      if (process.argv.includes("--update")) writeFileSync(file, `${reply}\n`);
      assert.deepEqual(JSON.parse(reply), JSON.parse(readFileSync(file, "utf8")), path);
    }
  }));
