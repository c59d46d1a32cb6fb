// One map under every scale, for docs/choosing-a-scale.md.
import { readJson } from "./data.js";
import { save } from "./save.js";

const { width, height, values } = await readJson("annual-precip.json");
const SCALES = [
  { type: "linear" },
  { type: "sqrt" },
  { type: "log" },
  { type: "symlog", constant: 100 },
  { type: "midpoint", at: 1000 },
  { type: "split", at: 3000 },
  { type: "quantile" },
  { type: "equalize" },
  { type: "naturalBreaks" },
  { type: "threshold", edges: [250, 500, 1000, 2000, 4000] },
  { type: "reverseLog", domain: [0, 2000], offset: 200 },
  { type: "diverging", center: 1000, domain: [0, 2000] },
  { type: "modulo", period: 2000 },
];

for (const scale of SCALES) {
  const { type, ...options } = scale;
  const settings = Object.entries(options).map(
    ([key, value]) => `${key} ${[value].flat().join(", ")}`,
  );
  await save(
    `scale-${type}`,
    { width, height, values },
    {
      scale,
      palette: { diverging: "brbg", modulo: "sinebow" }[type],
      title: type,
      subtitle: settings.join("; ") || "no options",
      xAxis: false,
      yAxis: false,
      legend: { position: "bottom", histogram: true },
      width: 392,
      pixelRatio: 1,
    },
  );
}
