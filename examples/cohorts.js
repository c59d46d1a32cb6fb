// A retention triangle, with its labels on top and totals around it.
import { saveInBothThemes } from "./save.js";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct"];
const signUps = [1840, 2105, 2390, 2260, 2715, 3480, 3920, 3655, 4210, 4875];
// Made-up figures: a steady decay, which is gentler for those who joined from June on.
const retained = (cohort, age) =>
  (cohort < 5 ? 0.52 : 0.66) * age ** (cohort < 5 ? -0.45 : -0.3) + 0.015 * Math.sin(7 * cohort);

const size = MONTHS.length;
const values = MONTHS.flatMap((_, cohort) =>
  MONTHS.map((_, column) => (cohort + column < size ? retained(cohort, column + 1) : null)),
);
const grid = {
  width: size,
  height: size,
  values,
  rowLabels: MONTHS.map((month) => `${month} 2024`),
  columnLabels: MONTHS.map((_, column) => String(column + 1)),
  // Months that are still to come are not missing data, so they stay unpainted.
  padding: [...values.keys()].filter((index) => values[index] === null),
};

await saveInBothThemes(
  "cohorts",
  grid,
  {
    palette: ["#e3f4ee", "#4fb79b", "#0b5347"],
    format: ".0%",
    title: "Users who joined from June on stay longer",
    subtitle: "The share of each month's sign-ups who are still active. Made-up figures",
    cellSize: [54, 30],
    gap: 2,
    radius: 3,
    legend: false,
    xAxis: { position: "top", title: "Months since sign-up" },
    tracks: [
      { side: "right", type: "bars", values: signUps, title: "Sign-ups" },
      { side: "bottom", type: "text", values: "mean" },
    ],
  },
  { palette: ["#17332f", "#2f9078", "#b9f3df"] },
);
