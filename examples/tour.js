// What `npm start` runs: a map under the five basic scales, a table of counts, three dashboards,
// and one colour map for a figure and a page.
import { sortGrid } from "fairheat";
import { readGrid } from "fairheat/node";
import { dataPath } from "./data.js";
import { save } from "./save.js";

const rain = await readGrid(dataPath("annual-precip.json"));
// At its default period of 256, modulo would turn this map into noise.
const CONTOURS = {
  scale: { type: "modulo", period: 2000 },
  subtitle: "The colours repeat every 2,000 mm",
};
for (const scale of ["linear", "log", "sqrt", "quantile", "modulo"]) {
  await save(`precipitation-${scale}`, rain, {
    ...(scale === "modulo" ? CONTOURS : { scale }),
    title: `Precipitation in 2016, on a ${scale} scale`,
    xAxis: { title: "Longitude", extent: [-180, 180] },
    yAxis: { title: "Latitude", extent: [87, -81] },
    legend: { title: "mm a year" },
  });
}

const routes = await readGrid(dataPath("flights-airport.csv"), {
  x: "destination",
  y: "origin",
  value: "count",
});
await save("routes-log", sortGrid(routes, { rows: "-total", columns: "-total" }), {
  scale: "log",
  title: "Flights between US airports in 2008",
  subtitle: "Busiest airports first",
  xAxis: { title: "Destination" },
  yAxis: { title: "Origin" },
  legend: { title: "Flights" },
});

for (const example of ["latency", "cohorts", "status", "counts"]) await import(`./${example}.js`);
