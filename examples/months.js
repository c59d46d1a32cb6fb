// A year as a wall calendar, with one day marked.
import { readGrid } from "fairheat/node";
import { dataPath } from "./data.js";
import { saveInBothThemes } from "./save.js";

const grid = await readGrid(dataPath("seattle-weather.csv"), {
  date: "date",
  value: "temp_max",
  dateDomain: ["2015-01-01", "2015-12-31"],
  layout: "months",
});

await saveInBothThemes("months", grid, {
  palette: "rdylbu",
  reverse: true,
  gap: 2,
  radius: 3,
  cellLabels: ({ date }) => String(Number(date.slice(8))),
  annotations: [{ date: "2015-11-29", label: "Coldest: 1.7 °C" }],
  yAxis: false,
  title: "Seattle in 2015",
  legend: { title: "Daily high, °C" },
});
