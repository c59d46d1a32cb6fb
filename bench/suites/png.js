import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createCanvas } from "@napi-rs/canvas";
import { rgb } from "d3-color";
import { scaleLinear } from "d3-scale";
import { interpolateViridis } from "d3-scale-chromatic";
import * as echarts from "echarts";
import sharp from "sharp";
import { toPNG } from "../../dist/node/index.js";
import { toPNG as toPortablePNG } from "../../dist/png/index.js";
import { checkColors, decode, probes } from "../agreement.js";
import { extent } from "../d3-peer.js";
import { smoothField } from "../data.js";

export const title = "Writing a PNG on a server";

const VIRIDIS = Array.from({ length: 256 }, (_, level) => interpolateViridis(level / 255));
const WIDTH = 1000;
const HEIGHT = 800;

export async function* cases() {
  yield* besideEncoding();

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

/** The whole job, from values to file, beside sharp doing only the last step of it. */
async function* besideEncoding() {
  const table = {
    width: 24,
    height: 12,
    values: Float64Array.from({ length: 24 * 12 }, (_, i) => (i * i * 7919) % 1000),
    rowLabels: Array.from({ length: 12 }, (_, i) => `Region ${i + 1}`),
    columnLabels: Array.from({ length: 24 }, (_, i) => `W${i + 1}`),
  };
  const options = { width: 1200, height: 630, title: "Weekly sales", cellLabels: true };
  const encode = await encoderOf(await toPNG(table, options));
  for (const [entry, paint] of [
    ["fairheat/node", toPNG],
    ["fairheat/png", toPortablePNG],
  ]) {
    yield {
      name: `1200 × 630 table with cell labels, \`${entry}\``,
      ours: () => paint(table, options),
      peer: { name: "sharp, encoding alone", run: encode },
      agree: (...files) => samePixels(...files, 1.2),
      atMost: 1.5,
      rounds: 201,
    };
  }

  // Only the sizes are compared here, so the example is painted once, by its own program.
  const latency = latencyExample();
  const smallest = await (
    await encoderOf(latency)
  )({ compressionLevel: 9, adaptiveFiltering: true });
  yield {
    name: "the latency example at pixel ratio 2: bytes against sharp at level 9",
    ours: () => latency,
    agree: async (file) =>
      `${await samePixels(file, smallest, 1.2)}, ${(file.length / smallest.length).toFixed(2)}×`,
    rounds: 1,
  };
}

/** A function that has sharp encode a file's pixels, which have no alpha if the file has none. */
async function encoderOf(file) {
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  return (settings) => sharp(data, { raw: info }).png(settings).toBuffer();
}

function latencyExample() {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-bench-"));
  try {
    execFileSync(process.execPath, [
      join(import.meta.dirname, "../../examples/latency.js"),
      folder,
    ]);
    return readFileSync(join(folder, "latency.png"));
  } finally {
    rmSync(folder, { recursive: true });
  }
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

/** Also holds our file to at most `allowance` times the size of theirs. */
async function samePixels(ours, theirs, allowance = 1) {
  const [a, b] = await Promise.all([ours, theirs].map(decode));
  if (!a.data.equals(b.data)) throw new Error("The pixels differ.");
  if (ours.length > theirs.length * allowance)
    throw new Error(`Our file is larger: ${sizes(ours, theirs)}.`);
  return `same pixels; ${sizes(ours, theirs)}`;
}
