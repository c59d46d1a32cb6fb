import { fromPrometheus } from "fairheat";

// A made-up reply to a range query: sum by (le) (increase(request_seconds_bucket[1m]))
const under = (bound: number, minute: number) =>
  Math.round(2000 / (1 + ((0.2 + 0.15 * Math.sin(minute / 6)) / bound) ** 1.8));
const result = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 5, Infinity].map((bound) => ({
  metric: { le: bound === Infinity ? "+Inf" : String(bound) },
  values: Array.from({ length: 60 }, (_, i) => [1_721_390_400 + 60 * i, String(under(bound, i))]),
}));

export const data = fromPrometheus({ status: "success", data: { resultType: "matrix", result } });
