import { contrast } from "../../color/contrast.ts";
import { flatten } from "../../color/rgba.ts";
import type { Locale } from "../../text/locale.ts";
import { makeBands } from "../axis/bands.ts";
import { rect, type RectMark } from "../marks.ts";
import { LABEL, type Pen, type TextStyle } from "../pen.ts";
import type { KeyEntry } from "./legend-plan.ts";
import type { Piece } from "./piece.ts";

/** The side of a swatch, which is also the thickness of the bar. */
export const SWATCH = 12;
/** From a swatch or the bar to its label. */
export const LABEL_GAP = 7;
/** The WCAG contrast ratio below which a swatch needs an outline. */
const FAINT = 1.22;

/** A patch of colour, outlined if it would be lost against the background. */
export function swatch(patch: RectMark, { px, tones }: Pen): RectMark[] {
  if (contrast(flatten(patch.color, tones.ground), tones.ground) >= FAINT) return [patch];
  const { x, y, width, height } = patch;
  const inner = rect(x + px(1), y + px(1), width - 2 * px(1), height - 2 * px(1), patch.color);
  return [{ ...patch, color: tones.line }, { ...inner, color: tones.ground }, inner];
}

/** A line of text, as high as a swatch. */
export function textPiece(pen: Pen, text: string, style: TextStyle = LABEL): Piece {
  const height = pen.px(SWATCH);
  const marks = [pen.text(text, 0, height / 2, { style })];
  return { marks, targets: [], width: pen.width(text, style), height };
}

/**
 * A swatch and its label for each entry, none wider than `widest`. Past the `most` that there is
 * room for, one line tells how many are left out. The last are kept, since they are the worst.
 */
export function keyPieces(
  entries: readonly KeyEntry[],
  pen: Pen,
  locale: Locale,
  widest: number,
  most: number,
): Piece[] {
  const [side, textX] = [pen.px(SWATCH), pen.px(SWATCH + LABEL_GAP)];
  const shown = entries.length > most ? entries.slice(1 - most) : entries;
  const labels = pen.fitAll(
    shown.map(({ label }) => label),
    widest - textX,
  );
  const pieces = shown.map(({ color, segment }, i): Piece => {
    const width = textX + pen.width(labels[i]);
    const box = { x: 0, y: 0, width, height: side };
    return {
      marks: [...swatch(rect(0, 0, side, side, color), pen), pen.text(labels[i], textX, side / 2)],
      targets:
        segment === undefined
          ? []
          : [{ kind: "legend", box, bands: makeBands([segment, segment + 1], width) }],
      width,
      height: side,
    };
  });
  if (shown === entries) return pieces;
  const count = locale.exact(entries.length - shown.length);
  return [...pieces, textPiece(pen, pen.fit(locale.say("more", { count }), widest))];
}
