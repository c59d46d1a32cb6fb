// Cars of 1970 to 1982, from the StatLib archive. npm install vega-datasets
import cars from "../../node_modules/vega-datasets/data/cars.json";

const some = cars.filter((_, i) => i % 16 === 0);
export const data = {
  width: 6,
  height: some.length,
  values: some.flatMap((car) => [
    car.Miles_per_Gallon,
    car.Acceleration,
    car.Horsepower,
    car.Cylinders,
    car.Displacement,
    car.Weight_in_lbs,
  ]),
  rowLabels: some.map((car) => car.Name),
  columnLabels: ["MPG", "0–60 time", "Horsepower", "Cylinders", "Displacement", "Weight"],
};
