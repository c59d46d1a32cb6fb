import { filterGrid, pivot, toTable } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";
// Life expectancy in 62 countries, from Gapminder (CC BY 4.0). npm install vega-datasets
import gapminder from "../../node_modules/vega-datasets/data/gapminder.json";

const grid = pivot(gapminder, { x: "year", y: "country", value: "life_expect" });

export function show(element: HTMLElement, options: MountOptions) {
  const first = filterGrid(grid, { rows: (_, index) => index < 8 });
  const shared = { legend: { title: "Years" }, ...options };
  const [picture, table] = [0, 1].map(() => element.appendChild(document.createElement("div")));
  table.innerHTML = toTable(first, shared);
  return [mount(picture, first, { ...shared, height: 340 })];
}
