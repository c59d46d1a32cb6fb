import { mount, type MountOptions } from "fairheat/dom";

// Made-up counts: a swell that stays under 10,000, and a few cells near 2^31.
const [width, height] = [64, 36];
const count = (i: number) =>
  Math.sin(i * i) > 0.9999
    ? 2 ** (29 + 1.99 * Math.sin(i))
    : 4400 * (1 + Math.sin((i % width) / 7) * Math.sin(i / width / 5)) +
      1000 * Math.sin(i * i) ** 2;
const grid = { width, height, values: new Int32Array(width * height).map((_, i) => count(i)) };

const VERDICTS = {
  linear: "The giants take every level but one",
  sqrt: "Still nearly all in the dark",
  log: "Both show, and most levels go unused",
  quantile: "All levels used; the giants blend in",
  modulo: "Every step shows, but no order",
  split: "Detail below, and the giants stand out",
};

export function show(element: HTMLElement, options: MountOptions) {
  element.style.cssText =
    "display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 300px), 1fr))";
  return Object.entries(VERDICTS).map(([scale, subtitle]) =>
    mount(element.appendChild(document.createElement("div")), grid, {
      scale: scale as keyof typeof VERDICTS,
      title: scale,
      subtitle,
      height: 330,
      xAxis: false,
      yAxis: false,
      legend: { title: "Count", histogram: true, position: "bottom" },
      ...options,
    }),
  );
}
