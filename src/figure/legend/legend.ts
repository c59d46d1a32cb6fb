import { clamp } from "../../numeric/clamp.ts";
import { CAPTION, LABEL, type LayoutContext, wrap } from "../layout-context.ts";
import type { Size } from "../marks.ts";
import type { ColorBar } from "./color-bar.ts";
import { keyBoxes, sizeBoxes, textBox } from "./key-list.ts";
import { classRoom, histogramDepth, legendBar } from "./legend-bar.ts";
import { flowed, indented, joined, type LegendBox } from "./legend-box.ts";
import type { KeyEntry, LegendPlan, LegendSection } from "./legend-plan.ts";

/** The size that a legend may take, and the plot's length beside it, which its bar matches. */
export interface LegendRoom extends Size {
  length: number;
  /** The size of a cell's mark with all of its area, if the cells have room for shapes. */
  wholeMark?: Size;
}

// Lengths are in CSS pixels.
const LINE_GAP = 4;
const KEY_GAP = 6;
const HEAD_GAP = 10;
const SECTION_GAP = 20;
const WIDEST_TITLE = 112;
const WIDEST_KEY = 170;
const CLASS_LENGTH = 26;
/** The limits to the length of the cells' bar, beside the plot. */
const SHORTEST_BAR = 40;
const TALLEST_BAR = 600;
/** Other keys go under the cells' own only if that leaves its bar this long. */
const SHARED_BAR = 90;
/** The length of a track's or a channel's bar, beside the plot and under it. */
const MINOR_BAR = { down: 64, across: 140 };
/** The longest bar under the plot. */
const WIDEST_BAR = 360;
/** The few levels above a split need more length, for labels of their own. */
const WIDEST_SPLIT_BAR = 520;

/** A legend for the side of the plot. Each section has its heading, bar and swatches, top to bottom. */
export function sideLegend(plan: LegendPlan, context: LayoutContext, room: LegendRoom): LegendBox {
  const { scaledPx } = context;
  const lines = (text = "", style = CAPTION, most = 3): LegendBox[] =>
    wrap(context, text, Math.min(room.width, scaledPx(WIDEST_TITLE)), style, most).map((line) =>
      textBox(context, line, style),
    );
  const heightOf = (boxes: readonly LegendBox[], gap: number): number =>
    boxes.reduce((sum, { height }) => sum + (height && height + scaledPx(gap)), 0);

  /** `barLength` is given the height that the heading and the swatches take. */
  function sectionBox(
    section: LegendSection,
    most: number,
    barLength: (taken: number) => number,
  ): LegendBox {
    const { title, note, bar, entries } = section;
    const head = joined("down", [...lines(title), ...lines(note, LABEL, 2)], scaledPx(LINE_GAP));
    const keys = flowed(
      "down",
      entryBoxes(entries, plan, context, room, most),
      room.height - head.height - scaledPx(HEAD_GAP),
      [scaledPx(KEY_GAP), scaledPx(SECTION_GAP - KEY_GAP)],
    );
    if (!bar) return joined("down", [head, keys], scaledPx(HEAD_GAP));
    const length = Math.max(scaledPx(SHORTEST_BAR), barLength(heightOf([head, keys], HEAD_GAP)));
    const body = [
      legendBar(bar, context, "down", length, room.width),
      indented(keys, histogramDepth(bar, context), 0),
    ];
    return joined("down", [head, ...body], scaledPx(HEAD_GAP));
  }

  const classLength = (bar?: ColorBar): number | undefined =>
    bar?.isClassed ? bar.levels.length * scaledPx(CLASS_LENGTH) : undefined;
  const [own, ...rest] = shownSections(plan, room);
  return shrunkToFit(plan, room, (most) => {
    const others = rest.map((section) =>
      withoutTargets(
        sectionBox(section, most, () =>
          Math.max((classLength(section.bar) ?? 0) * 0.6, scaledPx(MINOR_BAR.down)),
        ),
      ),
    );
    const first = sectionBox(own, most, (taken) => {
      const alone = room.length - taken;
      const shared = alone - heightOf(others, SECTION_GAP);
      const longest =
        classLength(own.bar) ??
        Math.min(scaledPx(TALLEST_BAR), shared >= scaledPx(SHARED_BAR) ? shared : alone);
      return Math.min(alone, longest);
    });
    return flowed("down", [first, ...others], room.height, [
      scaledPx(SECTION_GAP),
      scaledPx(SECTION_GAP),
    ]);
  });
}

