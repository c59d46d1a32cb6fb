// Reads PDFs back with poppler (Debian: poppler-utils). Run it with `npm run test:pdf`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { layOut } from "../../dist/figure/figure.js";
import { prepare } from "../../dist/figure/heatmap.js";
import { cluster } from "../../dist/index.js";
import { toPDF, toPNG } from "../../dist/node/index.js";
import { decodePng, differingPixels } from "../pictures.js";

const poppler = (tool, pdf, ...args) => execFileSync(tool, args, { input: pdf, maxBuffer: 1e9 });
const imagesIn = (pdf) => String(poppler("pdfimages", pdf, "-list", "-")).match(/^ +1 .*/gm) ?? [];

/** pdftoppm snaps rectangles to pixels. pdftocairo smooths them, as most viewers do. */
const RASTERIZERS = { pdftoppm: ["-"], pdftocairo: ["-singlefile", "-", "-"] };
const rasterize = (tool, pdf, dpi) =>
  decodePng(poppler(tool, pdf, "-png", "-r", dpi, ...RASTERIZERS[tool]));

const speckled = (width, height, holes) => ({
  width,
  height,
  values: Array.from({ length: width * height }, (_, i) =>
    holes && i % 11 === 5 ? null : (i * i) % 13,
  ),
});

/**
 * The cells here have almost no green, so it comes from the paper. In the other channels, a smoothed edge
 * may show a trace of the cell that runs on beneath it.
 */
const SLACK = [16, 3, 16];

/**
 * The pixels of a raster, within `box` of the PNG, whose colour is no blend of the PNG's colours
 * at and about that place. A seam lets in the paper's colour, so it is such a pixel.
 */
function strays(raster, png, scale, box) {
  let count = 0;
  for (let y = Math.ceil(box.y * scale) + 2; y < (box.y + box.height) * scale - 3; y++) {
    for (let x = Math.ceil(box.x * scale) + 2; x < (box.x + box.width) * scale - 3; x++) {
      for (let channel = 0; channel < 3; channel++) {
        let [least, most] = [255, 0];
        for (let v = Math.floor((y - 1) / scale); v < (y + 2) / scale; v++) {
          for (let u = Math.floor((x - 1) / scale); u < (x + 2) / scale; u++) {
            const value = png.data[4 * (v * png.width + u) + channel];
            [least, most] = [Math.min(least, value), Math.max(most, value)];
          }
        }
        const found = raster.data[4 * (y * raster.width + x) + channel];
        if (found < least - SLACK[channel] || found > most + SLACK[channel]) count++;
      }
    }
  }
  return count;
}

const DARK = { palette: ["#000040", "#600000"], bare: true, width: 201, height: 150 };
const CASES = {
  cells: [speckled(23, 17), DARK],
  "holes, from the bottom up": [speckled(23, 17, true), { ...DARK, origin: "bottom" }],
  "rows one pixel high": [speckled(9, 150), DARK],
  gaps: [speckled(9, 7), { ...DARK, gap: 3 }],
  "an image": [speckled(400, 300), DARK],
};

for (const [name, [grid, options]] of Object.entries(CASES)) {
  test(`${name}: every resolution has the PNG's colours and no seams`, async () => {
    const onPaper = { ...options, missing: "white" };
    const [pdf, png] = [await toPDF(grid, options), decodePng(await toPNG(grid, onPaper))];
    for (let at = 0; at < png.data.length; at += 4)
      if (png.data[at + 3] === 0) png.data.fill(255, at, at + 4);
    assert.equal(imagesIn(pdf).length, name === "an image" ? 1 : 0);
    for (const tool of Object.keys(RASTERIZERS)) {
      for (const dpi of [50, 72, 96, 150, 300]) {
        const box = { x: 0, y: 0, width: png.width, height: png.height };
        assert.equal(
          strays(rasterize(tool, pdf, dpi), png, dpi / 96, box),
          0,
          `${tool} at ${dpi} dpi`,
        );
      }
    }
    const fine = rasterize("pdftoppm", pdf, 480);
    const middles = png.data.map((_, at) => {
      const [x, y] = [(at >> 2) % png.width, Math.floor((at >> 2) / png.width)];
      return fine.data[4 * ((5 * y + 2) * fine.width + 5 * x + 2) + (at & 3)];
    });
    assert.equal(differingPixels({ ...png, data: middles }, png, 1), 0);
  });
}

test("a legend's bar has no seams", async () => {
  const [grid, options] = [
    speckled(23, 17),
    { palette: DARK.palette, legend: { alone: true }, width: 400, height: 60 },
  ];
  const [pdf, png] = [await toPDF(grid, options), decodePng(await toPNG(grid, options))];
  const { box } = layOut(prepare(grid, options)).targets.find(({ kind }) => kind === "legend");
  const middle = { ...box, x: box.x + 20, width: box.width - 40 };
  for (const dpi of [72, 150, 300]) {
    assert.equal(strays(rasterize("pdftocairo", pdf, dpi), png, dpi / 96, middle), 0, `${dpi} dpi`);
  }
});

test("pdftotext finds the labels, with their minus signs and dashes", async () => {
  const grid = cluster({
    width: 2,
    height: 2,
    values: [-40, 2, 7, 35],
    rowLabels: ["HLA-DR (B)", "12:30"],
    columnLabels: ["10–20", "office"],
  });
  const text = String(poppler("pdftotext", await toPDF(grid, { title: "A -> B" }), "-", "-"));
  for (const label of [...grid.rowLabels, ...grid.columnLabels, "−40", "A -> B"]) {
    assert.ok(text.includes(label), `${label} in ${text}`);
  }
});
