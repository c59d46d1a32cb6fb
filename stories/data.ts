// Real data from vega-datasets. docs/gallery.md credits each source.
import precipitation from "../node_modules/vega-datasets/data/annual-precip.json?raw";
import sample from "../node_modules/vega-datasets/data/flights-20k.json?raw";
import { type Grid, pivot } from "../src/index.ts";

export const flights: { date: string; delay: number; origin: string }[] = JSON.parse(sample);

export const rain: Grid = {
  width: 360,
  height: 168,
  values: Int32Array.from(JSON.parse(precipitation).values as number[]),
  xAxis: { extent: [-180, 180] },
  yAxis: { extent: [87, -81] },
};

export const HOUR_BY_WEEKDAY = {
  x: { field: "date", part: "hour" },
  y: { field: "date", part: "weekday" },
} as const;

export const departures = pivot(flights, HOUR_BY_WEEKDAY);

/** How much wetter or drier each place is than the mean of its latitude. */
export const rainAnomaly: Grid = {
  ...rain,
  values: Array.from({ length: rain.height }, (_, row) => {
    const line = [
      ...(rain.values as Int32Array).subarray(row * rain.width, (row + 1) * rain.width),
    ];
    const mean = line.reduce((sum, value) => sum + value) / line.length;
    return line.map((value) => Math.round(value - mean));
  }).flat(),
};

/** Numbers in [0, 1) that are the same on every visit. */
export function seeded(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Made-up counts: a swell that stays under 10,000, and a few cells up to 2^31. */
export function spikyCounts(width: number, height: number, spikes: number): Grid {
  const random = seeded(1);
  const wave = (length: number, turns: number): number[] =>
    Array.from({ length }, (_, i) => Math.sin((i / length) * turns));
  const [across, down] = [wave(width, 9), wave(height, 7)];
  const values = new Int32Array(width * height).map(
    (_, i) => 4000 * (1 + across[i % width] * down[Math.floor(i / width)]) * (0.8 + 0.4 * random()),
  );
  for (let i = 0; i < spikes; i++)
    values[Math.floor(random() * values.length)] = 2 ** (15 + 16 * random());
  return { width, height, values };
}
