// Figures from two libraries differ in their margins and text. So each is held to the data itself:
// find its plot, and compare its colours at a lattice of points with what viridis should give.
import { rgb } from "d3-color";
import { interpolateViridis } from "d3-scale-chromatic";
import sharp from "sharp";
import { extent } from "./d3-peer.js";

const POINTS = 16;
/** The mean error per channel that the field's noise, and the ways of reducing it, can explain. */
const MOST_ERROR = 8;

export async function decode(file) {
  const { data, info } = await sharp(file)
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** The colours at a lattice over the plot, which is the colourful area about the picture's middle. */
export function probes({ data, width, height }) {
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  const isColorful = (color) => Math.max(...color) - Math.min(...color) > 30;
  const reach = (dx, dy) => {
    let [x, y] = [width >> 1, height >> 1];
    while (isColorful(at(x + dx, y + dy))) [x, y] = [x + dx, y + dy];
    return dx ? x : y;
  };
  const [left, right, top, bottom] = [reach(-1, 0), reach(1, 0), reach(0, -1), reach(0, 1)];
  return lattice((u, v) =>
    at(Math.round(left + u * (right - left)), Math.round(top + v * (bottom - top))),
  );
}

export function checkColors({ width, height, values }, colors) {
  const [min, max] = extent(values);
  const expected = lattice((u, v) => {
    const value = values[Math.floor(v * height) * width + Math.floor(u * width)];
    const { r, g, b } = rgb(interpolateViridis((value - min) / (max - min)));
    return [r, g, b];
  }).flat();
  const errors = colors.flat().map((channel, i) => Math.abs(channel - expected[i]));
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  if (!(mean <= MOST_ERROR)) throw new Error(`The colours are off by ${mean} on average.`);
}

function lattice(visit) {
  const shares = Array.from({ length: POINTS }, (_, i) => (i + 0.5) / POINTS);
  return shares.flatMap((v) => shares.map((u) => visit(u, v)));
}
