// The browser's half of suites/browser.js. Each timed function gives milliseconds of main-thread
// time, from the start of a frame until the browser has rendered that frame.
import * as Plot from "@observablehq/plot";
import { mount } from "../dist/dom/index.js";
import { smoothField } from "./data.js";

const size = { width: 1000, height: 800 };
const host = document.body.appendChild(document.createElement("div"));
host.style.cssText = "width:1000px;height:800px";

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** `before` runs in the same frame, but ahead of any callback that `change` asks for. */
async function timeFrame({ before, change }) {
  const begun = new Promise(requestAnimationFrame).then(async () => {
    const start = performance.now();
    await before?.();
    return start;
  });
  const asked = performance.now();
  change?.();
  const spent = performance.now() - asked;
  const start = await begun;
  await nextTask();
  return spent + performance.now() - start;
}

/** Each takes the grid, puts it in its library's own form untimed, and returns the timed part. */
const PAINTERS = {
  fairheat: (grid) => () => mount(host, grid, { title: "Hills" }),
  plotly({ width, height, values }) {
    const z = Array.from({ length: height }, (_, y) => values.subarray(y * width, (y + 1) * width));
    const trace = { type: "heatmap", z, zsmooth: "fast", colorscale: "Viridis" };
    const layout = { ...size, title: { text: "Hills" }, yaxis: { autorange: "reversed" } };
    return () => window.Plotly.newPlot(host, [trace], layout);
  },
  plot({ width, height, values }) {
    const marks = [Plot.raster(values, { width, height, imageRendering: "pixelated" })];
    const color = { scheme: "viridis", legend: true };
    return () => host.append(Plot.plot({ ...size, y: { reverse: true }, color, marks }));
  },
};

export function firstPaint(library, side) {
  return timeFrame({ before: PAINTERS[library](smoothField(side)) });
}

/** Mounts a grid, and returns a function that makes the next change of some kind and times it. */
export function changes(kind, side, Kind) {
  const grids = [smoothField(side, Kind), kind === "update" && smoothField(side, Kind, 7)];
  const view = mount(host, grids[0], { title: "Hills" });
  const square = (start, count) => ({
    columns: [start, start + count],
    rows: [start, start + count],
  });
  const steps = {
    update: (step) => view.update(grids[step % 2]),
    // Nearly all of the grid stays in view, which is the most work.
    pan: (step) => view.zoom(square((step * 8) % 256, side - 256)),
    zoom: (step) => view.zoom(square(0, Math.round(side * 0.97 ** (step % 24)))),
  };
  let step = 0;
  return () => timeFrame({ change: () => steps[kind](++step) });
}
