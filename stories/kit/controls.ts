import type { ArgTypes } from "@storybook/html-vite";
import { paletteNames } from "../../src/color/named-palettes.ts";
import { SCALE_NAMES } from "../../src/scale/spec.ts";
import { docOf } from "./doc-comments.ts";

export const OPTIONS = ["MountOptions", "HeatmapOptions", "ColorOptions"];

/** The choices that an option's type only names. */
const CHOICES: Record<string, readonly string[]> = {
  palette: paletteNames(),
  scale: SCALE_NAMES,
  reduce: ["max", "min", "mean", "extreme", "first"],
  sizeBy: ["Flights", "value"],
  opacityBy: ["Flights", "value"],
  blend: ["lab", "oklab", "rgb"],
  reverse: ["auto"],
  brush: ["x", "y", "xy"],
  aggregate: ["sum", "mean", "median", "count", "min", "max"],
  weekStart: ["monday", "sunday"],
  distance: ["euclidean", "manhattan", "correlation", "cosine"],
  linkage: ["average", "complete", "single", "ward"],
  decimal: [".", ","],
  dateOrder: ["dmy", "mdy", "ymd"],
  method: ["pearson", "spearman"],
  per: ["row", "column"],
  to: ["zscore", "share"],
};
const RANGES: Record<string, [min: number, max: number, step?: number]> = {
  levels: [2, 256],
  gap: [0, 8],
  radius: [0, 16],
  cellSize: [4, 40],
  pixelRatio: [0.5, 3, 0.25],
  width: [120, 900],
  height: [80, 600],
  groups: [1, 8],
};
const COLORS = ["missing", "zero", "under", "over"];

/** A control for each of `args`, described by its doc comment in one of the `interfaces`. */
export function controls(args: object, interfaces: string[], category: string): ArgTypes {
  const entries = Object.entries(args).map(([name, value]) => {
    const { text, type } = docOf(name, interfaces);
    const table = { category, type: { summary: type } };
    return [name, { description: text, table, ...control(name, value, type) }];
  });
  return Object.fromEntries(entries);
}

function control(name: string, value: unknown, type: string): object {
  if (typeof value === "object") return { control: "object" };
  if (typeof value === "boolean") return { control: "boolean" };
  if (typeof value === "number") {
    const [min, max, step] = RANGES[name] ?? [];
    return { control: max ? { type: "range", min, max, step } : "number" };
  }
  const options = CHOICES[name] ?? type.match(/(?<=")\w+(?=")/g);
  if (options) return { control: "select", options };
  return { control: COLORS.includes(name) ? "color" : "text" };
}
