// Small multiples: one density for each kind of flight, all with the same bins and colours.
import { bin } from "fairheat";
import { readJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const flights = await readJson("flights-200k.json");
const panels = bin(flights, {
  x: { field: "time", step: 0.5, domain: [5, 24] },
  y: { field: "delay", step: 10, domain: [-40, 200] },
  facet: (f) =>
    f.distance < 300
      ? "A"
      : f.distance < 500
        ? "B"
        : f.distance < 800
          ? "C"
          : f.distance < 1200
            ? "D"
            : "E",
});

await saveInBothThemes("facets", panels, {
  scale: "log",
  title: "Delays build up through the day",
});
