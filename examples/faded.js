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
  scale: { domain: [-5, 25] },
  palette: ["#3aa6d9", "#8b5cc7", "#e5243f"],
  blend: "oklab",
  opacityBy: { extra: "Flights", domain: [0, 100] },
  cellLabels: false,
  title: "Delays build through the day, most on Thursday and Friday",
  subtitle: "20,000 US flights, January to March 2001. Hours with few flights are faded",
  xAxis: { title: "Hour of departure" },
  yAxis: { title: "" },
  legend: { title: "Mean delay, minutes" },
  cellSize: [28, 40],
});
