import { INT32 } from "../layout.ts";
import type { Kind } from "../wasm.ts";
import { distanceOf, float32Projection, type Float32Projection } from "../projection.ts";

/**
 * A formula that finds levels faster than a lookup table does. There is one if the edges are evenly
 * spaced, as in a linear scale, or their square roots are, as in a sqrt scale.
 *
 * The formula gives a value's position in 256ths of a level, rounded to a whole number. A greater
 * value never has a lower position, and `fitCurve` checks that the edge of level k has position
 * 256k. So a value's level is certain unless its position is a multiple of 256. Only then must it
 * be compared with the edge.
 */
export interface Curve extends Float32Projection {
  /**
   * If true, the position is the square root of the distance, plus `offset`. Otherwise it is the
   * distance.
   */
  isRoot: boolean;
  offset: number;
}

/**
 * If the edges span fewer integers than this, so many values of an integer array lie exactly on an
 * edge, and need a comparison, that a lookup table is faster.
 */
const LEAST_WHOLE_SPAN = 4096;

/** The curve that passes through all the edges, if there is one. */
export function fitCurve(edges: Float64Array, kind: Kind): Curve | undefined {
  const [low, high] = [edges[0], edges.at(-1)!];
  if (kind === INT32 && high - low < LEAST_WHOLE_SPAN) return undefined;
  const steps = 256 * (edges.length - 1);
  const step = (high - low) / steps;
  const rootStep = (Math.sqrt(high) - Math.sqrt(low)) / steps;
  const offset = Math.fround(256 - Math.sqrt(low) / rootStep);
  return [
    { ...float32Projection(kind, low - 256 * step, step), isRoot: false, offset: 0 },
    { ...float32Projection(kind, 0, rootStep ** 2), isRoot: true, offset },
  ].find((curve) =>
    edges.every((edge, k) => Math.abs(position(curve, edge) - 256 * (k + 1)) < 0.5),
  );
}

function position(curve: Curve, value: number): number {
  const distance = distanceOf(curve, value);
  return curve.isRoot ? Math.fround(Math.fround(Math.sqrt(distance)) + curve.offset) : distance;
}
