// The browser's half of suites/browser.js. Each timed function gives milliseconds of main-thread
// time, from the start of a frame until the browser has rendered that frame.
import * as Plot from "@observablehq/plot";
import { mount } from "../dist/dom/index.js";
import { smoothField } from "./data.js";

const size = { width: 1000, height: 800 };

/** Hosts lie on one another, so that each is in view. */
function addHost() {
  const host = document.body.appendChild(document.createElement("div"));
  host.style.cssText = "position:absolute;top:8px;width:1000px;height:800px";
  return host;
}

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

/** Each takes an element and the grid, puts that in its library's own form untimed, and returns the timed part. */
const PAINTERS = {
  fairheat: (host, grid) => () => mount(host, grid, { title: "Hills" }),
  plotly(host, { width, height, values }) {
    const z = Array.from({ length: height }, (_, y) => values.subarray(y * width, (y + 1) * width));
    const trace = { type: "heatmap", z, zsmooth: "fast", colorscale: "Viridis" };
    const layout = { ...size, title: { text: "Hills" }, yaxis: { autorange: "reversed" } };
    return () => window.Plotly.newPlot(host, [trace], layout);
  },
  plot(host, { width, height, values }) {
    const marks = [Plot.raster(values, { width, height, imageRendering: "pixelated" })];
    const color = { scheme: "viridis", legend: true };
    return () => host.append(Plot.plot({ ...size, y: { reverse: true }, color, marks }));
  },
};

export function firstPaint(library, side) {
  return timeFrame({ before: PAINTERS[library](addHost(), smoothField(side)) });
}

/** Mounts a grid, and returns a function that makes the next change of some kind and times it. */
export async function changes(kind, side, Kind) {
  const grids = [smoothField(side, Kind), kind === "update" && smoothField(side, Kind, 7)];
  const view = mount(addHost(), grids[0], { title: "Hills" });
  const square = (start, count) => ({
    columns: [start, start + count],
    rows: [start, start + count],
  });
  const steps = {
    update: (step) => view.update(grids[step % 2]),
    // Nearly all of the grid stays in view, which is the most work.
    pan: (step) => view.zoom(square((step * 8) % (side / 16), side - side / 16)),
    zoom: (step) => view.zoom(square(0, Math.round(side * 0.97 ** (step % 24)))),
  };
  // A moment passes before anyone touches a page, and the view uses it.
  await new Promise((resolve) => setTimeout(resolve, side / 8));
  let step = 0;
  return () => timeFrame({ change: () => steps[kind](++step) });
}

/**
 * Mounts a table of 90 columns that scrolls, and returns a function that scrolls it on and times the
 * frame. Every eighth move is a jump, as by the scroll bar, to rows that have never been painted.
 */
export function scrolls(height) {
  const width = 90;
  const grid = {
    width,
    height,
    values: Float64Array.from({ length: width * height }, (_, i) => (i * 7919) % 1000),
    rowLabels: Array.from(
      { length: height },
      (_, row) => `service-${String(row).padStart(6, "0")}`,
    ),
    columnLabels: Array.from({ length: width }, (_, column) => `Day ${column + 1}`),
  };
  const host = addHost();
  mount(host, grid, { title: "Errors", scroll: true, xAxis: { position: "top" } });
  const box = host.querySelector(".fairheat-scroller");
  const range = box.scrollHeight - box.clientHeight;
  let step = 0;
  const change = () =>
    (box.scrollTop = (box.scrollTop + (++step % 8 ? 37 : range * 0.382)) % range);
  // The scroll event comes before the frame's callbacks, so its handler is timed on its own.
  let handled = 0;
  host.addEventListener("scroll", () => (handled = -performance.now()), { capture: true });
  box.addEventListener("scroll", () => (handled += performance.now()));
  return async () => (await timeFrame({ change })) + handled;
}

/** Times some appends into a window that is not yet full, and the frame that shows them. */
export async function appends(count) {
  const column = Float64Array.from({ length: 100 }, (_, row) => row);
  const view = mount(addHost(), { width: 1, height: column.length, values: column });
  const ms = await timeFrame({
    change() {
      for (let i = 0; i < count; i++) view.append(column, { window: 10_000 });
    },
  });
  view.destroy();
  return ms;
}
