import type { Locale } from "../text/locale.ts";
import type { Format } from "../text/number-format.ts";
import type { PreparedHeatmap } from "./heatmap.ts";

/** What a screen reader says of the picture. */
export function describe(heatmap: PreparedHeatmap): string {
  const { grid, options, colored, format, hasData, locale } = heatmap;
  if (options.description !== undefined) return options.description;
  const { say, exact } = locale;
  const size = {
    rows: say(grid.height === 1 ? "oneRow" : "rows", { count: exact(grid.height) }),
    columns: say(grid.width === 1 ? "oneColumn" : "columns", { count: exact(grid.width) }),
  };
  if (!hasData) return say("describeEmpty", size);
  const { min, max } = colored.range;
  const [from, to] = min <= max ? locale.tickLabels([min, max], format ?? sixDigits(locale)) : [];
  const values = from === undefined ? "" : say("describeValues", { from, to });
  return colored.coloring.rule.describe(locale, size, values);
}

function sixDigits(locale: Locale): Format {
  const finer = (extra: number) => (value: number) => locale.brief(value, 6 + extra);
  return Object.assign(finer(0), { finer });
}
