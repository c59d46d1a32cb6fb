import { checkValueStops, isValueStops } from "../color/stops.ts";
import { checkName, isRecord, refuse } from "../error/check.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import type { Measure } from "../grid/grid.ts";
import { specOf } from "../scale/fit/fit.ts";
import { withDefaultDomain } from "../scale/adapt-spec.ts";
import { isSavedScale, restoreScale } from "../scale/restore-scale.ts";
import { type Domain, isScale, type Scale } from "../scale/scale.ts";
import type { ScaleSpec } from "../scale/spec.ts";
import { categorical, categoriesOf } from "./categorical.ts";
import { codeColors } from "./code-colors.ts";
import type { Coloring, ColorRule, ColorSetting, Finding, Special } from "./coloring.ts";
import { continuous } from "./continuous.ts";
import { findingsIn } from "./findings.ts";
import type { ColorOptions } from "./options.ts";
import { perLine } from "./per-line.ts";

const FITTED_PER = ["row", "column", "panel"] as const;

/**
 * Fits one colouring to all the cells of some grids. `range` is a narrower range of values to spread
 * the colours over, as chosen on a live legend. It is ignored if the scale cannot be narrowed.
 */
export function fitColoring(
  grids: readonly DenseGrid[],
  options: ColorOptions,
  setting: ColorSetting,
  range?: Domain,
): Coloring {
  const measure = sharedMeasure(grids);
  const whole = fitRule(grids, options, measure);
  const rule = (range && whole.narrowed?.(range, grids)) || whole;
  const apart = specialsApart(rule, options);
  const cells = grids.map(rule.read);
  const findings = cells.map((each) => findingsIn(each, rule, apart.includes("zero")));
  const inData = (finding: Finding): boolean => findings.some((has) => has(finding));
  // With no data to go by, any of the special colours may be needed, so each gets a key in the
  // legend.
  const found = inData("values")
    ? inData
    : (finding: Finding) => apart.includes(finding as Special);
  const fitted = { rule, apart, found, measure };
  return {
    ...fitted,
    colors: codeColors(fitted, cells, options, setting),
    reduce: options.reduce ?? rule.reduce,
    backdrop: setting.theme.backdrop,
  };
}

/** The parts of their `measure` on which all the grids agree. */
export function sharedMeasure(grids: readonly DenseGrid[]): Measure | undefined {
  const shared = <Key extends keyof Measure>(key: Key): Measure[Key] => {
    const first = grids[0]?.measure?.[key];
    return grids.every(({ measure }) => measure?.[key] === first) ? first : undefined;
  };
  const [field, statistic] = [shared("field"), shared("statistic")];
  return field === undefined && statistic === undefined ? undefined : { field, statistic };
}

function fitRule(grids: readonly DenseGrid[], options: ColorOptions, measure?: Measure): ColorRule {
  const names = categoriesOf(grids, options);
  if (names) return categorical(names);
  const { source, per } = readScale(options);
  const hasZeroColor = options.zero !== undefined;
  const overall = continuous(source, grids, { statistic: measure?.statistic, hasZeroColor });
  // With `per: "panel"`, this function is called for one panel at a time, so there is nothing more
  // to do.
  return per && per !== "panel"
    ? perLine(per, source as ScaleSpec, overall, hasZeroColor)
    : overall;
}

/** The `scale` option, as a ready scale or a spec. */
function readScale(options: ColorOptions): {
  source: Scale | ScaleSpec;
  per?: (typeof FITTED_PER)[number];
} {
  const { scale = "linear" } = options;
  if (isScale(scale)) return { source: scale };
  if (typeof scale === "function") {
    refuse("scale", "this function is not a fairheat scale. Wrap a d3 scale in fromD3().");
  }
  const isJson = typeof scale === "string" && scale.trimStart().startsWith("{");
  if (isJson || isSavedScale(scale)) return { source: restoreScale(scale) };
  const { per, ...rest }: { per?: unknown } = isRecord(scale) ? scale : {};
  return {
    source: suitedToStops(specOf(isRecord(scale) ? rest : scale), options),
    per: per === undefined ? per : checkName("scale.per", per, FITTED_PER),
  };
}

/**
 * A palette with stops at values gives the default domain. If it spans 0, it also says what colour
 * 0 has, so "auto" must not paint common zeros grey.
 */
function suitedToStops(spec: ScaleSpec, { palette, zero }: ColorOptions): ScaleSpec {
  if (!isValueStops(palette)) return spec;
  const [lo, hi] = checkValueStops(palette);
  const suited = withDefaultDomain(spec, [lo, hi]);
  const colorsZero = suited.type === "auto" && zero === undefined && lo <= 0 && hi >= 0;
  return colorsZero ? { ...suited, zeroApart: suited.zeroApart ?? false } : suited;
}

function specialsApart(rule: ColorRule, options: ColorOptions): Special[] {
  const isApart = {
    missing: options.missing !== undefined,
    zero: !Number.isNaN(rule.zero) && (options.zero !== undefined || rule.isZeroApart),
    under: rule.isBounded && options.under !== undefined,
    over: rule.isBounded && options.over !== undefined,
  };
  return (Object.keys(isApart) as (keyof typeof isApart)[]).filter((special) => isApart[special]);
}
