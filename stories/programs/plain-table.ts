import { filterGrid, type HeatmapOptions, pivot, toTable } from "fairheat";
// Life expectancy in 62 countries, from Gapminder (CC BY 4.0). npm install vega-datasets
import gapminder from "../../node_modules/vega-datasets/data/gapminder.json";

const grid = pivot(gapminder, { x: "year", y: "country", value: "life_expect" });

export function show(element: HTMLElement, options: HeatmapOptions) {
  element.innerHTML = toTable(filterGrid(grid, { rows: (_, index) => index < 14 }), options);
}
