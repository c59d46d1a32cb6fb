import type { Domain } from "../scale.ts";
import type { Survey } from "./survey.ts";

/** A far outlier lies at least this many powers of ten below the lower quartile. */
const FAR_DECADES = 5;
/** With fewer positive values than this, a sketch is too small to show their quartiles. */
const FEW = 100;

/**
 * The offset for a log scale that is fitted to some data, or undefined to use the default. There
 * are two reasons to set one:
 *
 * - The data starts at 0 and has fractions. The default offset of 1 would crowd all the values
 *   below 1 together, so the offset is the least value above 0.
 * - The data has a far outlier, such as 1e-300, which would use up nearly all the levels. The
 *   offset is then the least value that is no outlier, whether or not the data has a 0.
 */
export function fitLogOffset(data: Survey, [lo, hi]: Domain): number | undefined {
  if (lo < 0 || (lo > 0 && hi / lo < 10 ** FAR_DECADES)) return undefined;
  const finest = data.finestSize();
  if (finest === undefined) return undefined;
  const usual = lo === 0 ? finest : undefined;
  if (hi / finest < 10 ** FAR_DECADES) return usual;
  let sizes: Float64Array = data.sketch().filter((value) => value > 0);
  if (sizes.length < FEW) sizes = data.withoutZeros().sketch();
  const quarter = Math.ceil((sizes.length - 1) / 4);
  const [lower, upper] = [sizes[quarter], sizes[sizes.length - 1 - quarter]].map(Math.log10);
  const fence = 10 ** (lower - Math.max(FAR_DECADES, 2 * (upper - lower)));
  const hasFarOutlier = sizes.length > 2 && finest < fence;
  return hasFarOutlier ? sizes.find((size) => size >= fence) : usual;
}
