import { contrast } from "../../color/contrast.ts";
import { flatten } from "../../color/rgba.ts";
import type { Locale } from "../../text/locale.ts";
import { makeBands } from "../axis/bands.ts";
import { path, type Point, rect, type RectMark, type Size } from "../marks.ts";
import { LABEL, type LayoutContext, type TextStyle } from "../layout-context.ts";
import type { KeyEntry } from "./legend-plan.ts";
import type { LegendBox } from "./legend-box.ts";

/** The side of a swatch, which is also the thickness of the bar. */
export const SWATCH = 12;
/** From a swatch or the bar to its label. */
export const LABEL_GAP = 7;
/** The WCAG contrast ratio below which a swatch needs an outline. */
const FAINT = 1.22;
/** In CSS pixels, the largest mark in a key of sizes. */
const LARGEST_MARK = 72;
/** A polygon of this many points passes for a circle. */
const CIRCLE_POINTS = 48;

/** A patch of colour, outlined if it would be lost against the background. */
export function swatch(patch: RectMark, { scaledPx, theme }: LayoutContext): RectMark[] {
  if (contrast(flatten(patch.color, theme.backdrop), theme.backdrop) >= FAINT) return [patch];
  const { x, y, width, height } = patch;
  const inner = rect(
    x + scaledPx(1),
    y + scaledPx(1),
    width - 2 * scaledPx(1),
    height - 2 * scaledPx(1),
    patch.color,
  );
  return [{ ...patch, color: theme.line }, { ...inner, color: theme.backdrop }, inner];
}

/** The height of a text's box. That of one line is a swatch's. */
function heightOf(context: LayoutContext, text: string, style: TextStyle = LABEL): number {
  return context.scaledPx(SWATCH) + context.height(text, style) - context.height("", style);
}

export function textBox(context: LayoutContext, text: string, style: TextStyle = LABEL): LegendBox {
  const height = heightOf(context, text, style);
  const marks = [context.text(text, 0, height / 2, { style })];
  return { marks, targets: [], width: context.width(text, style), height };
}

/**
 * A mark of each size, as large as it is in the plot, and its label. `whole` is the size of a mark
 * with all of its area. A mark that would crowd the legend is left out, unless it is the least.
 */
export function sizeBoxes(
  entries: readonly KeyEntry[],
  context: LayoutContext,
  whole: Size,
): LegendBox[] {
  const { scaledPx } = context;
  const sized = entries
    .map(({ glyph, ...entry }) => {
      const scale = Math.sqrt(glyph!.area);
      return { ...entry, ...glyph!, width: whole.width * scale, height: whole.height * scale };
    })
    .filter(
      ({ width, height }, i) =>
        Math.max(width, height) <= scaledPx(LARGEST_MARK) || i === entries.length - 1,
    );
  const room = Math.ceil(Math.max(scaledPx(SWATCH), sized[0].width));
  return sized.map(({ label, color, isRound, width, height }) => {
    const depth = Math.ceil(Math.max(scaledPx(SWATCH), height));
    const corners = isRound
      ? Array.from({ length: CIRCLE_POINTS }, (_, i) => (2 * Math.PI * i) / CIRCLE_POINTS).map(
          (angle) => [Math.cos(angle), Math.sin(angle)],
        )
      : [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
        ];
    const outline = corners.map(([x, y]): Point => [
      (room + x * width) / 2,
      (depth + y * height) / 2,
    ]);
    const textX = room + scaledPx(LABEL_GAP);
    const marks = [path([outline], 0, color), context.text(label, textX, depth / 2)];
    return { marks, targets: [], width: textX + context.width(label), height: depth };
  });
}

/**
 * A swatch and its label for each entry, none wider than `widest`. If there are more than
 * `most`, a line says how many are left out. The last entries are kept, as the most severe.
 */
export function keyBoxes(
  entries: readonly KeyEntry[],
  context: LayoutContext,
  locale: Locale,
  widest: number,
  most: number,
): LegendBox[] {
  const [side, textX] = [context.scaledPx(SWATCH), context.scaledPx(SWATCH + LABEL_GAP)];
  const shown = entries.length > most ? entries.slice(1 - most) : entries;
  const labels = context.fitAll(
    shown.map(({ label }) => label),
    widest - textX,
    LABEL,
    Infinity,
  );
  const boxes = shown.map(({ color, segment }, i): LegendBox => {
    const width = textX + context.width(labels[i]);
    const height = heightOf(context, labels[i]);
    const box = { x: 0, y: 0, width, height };
    return {
      marks: [
        ...swatch(rect(0, 0, side, side, color), context),
        context.text(labels[i], textX, height / 2),
      ],
      targets:
        segment === undefined
          ? []
          : [{ kind: "legend", box, bands: makeBands([segment, segment + 1], width) }],
      width,
      height,
    };
  });
  if (shown === entries) return boxes;
  const count = locale.exact(entries.length - shown.length);
  return [...boxes, textBox(context, context.fit(locale.say("more", { count }), widest))];
}
