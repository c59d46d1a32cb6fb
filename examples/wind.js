// A layer of your own: an arrow in every few cells, from an extra that holds the wind's direction.
import { pivot } from "fairheat";
import { readFileSync } from "node:fs";
import { dataPath } from "./data.js";
import { saveInBothThemes } from "./save.js";

const rows = readFileSync(dataPath("windvectors.csv"), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((l) => l.split(",").map(Number))
  .map(([longitude, latitude, dir, , speed]) => ({ longitude, latitude, dir, speed }));
const wind = pivot(rows, {
  x: "longitude",
  y: "latitude",
  value: "speed",
  extras: { direction: { value: "dir" } },
});

function arrows({ grid, cell, colormap }) {
  const marks = [];
  for (let row = 1; row < grid.height; row += 3) {
    for (let column = 1; column < grid.width; column += 3) {
      const index = row * grid.width + column;
      const { x, y, width, height } = cell(row, column);
      const bearing = (grid.extras.direction[index] * Math.PI) / 180;
      // A point so far along the arrow, and so far to its right, in cells from its middle.
      const point = (along, right) => [
        x + width * (0.5 + along * Math.sin(bearing) + right * Math.cos(bearing)),
        y + height * (0.5 - along * Math.cos(bearing) + right * Math.sin(bearing)),
      ];
      const lines = [
        [point(-1, 0), point(1, 0)],
        [point(0.35, -0.4), point(1, 0), point(0.35, 0.4)],
      ];
      marks.push({ kind: "path", lines, stroke: 1.2, color: colormap.text(grid.values[index]) });
    }
  }
  return marks;
}

await saveInBothThemes("wind", wind, {
  palette: "ylgnbu",
  reverse: "auto",
  layers: [arrows],
  origin: "bottom",
  title: "Wind over north-western Europe",
  xAxis: { title: "Longitude" },
  yAxis: { title: "Latitude" },
  legend: { title: "Speed, m/s" },
});
