// A dot plot: colour from one measure, and size from another.
import { pivot, sortGrid } from "fairheat";
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const months = await readJson("unemployment-across-industries.json");
const grid = pivot(months, {
  x: "year",
  y: "series",
  value: "rate",
  aggregate: "mean",
  extras: { "Jobless, thousands": { value: "count", aggregate: "mean" } },
});

await saveInBothThemes("dot-plot", sortGrid(grid, { rows: "-total" }), {
  palette: "orrd",
  reverse: "auto",
  scale: { domain: [0, null] },
  shape: "circle",
  sizeBy: "Jobless, thousands",
  cellSize: [42, 34],
  title: "The 2009 recession hit builders hardest",
  subtitle: "US unemployment by industry, as the mean of each year's months",
  xAxis: { title: "" },
  yAxis: { title: "" },
  legend: { title: "Rate, %" },
});
