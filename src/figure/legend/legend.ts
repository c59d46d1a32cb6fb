import type { Size } from "../marks.ts";
import { CAPTION, LABEL, type Pen, wrap } from "../pen.ts";
import { keyPieces, textPiece } from "./key-list.ts";
import { classRoom, histogramDepth, legendBar } from "./legend-bar.ts";
import type { Keyed, KeyEntry } from "./legend-plan.ts";
import { flowed, indented, joined, type Piece } from "./piece.ts";

/** What a legend may take, and the plot's length beside it, which the bar matches. */
export interface Room extends Size {
  length: number;
}

// Lengths are in CSS pixels.
const [LINE_GAP, KEY_GAP, HEAD_GAP, LIST_GAP] = [4, 6, 10, 20];
const [WIDEST_TITLE, WIDEST_KEY] = [112, 170];
const [SHORTEST_BAR, SHARED_BAR, CLASS_LENGTH] = [40, 90, 26];
/** Under the plot. The few levels above a split need length for labels of their own. */
const [WIDEST_BAR, WIDEST_SPLIT_BAR] = [360, 520];

/** A legend for the side of the plot: heading, bar and swatches from the top down, then other keys. */
export function sideLegend(heatmap: Keyed, pen: Pen, room: Room): Piece {
  const { px } = pen;
  const { title, note, key, entries, lists } = heatmap.legend;
  const lines = (text = "", style = CAPTION, most = 3): Piece[] =>
    wrap(pen, text, Math.min(room.width, px(WIDEST_TITLE)), style, most).map((line) =>
      textPiece(pen, line, style),
    );
  const section = (pieces: Piece[]): Piece => joined("down", pieces, px(HEAD_GAP));
  const head = joined("down", [...lines(title), ...lines(note, LABEL, 2)], px(LINE_GAP));

  return shrunkToFit(heatmap, room, (most) => {
    const column = (keys: readonly KeyEntry[], above: Piece): Piece => {
      const pieces = keyPieces(
        keys,
        pen,
        heatmap.locale,
        Math.min(room.width, px(WIDEST_KEY)),
        most,
      );
      const height = room.height - above.height - px(HEAD_GAP);
      return flowed("down", pieces, height, [px(KEY_GAP), px(LIST_GAP - KEY_GAP)]);
    };
    const others = lists.map((list) => {
      const caption = joined("down", lines(list.title), px(LINE_GAP));
      return section([caption, column(list.entries, caption)]);
    });
    const foot = column(entries, head);
    const parts = [head, foot];
    if (hasBar(heatmap)) {
      const taken = (pieces: Piece[], gap: number): number =>
        pieces.reduce((sum, { height }) => sum + (height && height + px(gap)), 0);
      const alone = room.length - taken(parts, HEAD_GAP);
      const shared = alone - taken(others, LIST_GAP);
      const longest = shared >= px(SHARED_BAR) ? shared : alone;
      const length = key.isClassed
        ? Math.min(alone, key.levels.length * px(CLASS_LENGTH))
        : longest;
      const bar = legendBar(heatmap, pen, "down", Math.max(px(SHORTEST_BAR), length), room.width);
      parts.splice(1, 1, bar, indented(foot, histogramDepth(key, pen), 0));
    }
    return flowed("down", [section(parts), ...others], room.height, [px(LIST_GAP), px(LIST_GAP)]);
  });
}

/** A legend for below the plot: a heading over the bar, and swatches beside it or under it. */
export function bottomLegend(heatmap: Keyed, pen: Pen, room: Room): Piece {
  const { px } = pen;
  const { title, note, key, entries, lists } = heatmap.legend;
  const line = (text = "", style = CAPTION): Piece =>
    textPiece(pen, pen.fit(text, room.width, style), style);
  const rows = (pieces: Piece[], gap: number, between = KEY_GAP + 2): Piece =>
    flowed("across", pieces, room.width, [px(gap), px(between)]);
  const section = (pieces: Piece[]): Piece => joined("down", pieces, px(KEY_GAP + 2));
  const head = rows([line(title), line(note, LABEL)], 8, LINE_GAP);

  const longest = px(heatmap.fitted.type === "split" ? WIDEST_SPLIT_BAR : WIDEST_BAR);
  const length = key.isClassed
    ? classRoom(heatmap, pen)
    : Math.min(longest, Math.max(room.length, px(WIDEST_BAR * 0.7)));
  const bar = hasBar(heatmap) && legendBar(heatmap, pen, "across", length, room.width);

  return shrunkToFit(heatmap, room, (most) => {
    const keys = (some: readonly KeyEntry[]): Piece =>
      rows(keyPieces(some, pen, heatmap.locale, Math.min(room.width, px(WIDEST_KEY)), most), 14);
    const own = keys(entries);
    const isBeside = bar && bar.width + px(LIST_GAP) + own.width <= room.width;
    const body = isBeside
      ? [joined("across", [bar, indented(own, 0, histogramDepth(key, pen))], px(LIST_GAP))]
      : [...(bar ? [bar] : []), own];
    const others = lists.map((list) => section([line(list.title), keys(list.entries)]));
    return rows([section([head, ...body]), ...others], LIST_GAP + 8, LIST_GAP - KEY_GAP);
  });
}

function hasBar({ fitted, legend }: Keyed): boolean {
  return !fitted.categories && legend.key.levels.length > 0;
}

/** The legend with as many entries of each list as there is room for. */
function shrunkToFit({ legend }: Keyed, room: Size, layOut: (most: number) => Piece): Piece {
  let most = Math.max(...[legend, ...legend.lists].map(({ entries }) => entries.length));
  for (; ; most = Math.floor(most * 0.9)) {
    const piece = layOut(most);
    if (most <= 4 || (piece.width <= room.width && piece.height <= room.height)) return piece;
  }
}
