// 200,000 points, binned. A log scale shows the crowded core and the lone outliers at once.
import { bin } from "fairheat";
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const flights = await readJson("flights-200k.json");
const grid = bin(flights, {
  x: { field: "distance", step: 25, domain: [0, 3000] },
  y: { field: "delay", step: 5, domain: [-70, 300] },
});

await saveInBothThemes("flights", grid, {
  scale: "log",
  title: "Most flights are short and on time",
  subtitle: "200,000 US flights in 2001, less the few beyond these axes",
  xAxis: { title: "Distance, miles" },
  yAxis: { title: "Arrival delay, minutes" },
  legend: { title: "Flights", histogram: true },
});
