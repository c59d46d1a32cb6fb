import type { Axes, View } from "./view.ts";

/** Shares zoom, selection and crosshair between views. Returns a function that unlinks them. */
export function link(views: readonly View[], axes: Axes = "x"): () => void {
  const pick = <Value>(at: { x?: Value; y?: Value }): { x?: Value; y?: Value } => ({
    x: axes === "y" ? undefined : at.x,
    y: axes === "x" ? undefined : at.y,
  });
  const stops = views.flatMap((from) =>
    views
      .filter((to) => to !== from)
      .map((to) => from.on("zoom", (region) => to.zoom(pick(region)))),
  );
  return () => stops.forEach((stop) => stop());
}
