// 5,000 US flights in 2001, from the Bureau of Transportation Statistics. npm install vega-datasets
import { bin } from "fairheat";
import flights from "../../node_modules/vega-datasets/data/flights-5k.json";

export const data = bin(flights, {
  x: { field: "distance", step: 100, domain: [0, 2600] },
  y: { field: "delay", step: 10, domain: [-50, 150] },
  facet: ({ date }) => ["January", "February", "March"][Number(date.slice(5, 7)) - 1],
});
