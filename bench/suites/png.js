import { createCanvas } from "@napi-rs/canvas";
import { rgb } from "d3-color";
import { scaleLinear } from "d3-scale";
import { interpolateViridis } from "d3-scale-chromatic";
import * as echarts from "echarts";
import sharp from "sharp";
import { toPNG } from "../../dist/node/index.js";
import { checkColors, decode, probes } from "../agreement.js";
import { extent } from "../d3-peer.js";
import { smoothField } from "../data.js";

export const title = "Writing a PNG on a server";

const VIRIDIS = Array.from({ length: 256 }, (_, level) => interpolateViridis(level / 255));
const [WIDTH, HEIGHT] = [1000, 800];

export function* cases() {
  const large = smoothField(2048);
  yield {
    name: "bare PNG, 2048² cells",
    ours: () => toPNG(large, { bare: true }),
    peer: { name: "d3, a table, sharp", run: () => withSharp(large) },
    agree: samePixels,
    faster: 8,
    rounds: 11,
  };

  const small = smoothField(256);
  const triples = Array.from(small.values, (value, i) => [i % 256, Math.floor(i / 256), value]);
  yield {
    name: "1000 × 800 PNG figure, 256² cells",
    ours: () => toPNG(small, { width: WIDTH, height: HEIGHT, title: "Hills" }),
    peer: { name: "ECharts", run: () => withECharts(small, triples) },
    async agree(...files) {
      for (const file of files) checkColors(small, probes(await decode(file)));
      return `same colours; ${sizes(...files)}`;
    },
    faster: 10,
    rounds: 11,
  };
}

const TABLE = Uint32Array.from(VIRIDIS, (css) => {
  const { r, g, b } = rgb(css);
  return r | (g << 8) | (b << 16) | (255 << 24);
});

function withSharp({ width, height, values }) {
  const scale = scaleLinear(extent(values), [0, 256]);
  const pixels = new Uint32Array(values.length);
  for (let i = 0; i < values.length; i++) pixels[i] = TABLE[Math.min(255, scale(values[i])) | 0];
  const raw = { width, height, channels: 4 };
  return sharp(new Uint8Array(pixels.buffer), { raw }).png().toBuffer();
}

// With its clock stopped, ECharts paints in one go and not in slices with pauses between them.
echarts.setPlatformAPI({ createCanvas: () => createCanvas(1, 1), getTime: () => 0 });

function withECharts({ width, values }, data) {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const chart = echarts.init(canvas);
  const [min, max] = extent(values);
  const axis = { type: "category", data: Array.from({ length: width }, (_, i) => i) };
  chart.setOption({
    animation: false,
    backgroundColor: "white",
    title: { text: "Hills" },
    grid: { left: 60, right: 100, top: 60, bottom: 40 },
    xAxis: axis,
    yAxis: { ...axis, inverse: true },
    visualMap: { min, max, right: 10, top: "center", inRange: { color: VIRIDIS } },
    series: [{ type: "heatmap", data, progressive: 0, silent: true, emphasis: { disabled: true } }],
  });
  const file = canvas.toBuffer("image/png");
  chart.dispose();
  return file;
}

function sizes(...files) {
  return files.map((file) => `${Math.round(file.length / 1000)} kB`).join(" against ");
}

async function samePixels(ours, theirs) {
  const [a, b] = await Promise.all([ours, theirs].map(decode));
  if (!a.data.equals(b.data)) throw new Error("The pixels differ.");
  if (ours.length > theirs.length) throw new Error(`Our file is larger: ${sizes(ours, theirs)}.`);
  return `same pixels; ${sizes(ours, theirs)}`;
}
