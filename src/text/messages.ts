import { VIEW_MESSAGES } from "./view-messages.ts";

/** Every fixed phrase, in English. A name in braces stands for a value that is filled in. */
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

/**
 * Your own words for the fixed phrases of a picture, by name. A name in braces, as in "Week
 * {number}", stands for a value that is filled in. A phrase that is left out stays in English.
 */
export type Messages = Record<
  Exclude<keyof typeof MESSAGES, "equalize" | "naturalBreaks" | "describePanels" | "labelHelp">,
  string
> &
  // Every phrase that is added must be listed above. It is then optional, so that a program that
  // declares all the phrases of an earlier release still compiles.
  Partial<Record<keyof typeof MESSAGES, string>>;
