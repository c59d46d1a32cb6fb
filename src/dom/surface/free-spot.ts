import { type Box, overlaps, type Point, type Size } from "../../figure/marks.ts";

/** In CSS pixels: the distance from one place that is tried to the next. */
const STEP = 6;
/** In CSS pixels: the space kept around a box. */
const CLEARANCE = 2;

/** The place nearest to `near` for a box that lies within `bounds` and on none of the obstacles. */
export function freeSpot(
  size: Size,
  bounds: Size,
  obstacles: readonly Box[],
  near: Point,
): Box | undefined {
  const places = (length: number, room: number, wanted: number): number[] => {
    const last = room - length - CLEARANCE;
    const all = [wanted, last];
    for (let at = CLEARANCE; at < last; at += STEP) all.push(at);
    return all.filter((at) => at >= CLEARANCE && at <= last);
  };
  const lefts = places(size.width, bounds.width, near[0]);
  let best: Box | undefined;
  let least = Infinity;
  for (const y of places(size.height, bounds.height, near[1])) {
    const row = {
      x: 0,
      y: y - CLEARANCE,
      width: bounds.width,
      height: size.height + 2 * CLEARANCE,
    };
    const inRow = obstacles.filter((box) => overlaps(box, row));
    for (const x of lefts) {
      const distance = Math.hypot(x - near[0], y - near[1]);
      if (distance >= least) continue;
      const around = { ...row, x: x - CLEARANCE, width: size.width + 2 * CLEARANCE };
      if (!inRow.some((box) => overlaps(box, around)))
        [best, least] = [{ ...size, x, y }, distance];
    }
  }
  return best;
}
