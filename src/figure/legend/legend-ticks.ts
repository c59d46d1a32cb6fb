import type { Span } from "../axis/bands.ts";
import type { ColorBar } from "./color-bar.ts";
import { roundValues, shareOnBar } from "./round-values.ts";

/** A label for a place along the bar, from 0 to 1. */
export interface LegendTick {
  share: number;
  label: string;
  /** A "range" labels a whole segment. A "joint" is where the two parts of a split scale meet. */
  kind?: "range" | "joint";
}

/** A tick whose label is yet to be written. */
interface TickValue extends Omit<LegendTick, "label"> {
  value: number;
}

/**
 * About `count` labels for the bar. The most important come first, since those that do not fit are
 * dropped.
 */
export function legendTicks(bar: ColorBar, count: number): LegendTick[] {
  const { ends, names, levels, scale } = bar;
  if (bar.ticks) return ownTicks(bar);
  if (names) {
    const middle = (segment: number): number => (segment + 0.5) / levels.length;
    return levels.flatMap((level, i) =>
      level in names ? { share: middle(i), label: names[level], kind: "range" as const } : [],
    );
  }
  if (ends) {
    return [
      { share: 0, label: ends.low },
      { share: 1, label: ends.high },
    ];
  }
  if (!bar.isClassed) return continuousTicks(bar, count);
  const [lo, hi] = scale.domain;
  if (lo === hi) {
    // Values beyond it have swatches of their own, unless they share its colour.
    const isOpen = [bar.isOpen[0] && levels[0] === 0, false] as const;
    return labelled({ ...bar, isOpen }, [{ value: lo, share: 0.5, kind: "range" }]);
  }
  const ticks = (bar.isWhole && wholeRanges(bar)) || classEdges(bar);
  // The two ends come first.
  return [...ticks.slice(0, 1), ...ticks.slice(1).slice(-1), ...ticks.slice(1, -1)];
}

function ownTicks(bar: ColorBar): LegendTick[] {
  const { scale, traits, levels, isClassed } = bar;
  const [lo, hi] = scale.domain;
  const ticks = bar
    .ticks!.map((tick) => (typeof tick === "number" ? { at: tick, label: undefined } : tick))
    .filter(({ at }) => traits.isUnbounded || (at >= lo && at <= hi));
  const shareOf = (value: number): number => {
    // A tick at the start of a class goes on the boundary, and not in the middle of that class.
    const startsClass = isClassed && !bar.isWhole && scale.bucket(scale(value)).from === value;
    return shareOnBar(bar, value) - (startsClass && value !== hi ? 0.5 / levels.length : 0);
  };
  const labelOf = labelsFor(
    bar,
    ticks.filter(({ label }) => label === undefined).map(({ at }) => at),
  );
  return ticks.map(({ at, label = labelOf(at) }) => ({ share: shareOf(at), label }));
}

function continuousTicks(bar: ColorBar, count: number): LegendTick[] {
  const { format, traits } = bar;
  let values = roundValues(bar, count);
  // If the caller's format gives two ticks the same label, try fewer ticks before adding digits to
  // it.
  for (let fewer = count / 2; format && fewer >= 2 && repeats(values.map(format)); fewer /= 2) {
    const coarse = roundValues(bar, fewer);
    if (coarse.length > 2 && !repeats(coarse.map(format))) values = coarse;
  }
  return labelled(
    bar,
    values.map((value) => ({
      value,
      share: shareOnBar(bar, value),
      kind: value === traits.joint ? "joint" : undefined,
    })),
  );
}

/** Labels such as "10–19", one beside each segment, unless the format cannot tell their ends apart. */
function wholeRanges(bar: ColorBar): LegendTick[] | undefined {
  const { scale, levels, isOpen, isZeroApart, format, locale } = bar;
  const { isCyclic, isUnbounded } = bar.traits;
  const write = format ?? locale.exact;
  const ranges = levels.map((level) => {
    const first = level === 0 ? scale.domain[0] : Math.ceil(scale.edges[level - 1]);
    const isLast = level === scale.levels - 1 && !isCyclic;
    const last = isLast ? scale.domain[1] : Math.ceil(scale.edges[level] ?? scale.domain[1]) - 1;
    return isZeroApart ? [first || 1, last || -1] : [first + 0, last + 0];
  });
  if (repeats([...new Set(ranges.flat())].map((end) => write(end)))) return undefined;
  return ranges.map(([first, last], i) => {
    const [from, to] = [write(first), write(last)];
    const span = first < 0 ? locale.say("fromTo", { from, to }) : `${from}–${to}`;
    let label = first === last ? from : first > last ? "" : span;
    if ((i === 0 && isOpen[0]) || (levels[i] === 0 && isUnbounded)) label = `≤ ${to}`;
    if (i === levels.length - 1 && (isOpen[1] || isUnbounded)) label = `≥ ${from}`;
    return { share: (i + 0.5) / levels.length, label, kind: "range" };
  });
}

/** Labels at the boundaries between segments. */
function classEdges(bar: ColorBar): LegendTick[] {
  const { scale, levels, traits } = bar;
  const values = [...levels.map((level) => scale.bucket(level).from), scale.domain[1]];
  const seams = values.map((value, i) => ({ value, share: i / levels.length }));
  return labelled(bar, traits.isUnbounded ? seams.slice(levels[0] === 0 ? 1 : 0, -1) : seams);
}

/**
 * Writes the ticks' labels. A tick is dropped if its label repeats another, or that of the swatch
 * for 0.
 */
function labelled(bar: ColorBar, ticks: readonly TickValue[]): LegendTick[] {
  const { isOpen, isZeroApart } = bar;
  const [lo, hi] = bar.scale.domain;
  const values = ticks.map(({ value }) => value);
  const labelOf = labelsFor(bar, isZeroApart ? [0, ...values] : values);
  const said = new Set(isZeroApart ? [labelOf(0)] : []);
  return ticks.flatMap(({ value, ...tick }) => {
    const bound = value === lo && isOpen[0] ? "≤ " : value === hi && isOpen[1] ? "≥ " : "";
    if (said.has(labelOf(value))) return [];
    said.add(labelOf(value));
    return { ...tick, label: bound + labelOf(value) };
  });
}

/** Gives the label of each of some values, with as many digits as tell them apart. */
function labelsFor(
  { format, locale }: ColorBar,
  values: readonly number[],
): (value: number) => string {
  const ordered = [...new Set(values)].sort((a, b) => a - b);
  const labels = format ? locale.tickLabels(ordered, format) : locale.evenLabels(ordered);
  return (value) => labels[ordered.indexOf(value)];
}

function repeats(labels: readonly string[]): boolean {
  return new Set(labels).size < labels.length;
}

/** The values that a run of levels holds, in words; empty if it holds none that could occur. */
export function levelsLabel(bar: ColorBar, [start, end]: Span): string {
  const { scale, isWhole, format, locale } = bar;
  if (bar.ends) return "";
  const buckets = Array.from({ length: end - start }, (_, i) => scale.bucket(start + i));
  const values = buckets.flatMap(({ from, to, integers = [] }) =>
    isWhole ? integers : [from, to],
  );
  const ends = [...new Set([...values.slice(0, 1), ...values.slice(-1)])];
  const [from = "", to] = locale.tickLabels(ends, format ?? (isWhole ? locale.exact : undefined));
  return to === undefined ? from : locale.say("fromTo", { from, to });
}
