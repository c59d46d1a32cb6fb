import { isRecord, refuse } from "../../error/check.ts";
import { show } from "../../error/show.ts";
import { isAxisTime } from "../../time/range.ts";
import { numberOf } from "../order/label-kinds.ts";

export const OWNER = "fromPrometheus";

/** VictoriaMetrics counts all values up to this one together. */
const VM_ZERO = 1e-9;

/** In a native histogram, the first entry of a bucket that includes both of its ends. */
const BOTH_ENDS = 3;

/** One bucket of a native histogram, or of one of VictoriaMetrics'. */
export interface HistogramBucket {
  low: number;
  high: number;
  /** Whether it counts the values that are 0, or too near it to tell apart. */
  isZero: boolean;
  count: number;
}

/** A checked series. Times are epoch milliseconds. */
export interface Series {
  labels: Record<string, string>;
  samples: [time: number, value: number][];
  histograms: [time: number, buckets: HistogramBucket[]][];
}

/** Whether parsed JSON is what Prometheus' query API sends, whether a result or an error. */
export function isPrometheusReply(json: unknown): boolean {
  if (!isRecord(json)) return false;
  if (json.status === "error") return typeof json.errorType === "string";
  return isRecord(json.data) && typeof json.data.resultType === "string";
}

export function readReply(reply: unknown): Series[] {
  if (isRecord(reply) && reply.status === "error") {
    const cause = [reply.errorType, reply.error].filter((text) => typeof text === "string");
    refuse(OWNER, `the query failed: ${oneLine(cause.join(": ")) || "no cause given"}`, "data");
  }
  // Client libraries hand over `data` alone.
  const data = isRecord(reply) && isRecord(reply.data) ? reply.data : reply;
  if (!isRecord(data) || typeof data.resultType !== "string") {
    refuse(
      OWNER,
      `the reply must be the parsed JSON of /api/v1/query_range, not ${show(reply)}.`,
      "data",
    );
  }
  if (data.resultType !== "matrix") {
    refuse(
      OWNER,
      `the result is a ${show(data.resultType)}, not a "matrix". Use /api/v1/query_range.`,
      "data",
    );
  }
  return listOf("the result", data.result).map((series, index) => {
    const place = `series ${index}`;
    if (!isRecord(series))
      refuse(OWNER, `${place} must be an object, not ${show(series)}.`, "data");
    const labels = Object.entries(isRecord(series.metric) ? series.metric : {});
    return {
      labels: Object.fromEntries(
        labels.map(([name, text]) => [name, typeof text === "object" ? show(text) : String(text)]),
      ),
      samples: timed(place, series.values, (value) => readNumber(place, value)),
      histograms: timed(place, series.histograms, (value) => readBuckets(place, value)),
    };
  });
}

/** What the server says is wrong with its own reply. Thanos, Mimir and VictoriaMetrics say it too. */
export function readWarnings(reply: unknown): string[] {
  if (!isRecord(reply)) return [];
  const warnings = Array.isArray(reply.warnings) ? reply.warnings : [];
  const messages = warnings.map(
    (text) => `the server warns: ${oneLine(typeof text === "string" ? text : show(text))}`,
  );
  if (reply.isPartial === true)
    messages.push(
      "the server says that its reply is partial, so values may be too low or missing.",
    );
  return messages;
}

/**
 * The samples of one of VictoriaMetrics' buckets, each as a histogram. Its `vmrange` label, such as
 * "4.084e-01...4.642e-01", has both bounds, and its values do not include the buckets below.
 */
export function readVmrange({ labels: { vmrange }, samples }: Series): Series["histograms"] {
  const [low, high, ...rest] = vmrange.split("...").map(numberOf);
  if (!(low <= high) || rest.length > 0) {
    refuse(OWNER, `vmrange must be two bounds such as "0.1...0.2", not ${show(vmrange)}.`, "data");
  }
  const isZero = low === 0 && high <= VM_ZERO;
  return samples
    .filter(([, count]) => !Number.isNaN(count))
    .map(([time, count]) => [time, [{ low, high, isZero, count }]]);
}

function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

function timed<Value>(
  place: string,
  samples: unknown,
  read: (value: unknown) => Value,
): [number, Value][] {
  return listOf(`${place}: the samples`, samples).map((sample) => {
    const [seconds, value] = listOf(`${place}: a sample`, sample);
    const time = Math.round(readNumber(place, seconds) * 1000);
    if (!isAxisTime(time)) refuse(OWNER, `${place}: ${show(seconds)} is not a time.`, "data");
    return [time, read(value)];
  });
}

function readBuckets(place: string, histogram: unknown): HistogramBucket[] {
  if (!isRecord(histogram))
    refuse(OWNER, `${place}: ${show(histogram)} is not a histogram.`, "data");
  return listOf(`${place}: the buckets`, histogram.buckets).map((bucket) => {
    const [ends, ...fields] = listOf(`${place}: a bucket`, bucket);
    const [low, high, count] = [0, 1, 2].map((at) => readNumber(place, fields[at]));
    if (!(low <= high)) refuse(OWNER, `${place}: a bucket runs from ${low} to ${high}.`, "data");
    const isZero = high === 0 ? low === 0 : ends === BOTH_ENDS && low === -high && high < Infinity;
    return { low, high, isZero, count };
  });
}

function readNumber(place: string, value: unknown): number {
  if (typeof value === "number") return value;
  const number = typeof value === "string" ? numberOf(value) : NaN;
  if (Number.isNaN(number) && value !== "NaN")
    refuse(OWNER, `${place}: ${show(value)} is not a number.`, "data");
  return number;
}

/** Prometheus leaves out a list that is empty. */
function listOf(name: string, list: unknown): unknown[] {
  if (list == null) return [];
  return Array.isArray(list)
    ? list
    : refuse(OWNER, `${name} must be an array, not ${show(list)}.`, "data");
}
