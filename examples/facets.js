// Small multiples: a density for each of six airports, all with the same bins and colours.
import { readGrid } from "fairheat/node";
import { dataPath } from "./data.js";
import { saveInBothThemes } from "./save.js";

const panels = await readGrid(dataPath("flights-3m.parquet"), {
  x: { field: "distance", step: 100, domain: [0, 2800] },
  y: { field: "delay", step: 10, domain: [-60, 180] },
  facet: "origin",
  where: { origin: ["ATL", "DEN", "DFW", "LAX", "ORD", "SEA"] },
});

await saveInBothThemes("facets", panels, {
  scale: "log",
  palette: "ylgnbu",
  reverse: "auto",
  title: "Each airport has its own distances, and the same long tail of delays",
  subtitle: "Flights from six US airports, January to June 2001",
  xAxis: { title: "Distance, miles" },
  yAxis: { title: "Arrival delay, minutes" },
  legend: { title: "Flights" },
});
