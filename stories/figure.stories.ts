import type { Meta } from "@storybook/html-vite";
import { picture, program } from "./kit/story.ts";

/** With no option set, a grid becomes a finished figure. Every renderer takes these options. */
export default { title: "Figure" } satisfies Meta;

/** A heading, and words for a screen reader. */
export const Titles = picture("orders", {
  title: "Orders grow towards the summer",
  subtitle: "Made-up figures for five cities",
  description: "Orders by city and month. Most cities peak in June or July.",
});
/** The legend reads the same edges as the cells. */
export const Legend = picture("rain", {
  legend: { title: "mm a year", position: "bottom", histogram: true },
  scale: "sqrt",
});
/** With a dozen levels or fewer, each gets a key. */
export const ClassedLegend = picture("orders", {
  scale: { levels: 5 },
  legend: { title: "Orders" },
});
/** Values are written in their cells where they fit. */
export const CellLabels = picture("orders", { cellLabels: true, format: "$,d" });
/** Functions give a cell's label and its tooltip. */
export const OwnText = program("own-text.ts", { palette: "purples", reverse: true });
/** Tiles of a fixed size. */
export const Cells = picture("orders", {
  cellSize: 36,
  gap: 3,
  radius: 6,
  origin: "top",
  cellLabels: false,
});
/** A size of its own, in place of its element's. */
export const Size = picture("rain", {
  width: 560,
  height: 320,
  square: true,
  pixelRatio: 2,
  scale: "sqrt",
});
/** Cells and nothing else. */
export const Bare = picture("rain", { bare: true, scale: "sqrt" });
/** With no theme, a live view takes the page's colours. */
export const Theme = picture("orders", {
  theme: { background: "#fdf6e3", text: "#433422", font: "Georgia, serif", fontSize: 14 },
  palette: "ylorbr",
});
/** Numbers and dates follow the locale, and `messages` gives the fixed phrases. */
export const Locale = picture("latency", {
  locale: "fr",
  messages: { noData: "Aucune donnée" },
  yAxis: { title: "Latence, ms" },
  legend: { title: "Requêtes" },
  height: 320,
});
