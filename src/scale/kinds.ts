import { memoizeWeakly } from "../memo/memoize.ts";
import type { Locale } from "../text/locale.ts";
import type { ScaleKind, ScaleTraits } from "./kind.ts";
import type { Scale, ScaleType } from "./scale.ts";
import { divergingKind } from "./type/diverging.ts";
import { equalizeKind } from "./type/equalize.ts";
import { linearKind } from "./type/linear.ts";
import { logKind } from "./type/log.ts";
import { midpointKind } from "./type/midpoint.ts";
import { moduloKind } from "./type/modulo.ts";
import { naturalBreaksKind } from "./type/natural-breaks.ts";
import { quantileKind } from "./type/quantile.ts";
import { reverseLogKind } from "./type/reverse-log.ts";
import { splitKind } from "./type/split.ts";
import { sqrtKind } from "./type/sqrt.ts";
import { symlogKind } from "./type/symlog.ts";
import { thresholdKind } from "./type/threshold.ts";

/** The scales that can be asked for by name. `fromD3` is not one, since it needs a function. */
export const KINDS = {
  linear: linearKind,
  log: logKind,
  sqrt: sqrtKind,
  quantile: quantileKind,
  modulo: moduloKind,
  reverseLog: reverseLogKind,
  midpoint: midpointKind,
  split: splitKind,
  symlog: symlogKind,
  diverging: divergingKind,
  threshold: thresholdKind,
  equalize: equalizeKind,
  naturalBreaks: naturalBreaksKind,
} satisfies Record<Exclude<ScaleType, "fromD3">, unknown>;

/** The entry of `KINDS` for a type, or undefined if it has none. */
export function kindNamed(type: string): ScaleKind | undefined {
  return Object.hasOwn(KINDS, type) ? (KINDS[type as keyof typeof KINDS] as ScaleKind) : undefined;
}

/** A scale's traits: the defaults, and whatever its kind says otherwise. */
export const traitsOf = /* @__PURE__ */ memoizeWeakly((scale: Scale): ScaleTraits => {
  const { type, domain } = scale;
  const kind = kindNamed(type);
  const saved = scale.toJSON();
  return {
    isCyclic: false,
    isUnbounded: false,
    isSelfEvident: false,
    isZeroApart: saved.zeroApart === true,
    parts: [{ domain, spacing: kind?.spacing ?? "curved" }],
    ...kind?.traits?.(saved, domain),
  };
});

/** What a reader calls a scale, such as "square root". */
export function scaleName({ say }: Locale, { type }: Scale): string {
  return say(type === "fromD3" ? "custom" : type);
}
