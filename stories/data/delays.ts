// 5,000 US flights in 2001, from the Bureau of Transportation Statistics. npm install vega-datasets
import { pivot } from "fairheat";
import flights from "../../node_modules/vega-datasets/data/flights-5k.json";

export const data = pivot(flights, {
  x: { field: "date", part: "hour" },
  y: { field: "date", part: "weekday" },
  value: "delay",
  aggregate: "median",
  extras: { Flights: { aggregate: "count" } },
});
