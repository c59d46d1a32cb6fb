import type { Rgba } from "../../color/rgba.ts";
import type { ColoredGrid } from "../../colormap/colored-grid.ts";
import { codeOf, isCount } from "../../colormap/coloring.ts";
import type { Locale } from "../../text/locale.ts";
import type { LegendOptions } from "../options.ts";
import { type ColorBar, colorBar, isKeyed, type KeySubject } from "./color-bar.ts";

/** All that a legend says, whatever its size. */
export interface LegendPlan extends LegendOptions {
  locale: Locale;
  /**
   * The cells' levels. It exists even for categories, which are shown as a list and not as a bar.
   */
  bar: ColorBar;
  /** The key of the cells, and then those of other things, such as tracks. */
  sections: readonly LegendSection[];
}

/** One key: a heading over a bar, swatches, or both. */
export interface LegendSection {
  title?: string;
  /** Names the scale, if a reader could not tell it from the ticks. */
  note?: string;
  bar?: ColorBar;
  entries: readonly KeyEntry[];
}

export interface KeyEntry {
  label: string;
  color: Rgba;
  /** If it is one of the cells' categories, its index among them. */
  segment?: number;
  /**
   * In a key of sizes, the mark to show: its area as a share of a full-sized mark's, and whether it
   * is a circle.
   */
  glyph?: { area: number; isRound: boolean };
}

/**
 * Decides what the legend says, or gives undefined if the picture has none. `othersFor` is given
 * the legend's title, and gives the keys that follow the cells' own.
 */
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

/**
 * The swatches for missing, zero, under and over cells. A legend that is painted alone has one for
 * each colour that was given, whether or not any cell has it.
 */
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
    if (apart.includes(special)) {
      const key = { label: labels[special], color: colors[codeOf(scale, special)] };
      return isAlone || isKeyed(subject, special) ? key : [];
    }
    // A bar normally marks values beyond it with ≤ or ≥ at its ends. A bar of a single value has no
    // ends, so they get swatches.
    const level = special === "under" ? 0 : scale.levels - 1;
    const isLost = special !== "zero" && lo === hi && !bar.levels.includes(level);
    return isLost && isKeyed(subject, special)
      ? { label: labels[special], color: colors[level] }
      : [];
  });

  if (!hasHoles && !isKeyed(subject, "missing") && !(isAlone && apart.includes("missing")))
    return keys;
  const missing = { label: locale.say("noData"), color: colors[codeOf(scale, "missing")] };
  if (!isCount(colored.measure)) return [...keys, missing];
  // In a grid of counts, the legend labels empty cells "0". If real zeros have a swatch in another
  // colour, empty cells are "No data".
  const zero = keys.find(({ label }) => label === labels.zero);
  if (!zero) return [{ ...missing, label: labels.zero }, ...keys];
  return zero.color === missing.color ? keys : [...keys, missing];
}
