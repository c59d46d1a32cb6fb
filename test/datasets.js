import { readFileSync } from "node:fs";

/** Where a file of vega-datasets is. */
export const dataset = (name) =>
  new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url);

export const datasetText = (name) => readFileSync(dataset(name), "utf8");

export const datasetJson = (name) => JSON.parse(datasetText(name));
