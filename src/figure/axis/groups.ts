import type { Block } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";
import type { Mark } from "../marks.ts";
import { LABEL, LABEL_PITCH, type TextStyle } from "../layout-context.ts";
import type { AxisMap } from "./axis-map.ts";
import { pixelsOfCells } from "./bands.ts";
import type { Group } from "./resolved-axis.ts";
import { lastAtOrBelow } from "./last-at-or-below.ts";
import { dropCollisions } from "./ticks.ts";

const NAME: TextStyle = { ...LABEL, weight: 600, tone: "text" };
/** In CSS pixels: how far out the line is that brackets a group, and where its name starts. */
const LINE = 7;
const TEXT = 13;
/** A shorter group could not be told from its neighbours. */
const SHORTEST = 3;
/** What names take that run along the edge. */
export const LEAST_GROUPS_DEPTH = TEXT + 12;

/** A line along each group in view, and its name. A name that is cut to `most` pixels may be turned. */
export function groupBlock(edge: Edge, most: number): Block {
  const { map, context } = edge;
  const { scaledPx } = context;
  const groups = [...groupsInView(map)].filter(({ length }) => length >= scaledPx(SHORTEST));
  if (groups.length === 0) return { marks: [], depth: 0 };

  const room = most - scaledPx(TEXT);
  const widths = groups.map(({ label }) => context.width(label, NAME));
  const fitsAlong = groups.every(({ length }, i) => widths[i] <= length);
  const fitsAway = widths.every((width) => width <= room);
  const isRoomy = groups.filter(({ length }, i) => widths[i] <= length).length * 2 > groups.length;
  // Level text is the easiest to read, so it wins wherever it will do.
  const runsAlong =
    (!fitsAway && room < scaledPx(3 * LABEL_PITCH)) ||
    (edge.isUpright ? fitsAlong && !fitsAway : isRoomy);
  const names = runsAlong
    ? groups.map(({ label, length }) => context.fit(label, Math.max(length, scaledPx(64)), NAME))
    : context.fitAll(
        groups.map(({ label }) => label),
        room,
        NAME,
      );
  const shown = dropCollisions(
    groups.map((group, i) => ({ ...group, label: names[i] })).sort((a, b) => b.length - a.length),
    (label) => (runsAlong ? context.width(label, NAME) + scaledPx(6) : scaledPx(LABEL_PITCH)),
  );

  const marks: Mark[] = [
    ...groups.map(({ span }) =>
      edge.rect(span, [scaledPx(LINE), scaledPx(LINE) + scaledPx(1)], context.theme.line),
    ),
    ...shown.map(({ label, at }) =>
      runsAlong
        ? edge.textAlong(label, at, scaledPx(TEXT + 5), { style: NAME })
        : edge.textAway(label, at, scaledPx(TEXT), { style: NAME }),
    ),
  ];
  const reach = runsAlong
    ? scaledPx(12)
    : Math.max(0, ...shown.map(({ label }) => context.width(label, NAME)));
  return { marks, depth: scaledPx(TEXT) + reach };
}

/** At most one group for each band, however many there are. */
function* groupsInView({ groups, bands }: AxisMap) {
  let last: Group | undefined;
  for (const cell of bands.cells.subarray(0, -1)) {
    const group = groups[lastAtOrBelow(groups.length, (i) => groups[i].cells[0], cell)];
    const span = group && group !== last ? pixelsOfCells(bands, group.cells) : undefined;
    if (span)
      yield { label: group.name, span, at: (span[0] + span[1]) / 2, length: span[1] - span[0] };
    last = group;
  }
}
