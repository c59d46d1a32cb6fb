// Made-up metrics, in which every count is known.

/** 2024-05-14 09:00 UTC, in seconds. */
export const START = 1_715_677_200;
export const at = (minute) => START + minute * 60;

export const BOUNDS = [0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.25, 0.5, 1, 2.5, 5, Infinity];
/** The minutes in which nothing is scraped, and those between a bad deploy and its rollback. */
export const [OUTAGE, SLOWDOWN] = [
  [48, 62],
  [105, 150],
];

/** For each minute that ends from 09:00 to 12:00, how many of a service's requests fell in each bucket. */
export function requests() {
  let seed = 14;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  return Array.from({ length: 181 }, (_, minute) => {
    const rising = Math.min(1, (minute - SLOWDOWN[0]) / 20);
    const harm = minute <= SLOWDOWN[0] ? 0 : rising * Math.min(1, 0.7 ** (minute - SLOWDOWN[1]));
    const counts = BOUNDS.map(() => 0);
    const load = 1500 + minute * 4 + 150 * Math.sin(minute / 9) + 60 * normal();
    for (let i = 0; i < load; i++) {
      const isSlow = random() < 0.001 + 0.3 * harm;
      const seconds = (isSlow ? 0.45 : 0.048 * (1 + harm / 2)) * Math.exp(normal() * 0.55);
      counts[BOUNDS.findIndex((bound) => seconds <= bound)]++;
    }
    return counts;
  });
}

function latency() {
  const counts = requests();
  return BOUNDS.flatMap((bound, bucket) => {
    const name = `http_request_duration_seconds_bucket{le="${bound === Infinity ? "+Inf" : bound}"}`;
    let total = 0;
    return counts.flatMap((inMinute, minute) => {
      total += inMinute.slice(0, bucket + 1).reduce((a, b) => a + b);
      return minute > OUTAGE[0] && minute < OUTAGE[1] ? [] : `${name} ${total} ${at(minute)}`;
    });
  });
}

/** Samples ten minutes apart, so that none is carried over to the next step. */
const sparse = (name, values) =>
  values.flatMap((value, i) => (value === null ? [] : `${name} ${value} ${at(i * 10)}`));

/** The moment at which 500 errors happen: 12 May 2024 at 15:20:30 UTC, in seconds. */
export const INCIDENT = Date.parse("2024-05-12T15:20:30Z") / 1000;

/** A counter of errors, scraped each minute from midnight on 11 May for three days. */
function errors() {
  return Array.from({ length: 3 * 1440 + 1 }, (_, i) => {
    const time = at(i - 81 * 60);
    return `errors_total ${time >= INCIDENT ? 500 : 0} ${time}`;
  });
}

export function openMetrics() {
  return [
    ...latency(),
    ...errors(),
    ...sparse('load{job="api",host="a"}', [1, "NaN", null, null, 4.5]),
    ...sparse('load{job="api",host="b"}', ["+Inf", 2, null, null, null]),
    // A missing bucket in the second step, and a total that falls in the third.
    ...sparse('odd_bucket{pod="a",le="1"}', [2, 2, 5]),
    ...sparse('odd_bucket{pod="a",le="2"}', [5, null, 4]),
    ...sparse('odd_bucket{pod="a",le="+Inf"}', [6, 9, 7]),
    ...sparse('odd_bucket{pod="b",le="1.0"}', [10, 10, 10]),
    ...sparse('odd_bucket{pod="b",le="2.0"}', [30, 30, 30]),
    ...sparse('odd_bucket{pod="b",le="+Inf"}', [60, 60, 60]),
    // Two hosts that are scraped in turn.
    ...["a", "b"].flatMap((host, turn) =>
      [0, 1, 2].map((i) => `busy{host="${host}"} 1 ${at(i) + 20 * turn}`),
    ),
    "# EOF\n",
  ].join("\n");
}

/** Bucket i of schema s ends at 2^(i / 2^s). The second sample is twice as fine as the first. */
export const NATIVE = [
  { seconds: at(300), schema: 0, zeros: 1, first: 0, counts: [3, 0, 5] },
  { seconds: at(310), schema: 1, zeros: 2, first: -1, counts: [4, 6, 0, 0, 0, 0, 7] },
];
