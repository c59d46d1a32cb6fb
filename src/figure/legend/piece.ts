import type { Target } from "../layout/block.ts";
import { type Mark, moved, type Size } from "../marks.ts";

/** Some or all of a legend, with its corner at (0, 0). */
export interface Piece extends Size {
  marks: Mark[];
  targets: Target[];
}

/** Down a column, or across a row. */
export type Way = "down" | "across";

/** The same piece with empty space to its left and above it. */
export function indented(piece: Piece, dx: number, dy: number): Piece {
  if (dx === 0 && dy === 0) return piece;
  return {
    marks: piece.marks.map((mark) => moved(mark, dx, dy)),
    targets: piece.targets.map((target) => ({ ...target, box: moved(target.box, dx, dy) })),
    width: piece.width + dx,
    height: piece.height + dy,
  };
}

/** Pieces one after the other, with a gap between those that are not empty. */
export function joined(way: Way, pieces: readonly Piece[], gap: number): Piece {
  const whole: Piece = { marks: [], targets: [], width: 0, height: 0 };
  for (const piece of pieces.filter(({ width, height }) => width > 0 && height > 0)) {
    const start = lengthOf(way, whole) && lengthOf(way, whole) + gap;
    const placed = way === "down" ? indented(piece, 0, start) : indented(piece, start, 0);
    whole.marks.push(...placed.marks);
    whole.targets.push(...placed.targets);
    whole.width = Math.max(whole.width, placed.width);
    whole.height = Math.max(whole.height, placed.height);
  }
  return whole;
}

/** Pieces that run one way for at most `room`, and then start again alongside, as words do. */
export function flowed(
  way: Way,
  pieces: readonly Piece[],
  room: number,
  [gap, betweenRuns]: readonly [number, number],
): Piece {
  const runs: Piece[][] = [];
  let used = Infinity;
  for (const piece of pieces.filter(({ width }) => width > 0)) {
    used += gap + lengthOf(way, piece);
    if (runs.length > 0 && used <= room) runs.at(-1)!.push(piece);
    else {
      runs.push([piece]);
      used = lengthOf(way, piece);
    }
  }
  const lines = runs.map((run) => joined(way, run, gap));
  return joined(way === "down" ? "across" : "down", lines, betweenRuns);
}

function lengthOf(way: Way, { width, height }: Size): number {
  return way === "down" ? height : width;
}
