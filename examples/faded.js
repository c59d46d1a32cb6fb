// A mean of few records is mostly noise, so such cells are faded.
import { pivot } from "fairheat";
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const flights = await readJson("flights-20k.json");
const grid = pivot(flights, {
  x: { field: "date", part: "hour" },
  y: { field: "date", part: "weekday" },
  value: "delay",
  aggregate: "mean",
  extras: { Flights: { aggregate: "count" } },
});

await saveInBothThemes("faded", grid, {
  scale: { type: "diverging", domain: [-30, 30] },
  opacityBy: { extra: "Flights", domain: [0, 100] },
  cellLabels: false,
  title: "Friday evening is the worst time to fly",
  subtitle: "20,000 US flights, January to March 2001. Hours with few flights are faded",
  xAxis: { title: "Hour of departure" },
  yAxis: { title: "" },
  legend: { title: "Mean delay, minutes" },
  height: 400,
  width: 860,
});
