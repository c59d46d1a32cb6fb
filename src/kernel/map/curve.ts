import type { Kind } from "../wasm.ts";
import { distanceOf, float32Projection, type Float32Projection } from "../projection.ts";

/**
 * Where edges lie on a line or a parabola, arithmetic finds a level sooner than a table does. It
 * gives a value's position in whole 256ths of a level. Positions never descend as values rise, and
 * edge k is seen to be at 256k, so only a value at such a position needs a look at the edges.
 */
export interface Curve extends Float32Projection {
  /** Whether the position is the distance's square root plus the offset, or just the distance. */
  isRoot: boolean;
  offset: number;
}

/** Among fewer whole numbers than this, too many lie on an edge. */
const LEAST_WHOLE_SPAN = 4096;

/** The curve that passes through all the edges, if there is one. */
export function fitCurve(edges: Float64Array, kind: Kind): Curve | undefined {
  const [low, high] = [edges[0], edges.at(-1)!];
  if (kind === 0 && high - low < LEAST_WHOLE_SPAN) return undefined;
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
