// Records with a date become a grid of hours by weekdays.
import { pivot } from "fairheat";
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const flights = await readJson("flights-20k.json");
const grid = pivot(flights, {
  x: { field: "date", part: "hour" },
  y: { field: "date", part: "weekday" },
});

await saveInBothThemes(
  "punch-card",
  grid,
  {
    palette: "magma",
    reverse: true,
    title: "When flights leave",
    subtitle: "A sample of 20,000 US flights, January to March 2001",
    xAxis: { title: "Hour of departure" },
    yAxis: { title: "" },
    legend: { title: "Flights" },
    cellLabels: false,
    gap: 3,
    radius: 4,
  },
  { reverse: false },
);
