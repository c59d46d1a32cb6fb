import { nextDown, nextUp, toFinite } from "../../numeric/double.ts";
import { mirror } from "../mirror.ts";
import { isInside } from "../options.ts";
import type { Domain } from "../scale.ts";
import type { Survey } from "./survey.ts";

/**
 * Fills in `at`, for a scale that bends or splits at a value inside its domain.
 *
 * `suggest` lists places for it, the best first. It is given a function from a share, such as 0.5,
 * to that percentile of the data, which gives undefined if the domain was not fitted to data. If
 * none of the places is inside the domain, the middle of the domain is used.
 */
export function fitAt<Options extends { domain: Domain; at?: number }>(
  options: Options,
  data: Survey,
  isDomainFitted: boolean,
  suggest: (percentile: (share: number) => number) => number[],
): Options & { at: number } {
  const { domain } = options;
  const choose = (): number => {
    const inside = isDomainFitted ? data.sketch().filter((value) => isInside(value, domain)) : [];
    const places = suggest((share) => inside[Math.floor(share * inside.length)]);
    const middle = domain[0] / 2 + domain[1] / 2;
    return [...places, middle].find((place) => isInside(place, domain)) ?? domain[0];
  };
  const at = options.at ?? choose();
  const mayWiden = isDomainFitted && Number.isFinite(at);
  return { ...options, at, domain: mayWiden ? around(at, domain) : domain };
}

/**
 * Widens a fitted domain so that `at` is inside it. Data that never reaches `at` is then no error.
 */
function around(at: number, [lo, hi]: Domain): Domain {
  if (lo === at && at === hi) return [lo, hi];
  if (at >= hi) return [lo, Math.max(mirror(lo, at), toFinite(nextUp(at)))];
  if (at > lo) return [lo, hi];
  return [at > 0 ? 0 : Math.min(mirror(hi, at), toFinite(nextDown(at))), hi];
}
