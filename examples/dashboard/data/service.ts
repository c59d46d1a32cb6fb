// A made-up service. Every figure is a function of the time, so a link shows the same data to all.

export const DAY = 86_400_000;
/** A request slower than this many milliseconds misses the service's objective. */
export const SLO = 500;
/** The edges of the latency buckets, in milliseconds, with the slowest on top. */
export const BUCKETS = [
  Infinity,
  5000,
  3000,
  2000,
  1500,
  1000,
  750,
  500,
  400,
  300,
  200,
  150,
  100,
  75,
  50,
  40,
  30,
  20,
  15,
  10,
  0,
];

/** `exposure` says how hard an incident hits each. */
export const SERVICES = [
  { team: "Shop", name: "web", exposure: 0.45 },
  { team: "Shop", name: "cart", exposure: 0.7 },
  { team: "Shop", name: "search", exposure: 0 },
  { team: "Pay", name: "cards", exposure: 1.2 },
  { team: "Pay", name: "fraud", exposure: 0.2 },
  { team: "Data", name: "orders", exposure: 1.6 },
  { team: "Data", name: "cache", exposure: 0.1 },
];

/** What was measured during one step of time. */
export interface Sample {
  start: number;
  /** Requests in each bucket. */
  counts: number[];
  /** For each service, 0 if it is healthy, 1 if degraded and 2 if down. */
  states: number[];
  isDeploy: boolean;
}

/** In steps: a deploy, its incident and a failed scrape come round again after this many. */
const CYCLE = 173;

/** The samples of `count` steps from `from`, less those whose scrape failed. */
export function samples(from: number, step: number, count: number): Sample[] {
  const ticks = Array.from({ length: count }, (_, i) => from / step + i);
  return ticks.filter((tick) => (tick + 45) % CYCLE > 5).map((tick) => sample(tick, step));
}

function sample(tick: number, step: number): Sample {
  const phase = tick % CYCLE;
  const severity = step < 60_000 ? 1 : noise(tick - phase) ** 4 * 1.2 + 0.04;
  const trouble = severity * Math.exp(-(((phase - 72) / 13) ** 2));
  const weekday = new Date(tick * step).getUTCDay();
  const rate = (weekday % 6 ? 400 : 240) * (1 + 0.25 * Math.sin(tick / 23));
  const [usual, slowShare] = [46 + 7 * Math.sin(tick / 9), 0.003 + 0.3 * trouble];
  const under = (edge: number): number =>
    (1 - slowShare) * shareUnder(edge, usual) + slowShare * shareUnder(edge, 420 + 600 * trouble);
  return {
    start: tick * step,
    counts: BUCKETS.slice(1).map((low, row) => {
      const expected = ((rate * step) / 1000) * (under(BUCKETS[row]) - under(low));
      return Math.floor(expected * (0.8 + 0.4 * noise(tick, row)) + noise(row, tick));
    }),
    states: SERVICES.map(({ exposure }, row) => {
      const strain = exposure * trouble + 0.305 * noise(Math.floor(tick / 3), row) ** 3;
      return strain > 1 ? 2 : strain > 0.29 ? 1 : 0;
    }),
    isDeploy: phase === 50,
  };
}

/** A log-logistic distribution, cut off so that its tail does not fill every bucket. */
function shareUnder(edge: number, median: number): number {
  return edge > 8 * median ? 1 : 1 / (1 + (median / edge) ** 4.2);
}

/** A number in [0, 1) that depends on its arguments alone. */
function noise(a: number, b = 0): number {
  const mixed = Math.imul(a ^ Math.imul(b + 1, 0x9e3779b1), 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 0) / 2 ** 32;
}
