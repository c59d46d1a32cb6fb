import type { Meta } from "@storybook/html-vite";
import { picture, program } from "./kit/story.ts";

/** A colour map takes a value to its colour: a scale gives it a level, and a palette colours the level. */
export default { title: "Colour" } satisfies Meta;

/** `colormap` gives a function for any use. A picture can take the same map, and so agrees with it. */
export const ColourMap = program("color-table.ts", { scale: "log", palette: "ylorrd" });
/** By name, and either way round. */
export const Palette = picture("rain", { palette: "magma", reverse: false, scale: "sqrt" });
/** Every named palette, on light and dark, and as readers with each kind of colour blindness see it. */
export const AllPalettes = program("palettes.ts", { reverse: false });
/** Colours at positions, as in a CSS gradient. Two at one position make a break. */
export const Stops = picture("rain", {
  palette: ["#f6e8c3", "#d8b365 10%", "#c7eae5 10%", "#01665e 40%", "#003c30"],
  blend: "oklab",
});
/** Colours at values of the data, with ticks to match. */
export const StopsAtValues = picture("rain", {
  palette: [
    { at: 0, color: "#fff7e6" },
    { at: 250, color: "gold" },
    { at: 1000, color: "seagreen" },
    { at: 4000, color: "navy" },
  ],
  legend: { ticks: [{ at: 250, label: "250: desert" }, 1000, 2000, 4000] },
});
/** A few classes with round edges, each with a name. */
export const NamedClasses = picture("rain", {
  scale: { type: "naturalBreaks", levels: 4, nice: true },
  palette: "blues",
  reverse: "auto",
  legend: { labels: ["Dry", "Moderate", "Wet", "Very wet"] },
});
/** Any CSS colours. In a page they may be variables, which are followed as they change. */
export const FromCss = picture("orders", {
  palette: ["#8882", "oklch(75% 0.12 190 / 50%)", "var(--accent, teal)"],
});
/** Respaces a ramp so that equal steps look equal. */
export const EvenLightness = picture("rain", {
  evenLightness: true,
  palette: "channel-green",
  scale: "sqrt",
});
/** Zeros, missing cells and values outside the domain, each with a key in the legend. */
export const SpecialCells = picture("orders", {
  scale: { domain: [100, 700] },
  palette: "blues",
  zero: "#e9ecef",
  missing: "#868e96",
  under: "#ffd8a8",
  over: "#f783ac",
});
/** Two million cells share far fewer pixels. With "max", each lone spike stays visible. */
export const Reduce = picture("spikes", { reduce: "max", scale: "split", palette: "inferno" });
/** A colour for each word. The palette's keys give their order. */
export const Categories = picture("builds", {
  palette: { pass: "#2f9e6e", skip: "#adb5bd", fail: "#e03145" },
  gap: 3,
  radius: 4,
});
/** Where cells share a pixel the later category wins, so a short outage is never lost. */
export const StatusMap = picture("services", {
  palette: { ok: "#7cc8a4", degraded: "#f3b53f", down: "#cf2e3f" },
  yAxis: { groups: ["Shop", "Shop", "Shop", "Pay", "Pay", "Data"] },
  gap: 1,
  height: 240,
});
