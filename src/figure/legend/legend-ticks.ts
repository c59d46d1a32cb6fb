import type { Scale } from "../../scale/scale.ts";
import type { Span } from "../axis/bands.ts";
import type { Heatmap } from "../heatmap.ts";
import { type LegendKey, shareOfValue } from "./legend-key.ts";
import { brief, exact, type Format, tickLabels } from "../../text/number-format.ts";
import { curvedTicks, evenTicks } from "../axis/ticks.ts";

/** A label for a place along the bar, from 0 to 1. */
export interface LegendTick {
  share: number;
  label: string;
  /** Whether it names a whole segment, not a point. */
  isRange?: boolean;
}

const EVEN = ["linear", "diverging", "modulo"];
const LOG_LIKE = ["log", "symlog"];

/** About `count` labels for the bar, the most wanted first, all read from the scale's own edges. */
export function legendTicks(
  { fitted, format }: Heatmap,
  key: LegendKey,
  count: number,
): LegendTick[] {
  const { scale } = fitted;
  if (fitted.per)
    return [
      { share: 0, label: "Low" },
      { share: 1, label: "High" },
    ];
  if (key.levels.length === 1) {
    const [label] = labelsFor([scale.domain[0]], key, format);
    return [{ share: 0.5, label, isRange: true }];
  }
  if (!key.isClassed) return continuousTicks(scale, key, count, format);
  const ticks = key.isWhole ? wholeRanges(scale, key, format) : classEdges(scale, key, format);
  return [ticks[0], ...ticks.slice(1).slice(-1), ...ticks.slice(1, -1)];
}

function continuousTicks(
  scale: Scale,
  key: LegendKey,
  count: number,
  format?: Format,
): LegendTick[] {
  const [lo, hi] = scale.domain;
  const share = (value: number): number => (value === hi ? 1 : shareOfValue(key, scale, value));
  const value = (position: number): number => {
    const level = Math.min(scale.levels - 1, Math.floor(position * scale.levels));
    const { from, to } = scale.bucket(level);
    const within = position * scale.levels - level;
    return from * (1 - within) + to * within;
  };
  const { center, at } = scale.toJSON();
  const anchors = [center, at].filter((anchor) => typeof anchor === "number");
  const inner = EVEN.includes(scale.type)
    ? [...anchors, ...evenTicks([lo, hi], count)]
    : curvedTicks(
        { domain: [lo, hi], share, value },
        count,
        LOG_LIKE.includes(scale.type),
        anchors,
      );
  const usable = inner.filter(
    (tick) => tick > lo && tick < hi && (!key.isWhole || Number.isInteger(tick)),
  );
  // The end of a modulo scale's period has the colour of its start.
  const top = scale.type !== "modulo" ? [hi] : key.isWhole ? [hi - 1] : [];
  const wanted = [...new Set([lo, ...top, ...usable])];
  const ordered = wanted.toSorted((a, b) => a - b);
  const labels = labelsFor(ordered, key, format);
  return wanted.map((tick) => ({ share: share(tick), label: labels[ordered.indexOf(tick)] }));
}

/** Labels such as "10–19", one beside each segment. */
function wholeRanges(scale: Scale, key: LegendKey, format: Format = exact): LegendTick[] {
  const { levels } = key;
  const isEndless = scale.type === "threshold";
  return levels.map((level, i) => {
    const first = level === 0 ? scale.domain[0] : Math.ceil(scale.edges[level - 1]);
    const last =
      level === scale.levels - 1 && scale.type !== "modulo"
        ? scale.domain[1]
        : Math.ceil(scale.bucket(level).to) - 1;
    const dash = first < 0 ? " to " : "–";
    let label =
      first === last ? format(first) : first > last ? "" : format(first) + dash + format(last);
    if (i === 0 && (key.isOpen[0] || isEndless)) label = `≤ ${format(last)}`;
    if (i === levels.length - 1 && (key.isOpen[1] || isEndless)) label = `≥ ${format(first)}`;
    return { share: (i + 0.5) / levels.length, label, isRange: true };
  });
}

/** Labels at the seams between segments. */
function classEdges(scale: Scale, key: LegendKey, format?: Format): LegendTick[] {
  const values = [...key.levels.map((level) => scale.bucket(level).from), scale.domain[1]];
  const labels = labelsFor(values, key, format);
  const ticks = labels.map((label, i) => ({ share: i / key.levels.length, label }));
  if (scale.type === "threshold") return ticks.slice(1, -1);
  return values.at(-1) === values.at(-2) ? ticks.slice(0, -1) : ticks;
}

function labelsFor(ordered: readonly number[], { isOpen }: LegendKey, format?: Format): string[] {
  const labels = format ? ordered.map((value) => format(value)) : tickLabels(ordered);
  if (isOpen[0]) labels[0] = `≤ ${labels[0]}`;
  if (isOpen[1] && labels.length > 1) labels[labels.length - 1] = `≥ ${labels.at(-1)}`;
  return labels;
}

/** The values that a run of levels holds, in words; empty if it holds none that could occur. */
export function levelsLabel({ fitted, format, legend }: Heatmap, [start, end]: Span): string {
  if (fitted.per) return "";
  const buckets = Array.from({ length: end - start }, (_, i) => fitted.scale.bucket(start + i));
  const isWhole = legend?.key.isWhole;
  const values = buckets.flatMap(({ from, to, integers = [] }) =>
    isWhole ? integers : [from, to],
  );
  const ends = [...new Set([...values.slice(0, 1), ...values.slice(-1)])];
  const say = format ?? (isWhole ? exact : undefined);
  return (say ? ends.map((value) => say(value)) : tickLabels(ends)).join(" to ");
}

/** The text beside the swatch of a special case. */
export function swatchLabel(
  { fitted, format = (value) => brief(value, 6) }: Heatmap,
  special: string,
): string {
  const [lo, hi] = fitted.scale.domain;
  if (special === "missing") return "No data";
  if (special === "zero") return format(0);
  if (special === "under") return fitted.per ? "Under" : `< ${format(lo)}`;
  return fitted.per ? "Over" : `> ${format(hi)}`;
}
