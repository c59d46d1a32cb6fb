import type { ScaleType } from "../../scale/scale.ts";
import type { Locale } from "../../text/locale.ts";
import type { Format } from "../../text/number-format.ts";
import type { PreparedHeatmap } from "../heatmap.ts";

/** A listener could not keep more names than these in mind. */
const MOST_NAMED = 12;

/** What a screen reader says of the picture. */
export function describe({
  grid,
  options,
  fitted,
  format,
  hasData,
  locale,
}: PreparedHeatmap): string {
  if (options.description !== undefined) return options.description;
  const { say, exact } = locale;
  const shape = {
    rows: say(grid.height === 1 ? "oneRow" : "rows", { count: exact(grid.height) }),
    columns: say(grid.width === 1 ? "oneColumn" : "columns", { count: exact(grid.width) }),
  };
  if (!hasData) return say("describeEmpty", shape);
  if (grid.categories) {
    const names = grid.categories.slice(0, MOST_NAMED);
    const rest = grid.categories.length - names.length;
    if (rest > 0) names.push(say("more", { count: exact(rest) }));
    return say("describeCategories", { ...shape, categories: names.join(", ") });
  }
  const { type, per, range } = fitted;
  const blanks = { ...shape, scale: scaleName(locale, type) };
  if (per) return say(per === "row" ? "describePerRow" : "describePerColumn", blanks);
  const sentence = say("describeScale", blanks);
  if (range.min > range.max) return sentence;
  const ends = [range.min, range.max];
  const [from, to] = locale.tickLabels(ends, format ?? sixDigits(locale));
  return `${sentence} ${say("describeValues", { from, to })}`;
}

/** Such as "square root". */
export function scaleName({ say }: Locale, type: ScaleType): string {
  return say(type === "fromD3" ? "custom" : type);
}

function sixDigits(locale: Locale): Format {
  const finer = (extra: number) => (value: number) => locale.brief(value, 6 + extra);
  return Object.assign(finer(0), { finer });
}
