import type { Size } from "../marks.ts";
import { CAPTION, LABEL, type LayoutContext, wrap } from "../layout-context.ts";
import { keyBoxes, textBox } from "./key-list.ts";
import { classRoom, histogramDepth, legendBar } from "./legend-bar.ts";
import type { Keyed, KeyEntry } from "./legend-plan.ts";
import { flowed, indented, joined, type LegendBox } from "./legend-box.ts";

/** What a legend may take, and the plot's length beside it, which the bar matches. */
export interface Room extends Size {
  length: number;
}

// Lengths are in CSS pixels.
const LINE_GAP = 4;
const KEY_GAP = 6;
const HEAD_GAP = 10;
const LIST_GAP = 20;
const WIDEST_TITLE = 112;
const WIDEST_KEY = 170;
const SHORTEST_BAR = 40;
const SHARED_BAR = 90;
const CLASS_LENGTH = 26;
/** Under the plot. The few levels above a split need length for labels of their own. */
const WIDEST_BAR = 360;
const WIDEST_SPLIT_BAR = 520;

/** A legend for the side of the plot: heading, bar and swatches from the top down, then other keys. */
export function sideLegend(heatmap: Keyed, context: LayoutContext, room: Room): LegendBox {
  const { scaledPx } = context;
  const { title, note, key, entries, lists } = heatmap.legend;
  const lines = (text = "", style = CAPTION, most = 3): LegendBox[] =>
    wrap(context, text, Math.min(room.width, scaledPx(WIDEST_TITLE)), style, most).map((line) =>
      textBox(context, line, style),
    );
  const section = (boxes: LegendBox[]): LegendBox => joined("down", boxes, scaledPx(HEAD_GAP));
  const head = joined("down", [...lines(title), ...lines(note, LABEL, 2)], scaledPx(LINE_GAP));

  return shrunkToFit(heatmap, room, (most) => {
    const column = (keys: readonly KeyEntry[], above: LegendBox): LegendBox => {
      const boxes = keyBoxes(
        keys,
        context,
        heatmap.locale,
        Math.min(room.width, scaledPx(WIDEST_KEY)),
        most,
      );
      const height = room.height - above.height - scaledPx(HEAD_GAP);
      return flowed("down", boxes, height, [scaledPx(KEY_GAP), scaledPx(LIST_GAP - KEY_GAP)]);
    };
    const others = lists.map((list) => {
      const caption = joined("down", lines(list.title), scaledPx(LINE_GAP));
      return section([caption, column(list.entries, caption)]);
    });
    const foot = column(entries, head);
    const parts = [head, foot];
    if (hasBar(heatmap)) {
      const taken = (boxes: LegendBox[], gap: number): number =>
        boxes.reduce((sum, { height }) => sum + (height && height + scaledPx(gap)), 0);
      const alone = room.length - taken(parts, HEAD_GAP);
      const shared = alone - taken(others, LIST_GAP);
      const longest = shared >= scaledPx(SHARED_BAR) ? shared : alone;
      const length = key.isClassed
        ? Math.min(alone, key.levels.length * scaledPx(CLASS_LENGTH))
        : longest;
      const bar = legendBar(
        heatmap,
        context,
        "down",
        Math.max(scaledPx(SHORTEST_BAR), length),
        room.width,
      );
      parts.splice(1, 1, bar, indented(foot, histogramDepth(key, context), 0));
    }
    return flowed("down", [section(parts), ...others], room.height, [
      scaledPx(LIST_GAP),
      scaledPx(LIST_GAP),
    ]);
  });
}

/** A legend for below the plot: a heading over the bar, and swatches beside it or under it. */
export function bottomLegend(heatmap: Keyed, context: LayoutContext, room: Room): LegendBox {
  const { scaledPx } = context;
  const { title, note, key, entries, lists } = heatmap.legend;
  const line = (text = "", style = CAPTION): LegendBox =>
    textBox(context, context.fit(text, room.width, style), style);
  const rows = (boxes: LegendBox[], gap: number, between = KEY_GAP + 2): LegendBox =>
    flowed("across", boxes, room.width, [scaledPx(gap), scaledPx(between)]);
  const section = (boxes: LegendBox[]): LegendBox => joined("down", boxes, scaledPx(KEY_GAP + 2));
  const head = rows([line(title), line(note, LABEL)], 8, LINE_GAP);

  const longest = scaledPx(heatmap.fitted.type === "split" ? WIDEST_SPLIT_BAR : WIDEST_BAR);
  const length = key.isClassed
    ? classRoom(heatmap, context)
    : Math.min(longest, Math.max(room.length, scaledPx(WIDEST_BAR * 0.7)));
  const bar = hasBar(heatmap) && legendBar(heatmap, context, "across", length, room.width);

  return shrunkToFit(heatmap, room, (most) => {
    const keys = (some: readonly KeyEntry[]): LegendBox =>
      rows(
        keyBoxes(some, context, heatmap.locale, Math.min(room.width, scaledPx(WIDEST_KEY)), most),
        14,
      );
    const own = keys(entries);
    const isBeside = bar && bar.width + scaledPx(LIST_GAP) + own.width <= room.width;
    const body = isBeside
      ? [
          joined(
            "across",
            [bar, indented(own, 0, histogramDepth(key, context))],
            scaledPx(LIST_GAP),
          ),
        ]
      : [...(bar ? [bar] : []), own];
    const others = lists.map((list) => section([line(list.title), keys(list.entries)]));
    return rows([section([head, ...body]), ...others], LIST_GAP + 8, LIST_GAP - KEY_GAP);
  });
}

function hasBar({ fitted, legend }: Keyed): boolean {
  return !fitted.categories && legend.key.levels.length > 0;
}

/** The legend with as many entries of each list as there is room for. */
function shrunkToFit(
  { legend }: Keyed,
  room: Size,
  layOut: (most: number) => LegendBox,
): LegendBox {
  let most = Math.max(...[legend, ...legend.lists].map(({ entries }) => entries.length));
  for (; ; most = Math.floor(most * 0.9)) {
    const box = layOut(most);
    if (most <= 4 || (box.width <= room.width && box.height <= room.height)) return box;
  }
}
