// A layer of your own: an arrow in each cell, from two extras.
import { fileURLToPath } from "node:url";
import { readGrid } from "fairheat/node";
import { saveInBothThemes } from "./save.js";

const wind = await readGrid(fileURLToPath(new URL("jfk/wind.csv", import.meta.url)), {
  x: "hour",
  y: "month",
  value: "speed",
  extras: { east: { value: "east" }, north: { value: "north" } },
});

function arrows({ grid, cell, colormap }) {
  return Array.from(grid.values, (speed, index) => {
    const { x, y, width, height } = cell(Math.floor(index / grid.width), index % grid.width);
    const [east, north] = [grid.extras.east[index], grid.extras.north[index]];
    const length = Math.hypot(east, north);
    // The point that is so many pixels along the arrow from the cell's middle, and to its right.
    const point = (along, right) => [
      x + width / 2 + (along * east + right * north) / length,
      y + height / 2 - (along * north - right * east) / length,
    ];
    const tip = 3 + 1.9 * length;
    const shaft = [point(-tip, 0), point(tip, 0)];
    const head = [point(tip - 4, -3), point(tip, 0), point(tip - 4, 3)];
    return { kind: "path", lines: [shaft, head], stroke: 1.3, color: colormap.text(speed) };
  });
}

await saveInBothThemes("wind", wind, {
  palette: "gnbu",
  reverse: "auto",
  layers: [arrows],
  cellSize: 30,
  cellLabels: false,
  title: "In summer, a sea breeze reaches JFK each afternoon",
  subtitle: "Mean wind in 2013. Arrows point downwind, with north up, and grow with the net wind",
  xAxis: { title: "Hour" },
  yAxis: { title: "" },
  legend: { title: "Speed, m/s" },
});
