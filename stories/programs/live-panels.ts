import { pivot } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";
// 20,000 US flights in 2001, from the Bureau of Transportation Statistics. npm install vega-datasets
import flights from "../../node_modules/vega-datasets/data/flights-20k.json";

const AIRPORTS = ["DFW", "ORD", "ATL", "LAX"];
const panels = pivot(
  flights.filter(({ origin }) => AIRPORTS.includes(origin)),
  { x: { field: "date", part: "hour" }, y: { field: "date", part: "weekday" }, facet: "origin" },
);

export function show(element: HTMLElement, options: MountOptions) {
  return [
    mount(element, panels, { cellLabels: false, legend: { title: "Departures" }, ...options }),
  ];
}
