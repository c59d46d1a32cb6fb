import type { Domain } from "../scale.ts";
import type { Survey } from "./survey.ts";

/** A far outlier lies at least this many powers of ten below the lower quartile. */
const FAR_DECADES = 5;
/** A sketch with fewer values than this is too small to show their quartiles. */
const FEW = 100;

/**
 * The offset of a fitted log scale, or undefined for the default. Data with fractions that starts at
 * 0 is offset by its least value above 0. A far outlier such as 1e-300 would use up nearly all the
 * levels, so it is passed over, whether or not the data has a 0.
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
  const isSpoilt = sizes.length > 2 && finest < fence;
  return isSpoilt ? sizes.find((size) => size >= fence) : usual;
}
