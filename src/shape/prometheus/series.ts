import type { Series } from "./reply.ts";
import type { SampleTimes, SeriesRows } from "./sample-times.ts";

/** A row for each series, named by the labels that tell it from the others. */
export function seriesRows(all: readonly Series[], times: SampleTimes): SeriesRows {
  const values = times.emptyRows(all.length);
  for (const [row, { samples }] of all.entries()) {
    for (const [time, value] of samples) values[times.cellAt(row, time)] = value;
  }
  const names = namesThatDiffer(all);
  const ranks = new Map(names.map((name, rank) => [name, rank]));
  const shown = all.map(({ labels }) =>
    Object.entries(labels)
      .filter(([name, text]) => text !== "" && ranks.has(name))
      .sort(([a], [b]) => ranks.get(a)! - ranks.get(b)!),
  );
  const short = shown.map((labels) => labels.map(([, text]) => text).join(" "));
  const isClear = new Set(short).size === all.length;
  const title = names.filter((name) => name !== "__name__").join(", ");
  return {
    height: all.length,
    values,
    rowLabels: isClear
      ? short
      : shown.map((labels) => labels.map((pair) => pair.join("=")).join(" ")),
    ...(isClear && title !== "" && { yAxis: { title } }),
  };
}

/** The names of the labels that not every series has alike, as they first appear. A lone series keeps all. */
function namesThatDiffer(all: readonly Series[]): string[] {
  const agreeing = new Map<string, number>();
  for (const { labels } of all) {
    for (const [name, text] of Object.entries(labels)) {
      agreeing.set(name, (agreeing.get(name) ?? 0) + Number(text === all[0].labels[name]));
    }
  }
  return [...agreeing.keys()].filter(
    (name) => all.length === 1 || agreeing.get(name)! < all.length,
  );
}
