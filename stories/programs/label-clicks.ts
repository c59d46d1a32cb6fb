import { filterGrid, pivot, sortGrid } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";
// Life expectancy in 62 countries, from Gapminder (CC BY 4.0). npm install vega-datasets
import gapminder from "../../node_modules/vega-datasets/data/gapminder.json";

const grid = pivot(gapminder, { x: "year", y: "country", value: "life_expect" });

export function show(element: HTMLElement, options: MountOptions) {
  const scale = { type: "linear", domain: [30, 85] } as const;
  const view = mount(element, grid, {
    scale,
    legend: { title: "Years" },
    subtitle: "By name",
    xAxis: { position: "top" },
    ...options,
  });
  view.on("labelClick", ({ axis, label }) => {
    if (axis === "y") view.update(filterGrid(grid, { rows: [label] }), { subtitle: label });
    else
      view.update(sortGrid(grid, { rows: { by: label, descending: true } }), {
        subtitle: `By ${label}`,
      });
  });
  return [view];
}
