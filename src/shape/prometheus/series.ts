import type { Grid } from "../../grid/grid.ts";
import type { Series } from "./reply.ts";
import type { Steps } from "./steps.ts";

/** A row for each series, named by the labels that tell it from the others. */
export function seriesRows(all: readonly Series[], steps: Steps): Omit<Grid, "width"> {
  const values = steps.emptyRows(all.length);
  for (const [row, { samples }] of all.entries()) {
    for (const [time, value] of samples) values[steps.cellAt(row, time)] = value;
  }
  const names = [...new Set(all.flatMap(({ labels }) => Object.keys(labels)))];
  const differs = (name: string): boolean =>
    all.some(({ labels }) => labels[name] !== all[0].labels[name]);
  const shown = all.length === 1 ? names : names.filter(differs);
  const write = (part: (name: string, text: string) => string): string[] =>
    all.map(({ labels }) =>
      shown.flatMap((name) => (labels[name] ? part(name, labels[name]) : [])).join(" "),
    );
  const short = write((_, text) => text);
  const isClear = new Set(short).size === all.length;
  const title = shown.filter((name) => name !== "__name__").join(", ");
  return {
    height: all.length,
    values,
    rowLabels: isClear ? short : write((name, text) => `${name}=${text}`),
    ...(isClear && title !== "" && { yAxis: { title } }),
  };
}
