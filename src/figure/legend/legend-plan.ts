import type { Rgba } from "../../color/rgba.ts";
import type { ColoredGrid } from "../../colormap/colored-grid.ts";
import { codeOf, isCount } from "../../colormap/coloring.ts";
import type { Locale } from "../../text/locale.ts";
import type { LegendOptions } from "../options.ts";
import { type ColorBar, colorBar, isKeyed, type KeySubject } from "./color-bar.ts";

/** All that a legend says, whatever its size. */
export interface LegendPlan extends LegendOptions {
  locale: Locale;
  /** The levels of the cells, whether they are shown as a bar or as a list of categories. */
  bar: ColorBar;
  /** The key of the cells, and then those of other things, such as tracks. */
  sections: readonly LegendSection[];
}

/** One key: a heading over a bar, swatches, or both. */
export interface LegendSection {
  title?: string;
  /** Names a scale that the reader could not take for granted. */
  note?: string;
  bar?: ColorBar;
  entries: readonly KeyEntry[];
}

export interface KeyEntry {
  label: string;
  color: Rgba;
  /** Its place among the cells' levels, if it is one of their categories. */
  segment?: number;
  /** In a key of sizes, its mark: the share of a whole mark's area, and whether it is a circle. */
  glyph?: { area: number; isRound: boolean };
}

/** Undefined if the picture has no legend. `othersFor` gives its other keys, given its title. */
export function planLegend(
  subject: KeySubject,
  option: boolean | LegendOptions = true,
  othersFor: (title?: string) => readonly LegendSection[],
): LegendPlan | undefined {
  const { grids, locale } = subject;
  const options = option === true ? {} : option;
  if (!options || !(grids.some(({ has }) => has("values")) || options.alone)) return undefined;
  const bar = colorBar(subject, options);
  const [shared, ...differing] = new Set(grids.map((grid) => measureTitle(grid, locale)));
  const title = options.title ?? (differing.length === 0 ? shared : undefined);
  const own = colorSection(subject, { ...options, title }, bar);
  return { ...options, title, locale, bar, sections: [own, ...othersFor(title)] };
}

/** The key of some coloured cells. */
export function colorSection(
  subject: KeySubject,
  options: LegendOptions,
  bar = colorBar(subject, options),
): LegendSection {
  const {
    grids: [colored],
    locale,
  } = subject;
  const { rule, colors } = colored.coloring;
  const categories = (rule.names ?? []).map((_, segment) => ({
    label: bar.names![segment] || locale.say("blank"),
    color: colors[segment],
    segment,
  }));
  return {
    title: options.title,
    note: rule.note(locale),
    bar: rule.names || bar.levels.length === 0 ? undefined : bar,
    entries: [...categories, ...specialKeys(subject, bar, Boolean(options.alone))],
  };
}

/** What a grid's values are, such as "Sum of price". */
export function measureTitle(
  { measure = {}, coloring }: ColoredGrid,
  { say }: Locale,
): string | undefined {
  const { field, statistic } = measure;
  if (!statistic || coloring.rule.names) return field;
  return field ? say("statisticOf", { statistic: say(statistic), field }) : say(statistic);
}

/** Keys for the cells that are painted apart. A legend alone has one for each colour that was given. */
function specialKeys(subject: KeySubject, bar: ColorBar, isAlone: boolean): KeyEntry[] {
  const {
    grids: [colored],
    locale,
    format,
    hasHoles,
  } = subject;
  const { rule, colors, apart } = colored.coloring;
  const { scale } = rule;
  const [lo, hi] = scale.domain;
  const write = format ?? ((value: number): string => locale.brief(value, 6));
  const labels = {
    zero: write(0),
    under: `< ${write(lo)}`,
    over: `> ${write(hi)}`,
    ...rule.relativeLabels?.(locale),
  };

  const keys = (["zero", "under", "over"] as const).flatMap((special) => {
    if (!isKeyed(subject, special) && !(isAlone && apart.includes(special))) return [];
    if (apart.includes(special))
      return { label: labels[special], color: colors[codeOf(scale, special)] };
    // A bar of one value has no ends to stand for what lies beyond it.
    const level = special === "under" ? 0 : scale.levels - 1;
    const isLost = special !== "zero" && lo === hi && !bar.levels.includes(level);
    return isLost ? { label: labels[special], color: colors[level] } : [];
  });

  if (!hasHoles && !isKeyed(subject, "missing") && !(isAlone && apart.includes("missing")))
    return keys;
  const missing = { label: locale.say("noData"), color: colors[codeOf(scale, "missing")] };
  if (!isCount(colored.measure)) return [...keys, missing];
  // An empty cell in a grid of counts is keyed "0", unless that key is taken.
  const zero = keys.find(({ label }) => label === labels.zero);
  if (!zero) return [{ ...missing, label: labels.zero }, ...keys];
  return zero.color === missing.color ? keys : [...keys, missing];
}
