import { fitScale, pivot } from "fairheat";
import { link, mount, type MountOptions } from "fairheat/dom";
// 20,000 US flights in 2001, from the Bureau of Transportation Statistics. npm install vega-datasets
import flights from "../../node_modules/vega-datasets/data/flights-20k.json";

const AIRPORTS = ["DFW", "ORD", "ATL", "LAX"];
const grids = AIRPORTS.map((code) =>
  pivot(flights, {
    x: { field: "date", part: "hour" },
    y: { field: "date", part: "weekday" },
    value: ({ origin }) => Number(origin === code),
  }),
);

export function show(element: HTMLElement, options: MountOptions) {
  element.style.cssText =
    "display: grid; grid-template-columns: repeat(auto-fit, minmax(max(280px, 40%), 1fr))";
  const panel = () => element.appendChild(document.createElement("div"));
  const shared = {
    scale: fitScale(grids),
    cellLabels: false,
    xAxis: { title: "Hour" },
    yAxis: { title: "" },
    ...options,
  };
  const views = grids.map((grid, i) =>
    mount(panel(), grid, { ...shared, title: AIRPORTS[i], legend: false, height: 240 }),
  );
  link(views, "xy");
  const legend = mount(panel(), grids[0], {
    ...shared,
    legend: { alone: true, title: "Departures" },
  });
  return [...views, legend];
}
