// A Prometheus histogram over time, with an objective, a deploy, a percentile and a scrape gap.
import { fromPrometheus } from "fairheat";
import { readOwnJson } from "./data.js";
import { saveInBothThemes } from "./save.js";

const grid = fromPrometheus(await readOwnJson("latency.json"));
const [{ values }] = (await readOwnJson("latency-p99.json")).data.result;
// A sample covers the minute that ends at its time, so its point goes in the middle of that minute.
const p99 = values.map(([seconds, value]) => [(seconds - 30) * 1000, Number(value)]);

await saveInBothThemes(
  "latency",
  grid,
  {
    scale: "sqrt",
    palette: ["#e6f0fa", "#5aa2dc", "#0b2f75"],
    zero: "transparent",
    missing: "#8883",
    title: "The 10:45 deploy broke the latency objective",
    subtitle: "Checkout requests on 14 May 2024, UTC. Made-up traffic",
    width: 920,
    height: 480,
    yAxis: {
      title: "Latency",
      format: (s) => (s === 0 ? "0" : s < 1 ? `${s * 1000} ms` : `${s} s`),
    },
    legend: { title: "Requests a minute" },
    annotations: [
      { y: 0.5, label: "SLO" },
      { x: new Date("2024-05-14T10:45Z"), label: "Deploy" },
      { x: new Date("2024-05-14T11:30Z"), label: "Rollback" },
      { points: p99, label: "p99", color: "#d6420b" },
    ],
  },
  { palette: ["#18233a", "#3c7fd0", "#e0f3ff"] },
);
