import { contrast } from "../../color/contrast.ts";
import { fade, flatten, type Rgba } from "../../color/rgba.ts";
import { tone } from "../../color/theme.ts";
import type { Coloring } from "../../colormap/coloring.ts";
import { roundDown } from "../../numeric/round.ts";
import type { Locale } from "../../text/locale.ts";
import type { Format } from "../../text/number-format.ts";
import { evenTicks } from "../axis/ticks.ts";
import { type Channel, type Channels, LEAST_OPACITY, shareOf } from "../plot/channels.ts";
import type { ResolvedTheme } from "../theme.ts";
import type { LegendSection } from "./legend-plan.ts";

/** How much of the text's colour is mixed into the background, for the marks in a key of sizes. */
const MARK_TONE = 0.45;

/** How the keys of size and opacity are worded and coloured. */
interface KeyStyle {
  /** The title of the cells' own key. */
  title?: string;
  theme: ResolvedTheme;
  coloring: Coloring;
  locale: Locale;
  /** The caller's format for the cells' values. */
  format?: Format;
}

/** The keys for the cells' size and opacity. Each runs from its greatest magnitude down. */
export function channelKeys({ size, opacity, shape }: Channels, style: KeyStyle): LegendSection[] {
  if (!size && !opacity) return [];
  const { theme, coloring } = style;
  const grey = tone(theme, MARK_TONE);
  // Faded greys would look like missing cells, so opacity is shown in the strongest colour of the cells.
  const strength = (color: Rgba): number =>
    contrast(flatten(color, theme.backdrop), theme.backdrop);
  const strongest = coloring.colors
    .subarray(0, coloring.rule.scale.levels)
    .reduce((best, color) => (strength(color) > strength(best) ? color : best));
  const key = (channel: Channel, look: (share: number) => object): LegendSection => ({
    title: channel.extra ?? style.title,
    entries: samplesOf(channel, style).map(({ label, share }) => ({
      label,
      color: grey,
      ...look(share),
    })),
  });
  return [
    size && key(size, (area) => ({ glyph: { area, isRound: shape === "circle" } })),
    opacity &&
      key(opacity, (share) => ({ color: fade(strongest, Math.max(LEAST_OPACITY, share)) })),
  ].filter((section) => section !== undefined);
}

/** A few round magnitudes to show in a key, each with its share of the full size or opacity. */
function samplesOf(
  channel: Channel,
  { locale, format }: KeyStyle,
): { label: string; share: number }[] {
  const { domain, isOpen, isSigned, isWhole, extra } = channel;
  const [lo, hi] = domain;
  const top = isOpen ? hi : (evenTicks(domain, 5).at(-1) ?? hi);
  const lesser = [0.55, 0.22].map((share) => roundDown(lo + (top - lo) * share));
  const values = [...new Set([top, ...lesser])].filter(
    (value) => value > lo && value <= top && (value === top || !isWhole || Number.isInteger(value)),
  );
  const labels = locale.tickLabels(values, extra === undefined ? format : undefined);
  return values.map((value, i) => {
    const magnitude = isSigned ? `±${labels[i]}` : labels[i];
    return {
      label: isOpen && value === hi ? `≥ ${magnitude}` : magnitude,
      share: shareOf(channel, value),
    };
  });
}