/** A legend for below the plot. Each section has a heading over its bar, and swatches beside or under that. */
export function bottomLegend(
  plan: LegendPlan,
  context: LayoutContext,
  room: LegendRoom,
): LegendBox {
  const { scaledPx } = context;
  const line = (text = "", style = CAPTION): LegendBox =>
    textBox(context, context.fit(text, room.width, style, Infinity), style);
  const rows = (boxes: LegendBox[], gap: number, between = KEY_GAP + 2): LegendBox =>
    flowed("across", boxes, room.width, [scaledPx(gap), scaledPx(between)]);

  const bars = shownSections(plan, room).map(({ bar }, index) => {
    if (!bar) return undefined;
    const widest = scaledPx(bar.traits.joint === undefined ? WIDEST_BAR : WIDEST_SPLIT_BAR);
    const matched = clamp(room.length, scaledPx(WIDEST_BAR * 0.7), widest);
    const length = bar.isClassed
      ? classRoom(bar, context)
      : index === 0
        ? matched
        : scaledPx(MINOR_BAR.across);
    return legendBar(bar, context, "across", length, room.width);
  });

  function sectionBox(
    { title, note, bar, entries }: LegendSection,
    barBox: LegendBox | undefined,
    most: number,
  ): LegendBox {
    const head = rows([line(title), line(note, LABEL)], 8, LINE_GAP);
    const keys = rows(entryBoxes(entries, plan, context, room, most), 14);
    const isBeside = barBox && barBox.width + scaledPx(SECTION_GAP) + keys.width <= room.width;
    const body = isBeside
      ? [
          joined(
            "across",
            [barBox, indented(keys, 0, histogramDepth(bar!, context))],
            scaledPx(SECTION_GAP),
          ),
        ]
      : [...(barBox ? [barBox] : []), keys];
    return joined("down", [head, ...body], scaledPx(KEY_GAP + 2));
  }

  return shrunkToFit(plan, room, (most) => {
    const [first, ...others] = shownSections(plan, room).map((section, i) =>
      sectionBox(section, bars[i], most),
    );
    return rows([first, ...others.map(withoutTargets)], SECTION_GAP + 8, SECTION_GAP - KEY_GAP);
  });
}

/** Where cells are too small for shapes they are all filled, and a key of sizes would mislead. */
function shownSections(
  { sections }: LegendPlan,
  { wholeMark }: LegendRoom,
): readonly LegendSection[] {
  return sections.filter(({ entries }) => wholeMark || !entries[0]?.glyph);
}

function entryBoxes(
  entries: readonly KeyEntry[],
  { locale }: LegendPlan,
  context: LayoutContext,
  room: LegendRoom,
  most: number,
): LegendBox[] {
  if (entries[0]?.glyph) return sizeBoxes(entries, context, room.wholeMark!);
  const widest = Math.min(room.width, context.scaledPx(WIDEST_KEY));
  return keyBoxes(entries, context, locale, widest, most);
}

/** Only the cells' own key answers the pointer. */
function withoutTargets(box: LegendBox): LegendBox {
  return { ...box, targets: [] };
}

/** The legend with as many entries of each list as there is room for. */
function shrunkToFit(plan: LegendPlan, room: Size, layOut: (most: number) => LegendBox): LegendBox {
  let most = Math.max(...plan.sections.map(({ entries }) => entries.length));
  for (; ; most = Math.floor(most * 0.9)) {
    const box = layOut(most);
    if (most <= 4 || (box.width <= room.width && box.height <= room.height)) return box;
  }
}
