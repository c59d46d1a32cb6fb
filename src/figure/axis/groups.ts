import { memoizeWeakly } from "../../memo/memoize.ts";
import { LABEL, LABEL_PITCH, type TextStyle } from "../layout-context.ts";
import type { Block } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";
import type { Mark } from "../marks.ts";
import type { AxisMap } from "./axis-map.ts";
import { isTextInSight, pixelsOfCells, type Span } from "./bands.ts";
import { largestLabel } from "./label-size.ts";
import { lastAtOrBelow } from "./last-at-or-below.ts";
import type { AxisGroup } from "./resolved-axis.ts";
import { dropCollisions, type Tick } from "./ticks.ts";

const NAME: TextStyle = { ...LABEL, weight: 600, tone: "text" };

// These are in CSS pixels.
/** From the start of the block to the line that runs along each group. */
const LINE_OFFSET = 7;
/** From the start of the block to the groups' names. */
const NAME_OFFSET = 13;
/** A shorter group could not be told from its neighbours, and is left out. */
const SHORTEST_GROUP = 3;
/** The depth of a block whose names run along the edge, on one line. */
export const LEAST_GROUPS_DEPTH = NAME_OFFSET + 12;

/** The part of a group that is in view. Its name goes at the middle of that. */
interface VisibleGroup extends Tick {
  span: Span;
  length: number;
}

/** A line along each group in view, and its name, within `mostDepth` pixels. */
export function groupBlock(edge: Edge, mostDepth: number): Block {
  const { map, context } = edge;
  const { scaledPx } = context;
  const groups = groupsInView(map).filter(({ length }) => length >= scaledPx(SHORTEST_GROUP));
  // A scrolled axis measures all of its names, so that the block keeps its depth as it moves.
  const measured = map.bands.scroll ? namesOf(map.groups) : groups.map(({ label }) => label);
  if (measured.length === 0) return { marks: [], depth: 0 };

  const room = mostDepth - scaledPx(NAME_OFFSET);
  const largest = largestLabel(measured, context, NAME);
  const runsAlong = shouldRunAlong(edge, groups, largest.width <= room, room);
  const names = runsAlong
    ? groups.map(({ label, length }) =>
        context.fit(label, Math.max(length, scaledPx(64)), NAME, room + scaledPx(1)),
      )
    : context.fitAll(
        groups.map(({ label }) => label),
        room,
        NAME,
        largest.height,
      );
  const extentOf = (name: string): number =>
    runsAlong ? context.width(name, NAME) + scaledPx(6) : context.height(name, NAME);
  const longestFirst = groups
    .map((group, i) => ({ ...group, label: names[i] }))
    .filter(({ label, at }) => isTextInSight(map.bands, at, extentOf(label)))
    .sort((a, b) => b.length - a.length);
  const shown = dropCollisions(longestFirst, extentOf);

  const depthOf = (name: string): number =>
    runsAlong ? context.height(name, NAME) - scaledPx(1) : context.width(name, NAME);
  const line: Span = [scaledPx(LINE_OFFSET), scaledPx(LINE_OFFSET) + scaledPx(1)];
  const marks: Mark[] = [
    ...groups.map(({ span }) => edge.rect(span, line, context.theme.line)),
    ...shown.map(({ label, at }) =>
      runsAlong
        ? edge.textAlong(label, at, scaledPx(NAME_OFFSET - 1) + depthOf(label) / 2, { style: NAME })
        : edge.textAway(label, at, scaledPx(NAME_OFFSET), { style: NAME }),
    ),
  ];
  const reach = map.bands.scroll
    ? Math.min(runsAlong ? largest.height - scaledPx(1) : largest.width, room)
    : Math.max(0, ...shown.map(({ label }) => depthOf(label)));
  return { marks, depth: scaledPx(NAME_OFFSET) + reach };
}

/** Horizontal text is the easiest to read, so names are horizontal wherever they fit that way. */
function shouldRunAlong(
  { map, context, isUpright }: Edge,
  groups: readonly VisibleGroup[],
  fitAcross: boolean,
  room: number,
): boolean {
  if (!fitAcross && room < context.scaledPx(3 * LABEL_PITCH)) return true;
  // The choice must not change while the plot scrolls.
  if (map.bands.scroll) return !isUpright;
  const fitting = groups.filter(({ label, length }) => context.width(label, NAME) <= length).length;
  return isUpright ? fitting === groups.length && !fitAcross : fitting * 2 > groups.length;
}

const namesOf = /* @__PURE__ */ memoizeWeakly((groups: readonly AxisGroup[]) =>
  groups.map(({ name }) => name),
);

/** Goes by bands, so it finds at most one group for each pixel, however many groups there are. */
function groupsInView({ groups, bands }: AxisMap): VisibleGroup[] {
  const found: VisibleGroup[] = [];
  let last: AxisGroup | undefined;
  for (const cell of groups.length > 0 ? bands.cells.subarray(0, -1) : []) {
    const group = groups[lastAtOrBelow(groups.length, (i) => groups[i].cells[0], cell)];
    const span = group === last ? undefined : pixelsOfCells(bands, group.cells);
    if (span) {
      const [start, end] = span;
      found.push({ label: group.name, span, at: (start + end) / 2, length: end - start });
    }
    last = group;
  }
  return found;
}
