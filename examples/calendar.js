// Four years of days. Dry days get a colour of their own.
import { readGrid } from "fairheat/node";
import { dataPath } from "./data.js";
import { saveInBothThemes } from "./save.js";

const grid = await readGrid(dataPath("seattle-weather.csv"), {
  date: "date",
  value: "precipitation",
});

await saveInBothThemes(
  "calendar",
  grid,
  {
    scale: "sqrt",
    palette: ["#c4e6ee", "#3c9fd0", "#2b3fae"],
    zero: "#8882",
    title: "Rain in Seattle",
    legend: { title: "mm a day" },
    gap: 2,
    radius: 2,
  },
  { palette: ["#1f3f5c", "#3c9fd0", "#e0f7ff"] },
);
