// A labelled matrix on a diverging scale.
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const FIELDS = {
  "Miles per gallon": "Miles_per_Gallon",
  Acceleration: "Acceleration",
  Horsepower: "Horsepower",
  Cylinders: "Cylinders",
  Displacement: "Displacement",
  Weight: "Weight_in_lbs",
};
const [labels, fields] = [Object.keys(FIELDS), Object.values(FIELDS)];
const cars = (await readJson("cars.json")).filter((car) =>
  fields.every((field) => car[field] !== null),
);

const mean = (of) => cars.reduce((sum, car) => sum + of(car), 0) / cars.length;
const covariance = (a, b) =>
  mean((car) => car[a] * car[b]) - mean((car) => car[a]) * mean((car) => car[b]);
const correlation = (a, b) => covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));

const values = fields.flatMap((a) => fields.map((b) => correlation(a, b)));
const grid = { width: 6, height: 6, values, rowLabels: labels, columnLabels: labels };

await saveInBothThemes("correlations", grid, {
  scale: "diverging",
  title: "Heavy cars are thirsty cars",
  subtitle: `Correlations among ${cars.length} models, 1970 to 1982`,
  legend: { title: "Pearson's r" },
});
