import { scalePow } from "d3-scale";
import * as scales from "../../dist/scale/index.js";

export const title = "Working out all 255 edges of a scale";

const DOMAINS = [
  { kind: "integer", domain: [0, 2 ** 31 - 1], at: 10_000, withinMs: 1 },
  { kind: "decimal", domain: [0.1 + 0.2, 98_765.432_109_876_54], at: 1000 / 3, withinMs: 5 },
];

export function* cases() {
  for (const { kind, domain, at, withinMs } of DOMAINS) {
    const shared = { domain, levels: 256 };
    const edges = Array.from({ length: 255 }, (_, k) => at * (k + 1));
    const calls = {
      linear: [shared],
      log: [shared],
      sqrt: [shared],
      modulo: [{ origin: domain[0], period: at }],
      reverseLog: [shared],
      midpoint: [{ ...shared, at }],
      split: [{ ...shared, at }],
      symlog: [shared],
      diverging: [shared],
      threshold: [{ edges }],
      fromD3: [scalePow(domain, [0, 1]).exponent(0.3)],
    };
    for (const [type, args] of Object.entries(calls)) {
      yield { name: `${type}, ${kind} domain`, ours: () => scales[type](...args).edges, withinMs };
    }
  }
}
