import type { Meta } from "@storybook/html-vite";
import { picture, program } from "./kit/story.ts";

/** A palette gives each level its colour. Some cells can have a colour apart from the levels. */
export default { title: "Colour" } satisfies Meta;

/** By name, and either way round. */
export const Palette = picture("rain", { palette: "magma", reverse: false, scale: "sqrt" });
/** The named ramps. */
export const AllRamps = program("palettes.ts", { reverse: false });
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
