import type { Axis } from "../../grid/axis.ts";
import type { Heatmap } from "../heatmap.ts";

/** The columns or the rows of a grid, and what they stand for. */
export interface Direction {
  name: "xAxis" | "yAxis";
  axis: Axis;
  count: number;
  labels?: readonly string[];
}

/** From positions counted in cells to the values along an axis's extent, and back. */
export interface Extent {
  value(position: number): number;
  position(value: number): number;
}

type Warp = [forth: (value: number) => number, back: (value: number) => number];

const STRAIGHT: Warp = [(value) => value, (value) => value];
const WARPS: Record<string, Warp> = {
  log: [Math.log, Math.exp],
  symlog: [
    (value) => Math.sign(value) * Math.log1p(Math.abs(value)),
    (value) => Math.sign(value) * Math.expm1(Math.abs(value)),
  ],
};

export function directions({
  grid,
  xAxis = {},
  yAxis = {},
}: Heatmap): [columns: Direction, rows: Direction] {
  return [
    { name: "xAxis", axis: xAxis, count: grid.width, labels: grid.columnLabels },
    { name: "yAxis", axis: yAxis, count: grid.height, labels: grid.rowLabels },
  ];
}

export function extentOf({
  axis: { extent, type = "linear" },
  count,
}: Direction): Extent | undefined {
  if (!extent) return undefined;
  const [forth, back] = WARPS[type] ?? STRAIGHT;
  const [start, end] = [forth(+extent[0]), forth(+extent[1])];
  return {
    // Rounding off the warp's last digits keeps a round edge, such as 1000, round.
    value: (position) => Number(back(start + (end - start) * (position / count)).toPrecision(14)),
    position: (value) => ((forth(value) - start) / (end - start)) * count || 0,
  };
}
