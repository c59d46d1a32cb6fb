import { BUCKETS, type Sample, SLO } from "./service.ts";

export const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The requests in each bucket, over some samples. */
export function merged(samples: Sample[]): number[] {
  return BUCKETS.slice(1).map((_, row) => sum(samples.map(({ counts }) => counts[row])));
}

export function slowCount(counts: number[]): number {
  return sum(counts.slice(0, BUCKETS.indexOf(SLO)));
}

/** The latency that this share of the requests stay under, taken as even within its bucket. */
export function percentile(counts: number[], share: number): number {
  let slower = sum(counts) * (1 - share);
  for (const [row, count] of counts.entries()) {
    const [high, low] = [BUCKETS[row], BUCKETS[row + 1]];
    if (slower < count) return high === Infinity ? low : high - ((high - low) * slower) / count;
    slower -= count;
  }
  return NaN;
}
