import type { Meta, StoryObj } from "@storybook/html-vite";
import { paletteNames } from "../src/color/named-palettes.ts";
import type { MountOptions } from "../src/dom/index.ts";
import type { Grid } from "../src/index.ts";
import { departures, rain, spikyCounts } from "./data.ts";
import { choice, heatmap, slider } from "./parts.ts";

export default {
  title: "Options",
  argTypes: {
    palette: choice(...paletteNames()),
    reduce: choice("max", "min", "mean", "extreme", "first"),
    origin: choice("top", "bottom"),
    theme: choice("light", "dark"),
    ...Object.fromEntries(
      ["missing", "zero", "under", "over"].map((name) => [name, { control: "color" }]),
    ),
    gap: slider(0, 8),
    radius: slider(0, 16),
    cellSize: slider(4, 40),
    pixelRatio: slider(0.5, 3, 0.25),
    width: slider(120, 900),
    height: slider(80, 600),
  },
  parameters: { controls: { sort: "none" } },
} satisfies Meta<MountOptions>;

/** A story with a control for each of `args`. */
function story(
  grid: Grid,
  args: MountOptions,
  fixed: MountOptions = {},
  height?: number,
): StoryObj<MountOptions> {
  return {
    args,
    parameters: { controls: { include: Object.keys(args) } },
    render: (chosen) => heatmap(grid, { ...fixed, ...chosen }, height),
  };
}

const SQRT: MountOptions = { scale: "sqrt" };
const PLAIN_CELLS: MountOptions = { cellLabels: false };

export const Palette = story(rain, { palette: "magma", reverse: false }, SQRT);
export const PaletteFromCss: StoryObj<MountOptions> = {
  ...story(departures, { palette: ["transparent", "var(--accent)", "oklch(75% 0.17 60)"] }),
  argTypes: { palette: { control: "object", options: undefined } },
};
export const EvenLightness = story(rain, { evenLightness: true, palette: "channel-green" }, SQRT);
export const SpecialColours = story(rain, {
  zero: "#e8590c",
  under: "#ffd8a8",
  over: "#f783ac",
  scale: { domain: [100, 4000] },
});
export const Missing = story(departures, { missing: "#ffe3e3" }, PLAIN_CELLS);
export const Clip = story(rain, { scale: { type: "linear", clip: [0.01, 0.99] } });
export const FitPerRow = story(rain, { scale: { type: "linear", per: "row" } });
export const Reduce = story(
  spikyCounts(2000, 1000, 40),
  { reduce: "max" },
  { scale: "split", palette: "inferno" },
);
export const Size = story(rain, { width: 560, height: 300, pixelRatio: 2 }, SQRT);
export const Bare = story(rain, { bare: true }, SQRT);
export const CellSize = story(departures, { cellSize: 20 });
export const Square = story(departures, { square: true }, PLAIN_CELLS, 420);
export const GapAndRadius = story(departures, { gap: 3, radius: 6 }, PLAIN_CELLS);
export const Origin = story(departures, { origin: "bottom" });
export const Titles = story(departures, {
  title: "When flights leave",
  subtitle: "A sample of 20,000 US flights in 2001",
  description: "Departures by hour and weekday. Few flights leave before six.",
});
export const Axes = story(spikyCounts(96, 40, 0), {
  xAxis: {
    title: "Time in New York",
    type: "time",
    extent: [1_678_510_800_000, 1_678_766_400_000],
    timeZone: "America/New_York",
  },
  yAxis: { title: "Size, bytes", type: "log", extent: [1e6, 10], format: "~s" },
});
export const Legend = story(
  rain,
  { legend: { title: "mm a year", position: "bottom", type: "continuous", histogram: true } },
  SQRT,
);
export const ClassedLegend = story(
  departures,
  { scale: { levels: 6 }, legend: { title: "Flights", histogram: true } },
  PLAIN_CELLS,
);
export const CellLabels = story(departures, { cellLabels: true, format: ",d" });
export const Theme = story(rain, { theme: "dark" }, SQRT);
export const Interaction = story(departures, { tooltip: true, zoom: true });
