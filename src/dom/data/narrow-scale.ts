import type { HeatmapOptions } from "../../figure/options.ts";
import { isScale, type SavedScale } from "../../scale/scale.ts";
import { DEFAULT_SPLIT } from "../../scale/type/split.ts";
import type { ColorRange } from "../view.ts";

type ScaleOption = HeatmapOptions["scale"];

/** Their edges are the caller's own, and do not follow from a domain. */
const FIXED_TYPES = ["modulo", "threshold", "fromD3"];

/** The same kind of scale over another range, or undefined if it has no range to change. */
export function narrowScale(given: ScaleOption = "linear", domain: ColorRange): ScaleOption {
  const whole = isScale(given)
    ? given.toJSON()
    : typeof given === "string"
      ? { type: given }
      : given;
  const {
    type = "linear",
    levels,
    at = type === "split" ? DEFAULT_SPLIT : NaN,
  } = whole as Partial<SavedScale>;
  if (FIXED_TYPES.includes(type) || ("per" in whole && whole.per)) return undefined;
  const losesItsBend = ["split", "midpoint"].includes(type) && !(domain[0] < at && at < domain[1]);
  if (losesItsBend) return { domain, levels };
  const kept = Object.entries(whole).filter(
    ([key]) => !["fairheat", "edges", "clip"].includes(key),
  );
  return { ...Object.fromEntries(kept), domain };
}
