import { isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import { numberOf } from "../order/label-kinds.ts";

/** One bucket of a native histogram. */
export interface Bucket {
  low: number;
  high: number;
  count: number;
}

/** A checked series. Times are epoch milliseconds. */
export interface Series {
  labels: Record<string, string>;
  samples: [time: number, value: number][];
  histograms: [time: number, buckets: Bucket[]][];
}

/** Whether parsed JSON is what Prometheus' query API sends, be it a result or an error. */
export function isPrometheusReply(json: unknown): boolean {
  if (!isRecord(json)) return false;
  if (json.status === "error") return typeof json.errorType === "string";
  return isRecord(json.data) && typeof json.data.resultType === "string";
}

export function readReply(reply: unknown): Series[] {
  if (isRecord(reply) && reply.status === "error") {
    const cause = [reply.errorType, reply.error].filter((text) => typeof text === "string");
    fail(`the query failed: ${cause.join(": ").replace(/\p{Cc}+/gu, " ") || "no cause given"}`);
  }
  // Client libraries hand over `data` alone.
  const data = isRecord(reply) && isRecord(reply.data) ? reply.data : reply;
  if (!isRecord(data) || typeof data.resultType !== "string") {
    fail(`the reply must be the parsed JSON of /api/v1/query_range, not ${show(reply)}.`);
  }
  if (data.resultType !== "matrix") {
    fail(`the result is a ${show(data.resultType)}, not a "matrix". Use /api/v1/query_range.`);
  }
  return listOf("the result", data.result).map((series, index) => {
    const place = `series ${index}`;
    if (!isRecord(series)) fail(`${place} must be an object, not ${show(series)}.`);
    const labels = Object.entries(isRecord(series.metric) ? series.metric : {});
    return {
      labels: Object.fromEntries(labels.map(([name, text]) => [name, String(text)])),
      samples: timed(place, series.values, (value) => readNumber(place, value)),
      histograms: timed(place, series.histograms, (value) => readBuckets(place, value)),
    };
  });
}

export function fail(cause: string): never {
  throw new FairheatError("data", `fromPrometheus: ${cause}`);
}

function timed<Value>(
  place: string,
  samples: unknown,
  read: (value: unknown) => Value,
): [number, Value][] {
  return listOf(`${place}: the samples`, samples).map((sample) => {
    const [seconds, value] = listOf(`${place}: a sample`, sample);
    const time = Math.round(readNumber(place, seconds) * 1000);
    if (Number.isNaN(new Date(time).getTime())) fail(`${place}: ${show(seconds)} is not a time.`);
    return [time, read(value)];
  });
}

function readBuckets(place: string, histogram: unknown): Bucket[] {
  if (!isRecord(histogram)) fail(`${place}: ${show(histogram)} is not a histogram.`);
  return listOf(`${place}: the buckets`, histogram.buckets).map((bucket) => {
    // The first entry says which ends are included, which no picture shows.
    const [, ...fields] = listOf(`${place}: a bucket`, bucket);
    const [low, high, count] = [0, 1, 2].map((at) => readNumber(place, fields[at]));
    if (!(low <= high)) fail(`${place}: a bucket runs from ${low} to ${high}.`);
    return { low, high, count };
  });
}

function readNumber(place: string, value: unknown): number {
  if (typeof value === "number") return value;
  const number = typeof value === "string" ? numberOf(value) : NaN;
  if (Number.isNaN(number) && value !== "NaN") fail(`${place}: ${show(value)} is not a number.`);
  return number;
}

/** Prometheus leaves out a list that is empty. */
function listOf(name: string, list: unknown): unknown[] {
  if (list == null) return [];
  return Array.isArray(list) ? list : fail(`${name} must be an array, not ${show(list)}.`);
}
