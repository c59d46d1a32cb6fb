// Heights as colours, under a layer of labelled contours.
import { contours } from "fairheat";
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const { width, height, values } = await readJson("volcano.json");

await saveInBothThemes(
  "elevation",
  { width, height, values },
  {
    palette: "batlow",
    layers: [contours({ levels: 10 })],
    title: "Maungawhau, a volcano in Auckland",
    subtitle: "Contours every 10 m",
    xAxis: { title: "Metres", extent: [0, 10 * width] },
    yAxis: { title: "Metres", extent: [10 * height, 0] },
    legend: { title: "Height, m" },
  },
);
