// Made-up requests a minute in buckets of milliseconds, with no scrape from 12:40 to 12:46.
const edges = [5000, 2000, 1000, 750, 500, 250, 200, 100, 25, 10];
const minutes = Array.from({ length: 90 }, (_, i) => i).filter((i) => i < 40 || i > 45);
const peak = (minute: number) => 7 - 5 * Math.exp(-(((minute - 66) / 7) ** 2));
const count = (row: number, minute: number) =>
  Math.round((900 + 200 * Math.sin(minute)) * Math.exp(-((row - peak(minute)) ** 2) / 2));

export const data = {
  width: minutes.length,
  height: 9,
  values: edges.slice(1).flatMap((_, row) => minutes.map((minute) => count(row, minute))),
  xAxis: { starts: minutes.map((minute) => new Date(Date.UTC(2024, 6, 19, 12, minute))) },
  yAxis: { edges, type: "log", title: "Latency, ms" } as const,
  measure: { field: "Requests" },
};
