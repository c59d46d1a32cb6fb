// A correlation matrix in which the size of each circle is the strength of the correlation.
import { correlate } from "fairheat";
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const FIELDS = {
  "Miles per gallon": "Miles_per_Gallon",
  Acceleration: "Acceleration",
  "Model year": "Year",
  Horsepower: "Horsepower",
  Cylinders: "Cylinders",
  Displacement: "Displacement",
  Weight: "Weight_in_lbs",
};
const cars = await readJson("cars.json");
const values = cars.flatMap((car) => Object.values(FIELDS).map((field) => parseFloat(car[field])));
const table = { width: 7, height: cars.length, values, columnLabels: Object.keys(FIELDS) };

await saveInBothThemes("circles", correlate(table), {
  scale: "auto",
  shape: "circle",
  sizeBy: { extra: "value", domain: [0, 1] },
  diagonal: false,
  cellSize: 48,
  title: "Size, power and thirst go together",
  subtitle: `Correlations among ${cars.length} cars, 1970 to 1982`,
});
