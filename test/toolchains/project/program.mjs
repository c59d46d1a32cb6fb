// Usage: node program.mjs png | node | pdf | html | csv | fonts FILE
import { readGrid, toPDF, toPNG } from "fairheat/node";
import { toPNG as toPortablePNG } from "fairheat/png";
import figure from "./figure.cjs";
// The command's HTML page has no entry of its own.
import { toHTML } from "./node_modules/fairheat/dist/node/to-html.js";

const { grid, options } = figure;
const HEADING = { title: "一一一", width: 500, height: 200, pixelRatio: 2, legend: false };
const JOBS = {
  png: () => toPortablePNG(grid, options),
  node: () => toPNG(grid, options),
  pdf: () => toPDF(grid, options),
  html: () => toHTML(grid, options),
  csv: async () => (await readGrid(Buffer.from('city,a\n"Oslo, ""NO""",1\n'))).rowLabels[0],
  fonts: () => toPNG([[1]], { ...HEADING, fonts: [process.argv[3]] }),
};

JOBS[process.argv[2]]().then(
  (file) => process.stdout.write(file),
  (error) => process.stdout.write(`${error.code}: ${error.message}`),
);
