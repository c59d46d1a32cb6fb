import type { Block } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";
import type { Mark } from "../marks.ts";
import { LABEL, LABEL_PITCH, type TextStyle } from "../pen.ts";
import { pixelsOfCells } from "./bands.ts";
import { dropCollisions } from "./ticks.ts";

const NAME: TextStyle = { ...LABEL, weight: 600, tone: "text" };
/** In CSS pixels: how far out the line is that brackets a group, and where its name starts. */
const [LINE, TEXT] = [7, 13];
/** What names take that run along the edge. */
export const LEAST_GROUPS_DEPTH = TEXT + 12;

/** A line along each group in view, and its name. A name that is cut to `most` pixels may be turned. */
export function groupBlock(edge: Edge, most: number): Block {
  const { map, pen } = edge;
  const { px } = pen;
  const groups = map.groups.flatMap(({ name, cells }) => {
    const span = pixelsOfCells(map.bands, cells);
    return span
      ? [{ label: name, span, at: (span[0] + span[1]) / 2, length: span[1] - span[0] }]
      : [];
  });
  if (groups.length === 0) return { marks: [], depth: 0 };

  const room = most - px(TEXT);
  const widths = groups.map(({ label }) => pen.width(label, NAME));
  const fitsAlong = groups.every(({ length }, i) => widths[i] <= length);
  const fitsAway = widths.every((width) => width <= room);
  const isRoomy = groups.filter(({ length }, i) => widths[i] <= length).length * 2 > groups.length;
  // Level text is the easiest to read, so it wins wherever it will do.
  const runsAlong =
    (!fitsAway && room < px(3 * LABEL_PITCH)) ||
    (edge.isUpright ? fitsAlong && !fitsAway : isRoomy);
  const names = runsAlong
    ? groups.map(({ label, length }) => pen.fit(label, Math.max(length, px(64)), NAME))
    : pen.fitAll(
        groups.map(({ label }) => label),
        room,
        NAME,
      );
  const shown = dropCollisions(
    groups.map((group, i) => ({ ...group, label: names[i] })).sort((a, b) => b.length - a.length),
    (label) => (runsAlong ? pen.width(label, NAME) + px(6) : px(LABEL_PITCH)),
  );

  const marks: Mark[] = [
    ...groups.map(({ span }) => edge.rect(span, [px(LINE), px(LINE) + px(1)], pen.tones.line)),
    ...shown.map(({ label, at }) =>
      runsAlong
        ? edge.textAlong(label, at, px(TEXT + 5), { style: NAME })
        : edge.textAway(label, at, px(TEXT), { style: NAME }),
    ),
  ];
  const reach = runsAlong
    ? px(12)
    : Math.max(0, ...shown.map(({ label }) => pen.width(label, NAME)));
  return { marks, depth: px(TEXT) + reach };
}
