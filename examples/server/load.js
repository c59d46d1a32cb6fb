// Starts the service on loopback, sends it 10,000 good and bad requests over 16 connections, and
// checks each answer, that equal requests get equal bytes, and that its memory levels off.
import assert from "node:assert/strict";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { startServer } from "./start-server.js";

const [REQUESTS, CONNECTIONS] = [10_000, 16];

const rows = Array.from({ length: 48 }, (_, y) =>
  Array.from({ length: 64 }, (_, x) => (x * y) ** 2 % 9973),
);
const [json, csv] = [JSON.stringify(rows), rows.join("\n")];
const long = "month,city,visits\nJan,Oslo,3\nFeb,Oslo,5\nJan,Rome,8\n";
const unique = `a,b\n${Array.from({ length: 2100 }, (_, i) => `k${i},m${i}`).join("\n")}`;

/** The path, the body, the status to expect, and what the answer must hold. */
const CASES = [
  ["/heatmap.png?scale=log&title=Load&width=480&height=320", csv, 200, "PNG"],
  ["/heatmap.png?bare=true&width=256&height=192", json, 200, "PNG"],
  ["/heatmap.svg?scale=quantile&theme=dark", json, 200, "<svg"],
  ["/heatmap.svg?x=month&y=city&value=visits&title=%3Cb%3E", long, 200, "&lt;b&gt;"],
  ["/heatmap.png?palette=virdis", csv, 400, "viridis"],
  ["/heatmap.png?width=99999", csv, 400, "width must be <= 2048"],
  ["/heatmap.png?fonts=a.ttf", csv, 400, "Unknown parameter"],
  ["/heatmap.svg?scale=log", "[[-1,2]]", 400, "symlog"],
  ["/heatmap.svg", "a,b\n1,2\n3,4..8\n", 422, "line 3"],
  ["/heatmap.svg", "[[1,2],[3]]", 422, "body"],
  ["/heatmap.png", "", 422, "empty"],
  ["/heatmap.png?x=a&y=b", unique, 413, "cells"],
  ["/heatmap.gif", csv, 404, "not found"],
];

const { address, stop } = await startServer(1000);
const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });

async function send(path, body, headers = {}) {
  const method = body === undefined ? "GET" : "POST";
  const sent = request(address + path, {
    method,
    agent,
    headers: { "content-type": "text/plain", ...headers },
  });
  const [response] = await once(sent.end(body), "response");
  return {
    status: response.statusCode,
    etag: response.headers.etag,
    bytes: await buffer(response),
  };
}

try {
  const [first, megabytes] = [new Map(), []];
  let next = 0;
  const client = async () => {
    for (let i = next++; i < REQUESTS; i = next++) {
      const [path, body, status, words] = CASES[i % CASES.length];
      const answer = await send(path, body);
      assert.equal(answer.status, status, `${path}: ${answer.bytes}`);
      assert.ok(answer.bytes.includes(words), `${path}: ${answer.bytes}`);
      if (!first.has(i % CASES.length)) first.set(i % CASES.length, answer);
      assert.deepEqual(answer, first.get(i % CASES.length), path);
      if (i % 100 === 99) megabytes.push(JSON.parse((await send("/health")).bytes).rss / 2 ** 20);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));

  const [path, body] = CASES[0];
  assert.equal((await send(path, body, { "if-none-match": first.get(0).etag })).status, 304);
  assert.equal((await send(path, "", { "content-length": 9 * 2 ** 20 })).status, 413);
  const peaks = [0, 25, 50, 75].map((start) =>
    Math.round(Math.max(...megabytes.slice(start, start + 25))),
  );
  console.log(
    `${REQUESTS} requests, each answered as expected. Peak MB by quarter: ${peaks.join(", ")}.`,
  );
  assert.ok(peaks[3] < peaks[1] * 1.2, "The memory keeps growing.");
} finally {
  agent.destroy();
  stop();
}
