import type { Norm } from "../../kernel/distances.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { Distance } from "./names.ts";
import { center, divide, lengthOf, rescale, type Vectors } from "./vectors.ts";

/** One kind of distance, among vectors that have been made ready for it. */
export interface Metric {
  /** Rescales vectors in place, and returns the unit in which their distances will come. */
  prepare(vectors: Vectors): number;
  /** The distance over the values that both have, or NaN if those do not give one. */
  between(a: Float64Array, b: Float64Array): number;
  /** A quicker way for vectors with no missing values: the distance is a norm between their points. */
  asNorm?: { norm: Norm; pointOf(vector: Float64Array): Float64Array };
  /** The distance of vectors that have nothing to do with each other, where there is one. */
  unrelated?: number;
}

export const METRICS: Record<Exclude<Distance, "precomputed">, Metric> = {
  euclidean: minkowski(2),
  manhattan: minkowski(1),
  correlation: angular(true),
  cosine: angular(false),
};

function minkowski(power: 1 | 2): Metric {
  function between(a: Float64Array, b: Float64Array): number {
    let sum = 0;
    let shared = 0;
    for (let i = 0; i < a.length; i++) {
      const gap = Math.abs(a[i] - b[i]);
      if (Number.isNaN(gap)) continue;
      sum += power === 2 ? gap * gap : gap;
      shared++;
    }
    // Scaled up for the values that they lack, as R's dist() does.
    sum *= a.length / shared;
    return power === 2 ? Math.sqrt(sum) : sum;
  }
  return {
    prepare: rescale,
    between,
    asNorm: { norm: { power, isRooted: power === 2 }, pointOf: (vector) => vector },
  };
}

function angular(isCentered: boolean): Metric {
  return {
    prepare(vectors) {
      for (const vector of vectors) rescale([vector]);
      return 1;
    },
    between: (a, b) => 1 - cosine(a, b, isCentered),
    asNorm: {
      // Between vectors of length √½, 1 - cos is the squared distance.
      norm: { power: 2, isRooted: false },
      pointOf(vector) {
        const point = vector.slice();
        if (isCentered) center(point);
        divide(point, lengthOf(point) * Math.SQRT2);
        return point;
      },
    },
    unrelated: 1,
  };
}

/** The cosine of two vectors, over the values that both have. Centred on their means, it is Pearson's correlation. */
function cosine(a: Float64Array, b: Float64Array, isCentered: boolean): number {
  let first = 0;
  while (first < a.length && Number.isNaN(a[first] + b[first])) first++;
  // Subtracting the first shared value keeps the sums small, and makes them exactly 0 for a constant.
  const originA = isCentered ? a[first] : 0;
  const originB = isCentered ? b[first] : 0;
  let sumA = 0;
  let sumB = 0;
  let aa = 0;
  let bb = 0;
  let ab = 0;
  let shared = 0;
  for (let i = first; i < a.length; i++) {
    const x = a[i] - originA;
    const y = b[i] - originB;
    if (Number.isNaN(x + y)) continue;
    sumA += x;
    sumB += y;
    aa += x * x;
    bb += y * y;
    ab += x * y;
    shared++;
  }
  if (isCentered) {
    aa -= (sumA * sumA) / shared;
    bb -= (sumB * sumB) / shared;
    ab -= (sumA * sumB) / shared;
  }
  return clamp(ab / Math.sqrt(aa) / Math.sqrt(bb), -1, 1);
}
