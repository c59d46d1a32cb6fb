import { contrast } from "../../color/contrast.ts";
import { fade, flatten } from "../../color/rgba.ts";
import { clamp } from "../../numeric/clamp.ts";
import { LABEL, type LayoutContext, type TextStyle } from "../layout-context.ts";
import { type Box, type Mark, overlaps, rect, type TextMark } from "../marks.ts";
import type { Drawing, Ink } from "./drawing.ts";

/** In CSS pixels: the usual label, and a smaller one that fits between two rows of values. */
const SIZES = [
  { text: LABEL.size, patch: 16 },
  { text: 9, patch: 10 },
];
/** In CSS pixels: the longest label. */
const LONGEST = 220;
/** In CSS pixels: how far up or down a label may be moved to clear a value. */
const MOST_SHIFT = 32;
/** How many of its best spots a label is tried at, when it has to be moved up or down. */
const SHIFTED_SPOTS = 6;
/** The WCAG contrast ratio that small text needs. */
const LEGIBLE = 4.5;
/** The height of Inter's digits, as a share of the font size. */
const DIGIT_HEIGHT = 0.73;

/** The box that a value's digits fill. */
export function digitsBox(text: TextMark, context: LayoutContext): Box {
  if (text.text.includes("\n")) return context.boxOf(text);
  const height = Math.floor(text.size * DIGIT_HEIGHT);
  return { ...context.boxOf(text), y: text.y - height, height };
}

/**
 * A label on a patch of the background, at the first spot that is not `covered`, which it adds to
 * those. With no such spot it may go just outside the plot, on the side given.
 */
export function labelMarks(
  label: string,
  drawing: Drawing,
  ink: Ink,
  covered: Box[],
  outside?: "above" | "below",
): Mark[] {
  const { context } = ink;
  const { scaledPx } = context;
  const isFree = (box: Box): boolean => !covered.some((other) => overlaps(box, other));
  for (const size of SIZES) {
    const style: TextStyle = { size: size.text, weight: 600, tone: "text" };
    const room = Math.min(scaledPx(LONGEST), ink.width - scaledPx(16));
    const text = context.fit(label, room, style, ink.height / 2);
    const patch = {
      width: context.width(text, style) + 2 * scaledPx(4),
      height: scaledPx(size.patch) + context.height(text, style) - context.height("", style),
    };
    if (text === "" || patch.height > ink.height) continue;
    const spots = drawing
      .spots(patch)
      .map(([x, y]) => ({ x: Math.round(x), y: Math.round(y), ...patch }));
    const candidates = placesFor(spots, ink);
    if (outside && size === SIZES.at(-1)) {
      const y = outside === "below" ? ink.height + 1 : -patch.height - 1;
      candidates.push(...spots.map((spot) => ({ ...pulledIn(spot, ink), y })));
    }
    const box = candidates.find(isFree);
    if (!box) continue;
    covered.push(box);
    const { backdrop } = context.theme;
    const color =
      contrast(flatten(ink.color, backdrop), backdrop) >= LEGIBLE ? ink.color : undefined;
    return [
      rect(box.x, box.y, box.width, box.height, fade(backdrop, 0.92)),
      context.text(text, box.x + box.width / 2, box.y + box.height / 2, {
        style,
        anchor: "middle",
        color,
      }),
    ];
  }
  return [];
}

/** Places in the plot, the best first: a drawing's best spots and near them, then its other spots. */
function placesFor(spots: readonly Box[], ink: Ink): Box[] {
  const isInside = (box: Box): boolean => {
    const { x, y } = pulledIn(box, ink);
    return x === box.x && y === box.y;
  };
  const inside = [...spots.filter(isInside), ...spots.map((spot) => pulledIn(spot, ink))];
  const shifts = Array.from({ length: ink.context.scaledPx(MOST_SHIFT) }, (_, i) => [
    i + 1,
    -i - 1,
  ]).flat();
  const shifted = spots
    .slice(0, SHIFTED_SPOTS)
    .flatMap((spot) => shifts.map((shift) => pulledIn({ ...spot, y: spot.y + shift }, ink)));
  return [...inside.slice(0, SHIFTED_SPOTS), ...shifted, ...inside.slice(SHIFTED_SPOTS)];
}

function pulledIn(box: Box, plot: Ink): Box {
  return {
    ...box,
    x: clamp(box.x, 0, plot.width - box.width),
    y: clamp(box.y, 0, plot.height - box.height),
  };
}
