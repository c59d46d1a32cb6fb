// A year as a wall calendar, with one day marked.
import { calendar } from "fairheat";
import { readFileSync } from "node:fs";
import { dataPath } from "./data.js";
import { saveInBothThemes } from "./save.js";

const days = readFileSync(dataPath("seattle-weather.csv"), "utf8")
  .split("\n")
  .map((l) => l.split(","))
  .filter((l) => l[0].startsWith("2015"))
  .map((l) => ({ date: l[0], t: +l[2] }));
const grid = calendar(days, { date: "date", value: "t", layout: "months" });

await saveInBothThemes("months", grid, {
  palette: "rdylbu",
  reverse: true,
  gap: 2,
  radius: 3,
  cellLabels: ({ date }) => String(Number(date.slice(8))),
  annotations: [{ date: "2015-07-19", label: "Hottest: 35 °C" }],
  title: "Seattle in 2015",
  legend: { title: "Daily high, °C" },
});
