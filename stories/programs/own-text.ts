import { mount, type MountOptions } from "fairheat/dom";

// Made-up p-values.
const grid = {
  width: 4,
  height: 3,
  values: [0.4, 0.03, 0.0004, 0.2, 0.008, 0.6, 0.04, 0.09, 0.0001, 0.002, 0.3, 0.7],
  rowLabels: ["Sleep", "Diet", "Exercise"],
  columnLabels: ["Mood", "Weight", "Memory", "Pulse"],
};
const stars = (p: number) => "*".repeat([0.05, 0.01, 0.001].filter((limit) => p < limit).length);

export function show(element: HTMLElement, options: MountOptions) {
  const view = mount(element, grid, {
    scale: "log",
    height: 260,
    cellLabels: ({ value }) => stars(Number(value)),
    tooltip: ({ rowLabel, columnLabel, value }) => `${rowLabel} and ${columnLabel}\np = ${value}`,
    ...options,
  });
  return [view];
}
