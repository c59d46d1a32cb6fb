import type { Meta, StoryObj } from "@storybook/html-vite";
import { scalePow } from "d3-scale";
import { paletteNames } from "../src/color/named-palettes.ts";
import {
  fromD3,
  type Grid,
  type HeatmapOptions,
  type PaletteName,
  type ScaleName,
  type ScaleSpec,
} from "../src/index.ts";
import { rain, rainAnomaly, spikyCounts } from "./data.ts";
import { choice, heatmap, slider } from "./parts.ts";

type Args = { palette?: PaletteName; levels?: number } & Record<string, unknown>;

export default {
  title: "Scales",
  argTypes: { palette: choice(...paletteNames()), levels: slider(2, 256) },
} satisfies Meta<Args>;

const SUBJECTS = new Map<Grid, HeatmapOptions>([
  [rain, { subtitle: "Precipitation in 2016", legend: { title: "mm a year", histogram: true } }],
  [
    rainAnomaly,
    {
      subtitle: "Precipitation in 2016, less the mean of its latitude",
      legend: { title: "mm a year", histogram: true },
    },
  ],
]);
const MADE_UP: HeatmapOptions = {
  subtitle: "Made-up counts, with a few enormous ones",
  legend: { histogram: true },
};

function story(type: ScaleName, title: string, args: Args = {}, grid: Grid = rain): StoryObj<Args> {
  return {
    args: { palette: "viridis", levels: 256, ...args },
    render: ({ palette, ...own }) =>
      heatmap(grid, {
        ...(SUBJECTS.get(grid) ?? MADE_UP),
        title,
        palette,
        scale: { type, ...own } as ScaleSpec,
      }),
  };
}

export const Linear = story("linear", "Equal steps get equal shares");
export const Log = story("log", "Equal ratios get equal shares", { offset: 1 });
export const Sqrt = story("sqrt", "Between linear and log");
export const Quantile = story("quantile", "Every level gets as many cells");
export const Modulo = story("modulo", "The colours repeat, like contour lines", {
  period: 2000,
  origin: 0,
  palette: "sinebow",
});
export const ReverseLog = story("reverseLog", "Detail at the top of the range", {
  offset: 200,
  domain: [0, 2000],
});
export const Midpoint = story("midpoint", "You choose the value in the middle", { at: 1000 });
export const Split = story(
  "split",
  "Small counts in detail, huge ones compressed",
  { at: 10_000, levels: undefined },
  spikyCounts(120, 56, 24),
);
export const Symlog = story(
  "symlog",
  "A log scale for both signs",
  { constant: 100, domain: [-10_000, 10_000], palette: "brbg" },
  rainAnomaly,
);
export const Diverging = story(
  "diverging",
  "Equally strong on both sides of a centre",
  { center: 0, levels: 255, clip: [0.005, 0.995], palette: "brbg" },
  rainAnomaly,
);
export const Threshold = story("threshold", "Edges of your own", {
  edges: [250, 500, 1000, 2000, 4000],
  levels: undefined,
  palette: "ylgnbu",
});
export const Auto = story("auto", "The simplest scale that uses the levels well");

export const FromD3: StoryObj<{ exponent: number }> = {
  name: "From d3",
  args: { exponent: 0.3 },
  argTypes: { exponent: slider(0.1, 2, 0.1) },
  render: ({ exponent }) =>
    heatmap(rain, {
      ...SUBJECTS.get(rain),
      title: "Any monotone d3 scale",
      scale: fromD3(scalePow().exponent(exponent).domain([0, 20_195])),
    }),
};
