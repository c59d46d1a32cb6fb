import type { CustomTrack, Layer } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";

// Made-up orders of six shops over twelve weeks.
const rows = Array.from({ length: 6 }, (_, y) =>
  Array.from({ length: 12 }, (_, x) => Math.round(60 + 35 * Math.sin(x / 2 + y * y))),
);

/** A line through the best week of each shop. */
const bestWeeks: Layer = ({ x, y }) => {
  const points = rows.map((row, shop) => [x(row.indexOf(Math.max(...row))), y(shop)]);
  return [{ kind: "path", lines: [points], stroke: 2, color: "darkorange" }];
};

/** Each shop's orders as a small line chart. */
const sparklines: CustomTrack = {
  side: "right",
  title: "Trend",
  size: 70,
  type: ({ cell }) =>
    rows.map((row, shop) => {
      const { y, width, height } = cell(shop, 0);
      const points = row.map((orders, week) => [
        (week * width) / 11,
        y + height * (1.1 - orders / 100),
      ]);
      return { kind: "path", lines: [points] };
    }),
};

export function show(element: HTMLElement, options: MountOptions) {
  return [mount(element, rows, { layers: [bestWeeks], tracks: [sparklines], ...options })];
}
