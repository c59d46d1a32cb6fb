import { VIEW_MESSAGES } from "./view-messages.ts";

/** Every fixed phrase. A name in braces stands for a value that is filled in. */
export const MESSAGES = {
  noData: "No data",
  total: "Total",
  mean: "Mean",
  blank: "(blank)",
  quarter: "Q{number}",
  week: "Week {number}",
  weekOf: "Week of {date}",

  // A legend's keys.
  low: "Low",
  high: "High",
  under: "Under",
  over: "Over",
  more: "{count} more",

  // A legend's title, by the statistic of the grid's measure.
  count: "Count",
  sum: "Sum",
  median: "Median",
  min: "Minimum",
  max: "Maximum",
  first: "First",
  last: "Last",
  zscore: "Z-score",
  share: "Share",
  correlation: "Correlation",
  difference: "Difference",
  statisticOf: "{statistic} of {field}",

  // The scales' names, and the note under a legend's title.
  linear: "linear",
  log: "log",
  sqrt: "square root",
  quantile: "quantile",
  modulo: "modulo",
  reverseLog: "reverse log",
  midpoint: "midpoint",
  split: "split",
  symlog: "symlog",
  diverging: "diverging",
  threshold: "threshold",
  equalize: "equalised",
  naturalBreaks: "natural breaks",
  custom: "custom",
  scale: "{scale} scale",
  scalePerRow: "{scale} scale per row",
  scalePerColumn: "{scale} scale per column",
  perRow: "scaled per row",
  perColumn: "scaled per column",

  // What a screen reader says of the picture.
  oneRow: "1 row",
  rows: "{count} rows",
  oneColumn: "1 column",
  columns: "{count} columns",
  describeScale: "Heatmap of {rows} by {columns}, on a {scale} colour scale.",
  describePerRow: "Heatmap of {rows} by {columns}, with a {scale} colour scale for each row.",
  describePerColumn: "Heatmap of {rows} by {columns}, with a {scale} colour scale for each column.",
  describeCategories: "Heatmap of {rows} by {columns}, coloured by category: {categories}.",
  describeEmpty: "Heatmap of {rows} by {columns}, with no data.",
  describePanels: "{count} panels.",
  describeValues: "Values run from {from} to {to}.",

  ...VIEW_MESSAGES,
};

/** Words for the fixed phrases. A name in braces stands for a value that is filled in. */
export type Messages = Record<keyof typeof MESSAGES, string>;
