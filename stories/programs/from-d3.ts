import { scalePow } from "d3-scale";
import { fromD3 } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";
// Precipitation in 2016, from NOAA's Climate Forecast System. npm install vega-datasets
import rain from "../../node_modules/vega-datasets/data/annual-precip.json";

export function show(element: HTMLElement, options: MountOptions) {
  const scale = fromD3(scalePow().exponent(0.3).domain([0, 20_195]));
  const grid = { width: 360, height: 168, values: rain.values };
  return [
    mount(element, grid, {
      scale,
      xAxis: false,
      yAxis: false,
      legend: { histogram: true },
      ...options,
    }),
  ];
}
