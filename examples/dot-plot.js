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
  palette: ["#3aa6d9", "#8b5cc7", "#e5243f"],
  blend: "oklab",
  shape: "circle",
  sizeBy: "Jobless, thousands",
  cellSize: [42, 34],
  title: "The 2009 recession hit builders hardest",
  subtitle: "US unemployment by industry, by year. 2010 has only January and February",
  xAxis: { title: "" },
  yAxis: { title: "" },
  legend: { title: "Rate, %" },
});
