// A map whose few very wet cells would wash out the rest on a linear scale.
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const { width, height, values } = await readJson("annual-precip.json");
const degrees = (minus, plus) => (value) =>
  `${Math.abs(value)}°${value < 0 ? minus : value > 0 ? plus : ""}`;

await saveInBothThemes(
  "precipitation",
  { width, height, values },
  {
    scale: { type: "midpoint", at: 1200 },
    palette: "ylgnbu",
    title: "Where the rain falls",
    subtitle: "Precipitation in 2016, from NOAA's Climate Forecast System",
    xAxis: { extent: [-180, 180], format: degrees("W", "E") },
    yAxis: { extent: [87, -81], format: degrees("S", "N") },
    legend: { title: "mm a year", histogram: true },
  },
);
