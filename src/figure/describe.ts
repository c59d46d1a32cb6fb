import type { Locale } from "../text/locale.ts";
import type { Format } from "../text/number-format.ts";
import { asFigure, type PreparedFigure, type PreparedHeatmap } from "./heatmap.ts";

/** The most panels that are described. A listener could not keep more in mind. */
const MOST_SPOKEN = 12;

/** What a screen reader says of the picture. */
export function describe(prepared: PreparedFigure | PreparedHeatmap): string {
  const { options, locale, panels } = asFigure(prepared);
  if (options.description !== undefined) return options.description;
  const spoken = panels.slice(0, MOST_SPOKEN).map((panel) => {
    const [title, text] = [panel.grid.title, describePanel(panel)];
    return title ? locale.say("titled", { title, text }) : text;
  });
  if (panels.length === 1) return spoken[0];
  return [locale.say("describePanels", { count: locale.exact(panels.length) }), ...spoken].join(
    " ",
  );
}

function describePanel({ grid, colored, format, hasData, locale }: PreparedHeatmap): string {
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
