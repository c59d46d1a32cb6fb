// What the browser tests use from inside the page.
import * as fairheat from "../../src/index.ts";
import { link, mount } from "../../src/dom/index.ts";

const frame = () => new Promise(requestAnimationFrame);
const events = [];
const views = [];

/** Bare, with each value as its level, in the red channel. */
const PLAIN = { bare: true, scale: { domain: [0, 256] }, palette: "channel-red" };
const counting = (width = 10, height = 5) => ({
  width,
  height,
  values: Float64Array.from({ length: width * height }, (_, i) => i),
});

/** A grid with labels "r0", "r1"… and "c0", "c1"…, whose values are their rows. */
const table = (width = 5, height = 200) => ({
  width,
  height,
  values: Float64Array.from({ length: width * height }, (_, i) => Math.floor(i / width)),
  rowLabels: Array.from({ length: height }, (_, row) => `r${row}`),
  columnLabels: Array.from({ length: width }, (_, column) => `c${column}`),
});

/** The texts that the next frame paints after `change`, with their places in device pixels. */
async function written(change) {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  const texts = [];
  prototype.fillText = function (text, x, y) {
    const { e, f } = this.getTransform();
    texts.push({ text, x: x + e, y: y + f });
    fillText.call(this, text, x, y);
  };
  await painted(change());
  prototype.fillText = fillText;
  return texts;
}

function display(options = {}, grid = counting()) {
  const view = mount(document.querySelector("#box"), grid, { ...PLAIN, ...options });
  for (const name of ["hover", "click", "brush", "zoom", "cursor", "colorRange", "loading"])
    view.on(name, (detail) => events.push([name, detail]));
  views.push(view);
  return (window.view = view);
}

function pixels() {
  const canvas = document.querySelector("canvas");
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  copy.drawImage(canvas, 0, 0);
  return copy.getImageData(0, 0, canvas.width, canvas.height);
}

/** The distinct levels on the canvas, in reading order. */
const levels = () => [...new Set(pixels().data.filter((_, i) => i % 4 === 0))];

/** An observer reports in one frame, and the view paints in the next. */
const painted = () => frame().then(frame).then(frame);

Object.assign(window, {
  fairheat,
  mount,
  link,
  events,
  views,
  PLAIN,
  counting,
  table,
  written,
  display,
  pixels,
  levels,
  painted,
});
