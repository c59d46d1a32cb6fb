import { parseColor } from "../color/parse-color.ts";
import { hex } from "../color/rgba.ts";
import { check, refuse } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import { restoreSaved } from "../error/saved.ts";
import { type Measure, STATISTICS } from "../grid/grid.ts";
import { type Reduction, REDUCTIONS } from "../kernel/reduce/reduce.ts";
import { restoreScale } from "../scale/restore-scale.ts";
import type { SavedScale } from "../scale/scale.ts";
import { categorical } from "./categorical.ts";
import { codeOf, type Coloring, FINDINGS, SPECIALS } from "./coloring.ts";
import { continuous } from "./continuous.ts";

const VERSION = 1;

/** A colour map as plain JSON. Every colour is written out, so it never depends on a palette. */
export interface SavedColormap {
  /** The version of the format. */
  fairheat: 1;
  /** Tells a saved colour map from a saved scale. */
  type: "colormap";
  /** The scale, unless the map is for categories. */
  scale?: SavedScale;
  /** The name of each level, in a map for categories. */
  categories?: readonly string[];
  /** The colour of each level, in hex. */
  colors: readonly string[];
  /** The colour of missing values. */
  missing: string;
  /** The colour of 0, or null if it has its level's. */
  zero: string | null;
  /** The colour of values below the domain, or null if they have the first level's. */
  under: string | null;
  /** The colour of values above the domain, or null if they have the last level's. */
  over: string | null;
  /** How cells that share a pixel combine. */
  reduce: Reduction;
  /** The colour behind translucent colours, which `text` needs to choose black or white. */
  background: string;
  /** What a legend needs to know of the data and the options that the map was made from. */
  legend: {
    /** What the data contained, which decides the legend's keys. */
    found: readonly ("values" | "fractions" | "missing" | "zero" | "under" | "over")[];
    /** Whether "auto" chose the scale. */
    isAuto: boolean;
    /** Whether the caller chose the colour of missing values. */
    hasOwnMissing: boolean;
    /** What the values stood for. */
    measure?: Measure;
  };
}

export function saveColoring(coloring: Coloring): SavedColormap {
  const { colors, apart, measure } = coloring;
  const { scale, names, isAuto = false } = coloring.rule;
  const ownColor = (special: "zero" | "under" | "over"): string | null =>
    apart.includes(special) ? hex(colors[codeOf(scale, special)]) : null;
  return {
    fairheat: VERSION,
    type: "colormap",
    ...(names ? { categories: [...names] } : { scale: scale.toJSON() }),
    colors: Array.from(colors.subarray(0, names?.length ?? scale.levels), hex),
    missing: hex(colors[codeOf(scale, "missing")]),
    zero: ownColor("zero"),
    under: ownColor("under"),
    over: ownColor("over"),
    reduce: coloring.reduce,
    background: hex(coloring.backdrop),
    legend: {
      found: FINDINGS.filter(coloring.found),
      isAuto,
      hasOwnMissing: apart.includes("missing"),
      ...(measure && { measure: JSON.parse(JSON.stringify(measure)) }),
    },
  };
}

export function restoreColoring(input: unknown): Coloring {
  return restoreSaved("colour map", VERSION, input, (record) => {
    if (record.type !== "colormap")
      refuse("type", `it is not "colormap". A saved scale is opened by restoreScale.`);
    checkSaved(record);
    const saved = record as unknown as SavedColormap;
    const { categories, legend } = saved;
    const colorRule = categories
      ? categorical([...categories])
      : continuous(restoreScale(saved.scale!), [], {}, legend.isAuto);
    const { scale } = colorRule;
    const count = categories?.length ?? scale.levels;
    check(
      saved.colors.length === count,
      "colors",
      `a list of ${count}, one for each level`,
      saved.colors,
    );

    const colors = new Uint32Array(scale.levels + SPECIALS.length);
    colors.set(saved.colors.map((css, i) => parseColor(`colors[${i}]`, css)));
    const own = (["missing", "zero", "under", "over"] as const).filter(
      (key) => saved[key] !== null,
    );
    for (const key of own) colors[codeOf(scale, key)] = parseColor(key, saved[key]);
    const found = new Set(legend.found);
    return {
      rule: colorRule,
      colors,
      apart: own.filter((key) => key !== "missing" || legend.hasOwnMissing),
      reduce: saved.reduce,
      backdrop: parseColor("background", saved.background),
      found: (finding) => found.has(finding),
      measure: legend.measure && { ...legend.measure },
    };
  });
}

/** Checks that a saved colour map has every key and no other, each with the right kind of value. */
function checkSaved(record: Record<string, unknown>): void {
  const optionalColor = rule.is(
    "a colour or null",
    (value) => value === null || rule.isText(value),
  );
  const legendRules: rule.Rules<SavedColormap["legend"]> = {
    found: rule.listOf(rule.oneOf(...FINDINGS)),
    isAuto: rule.flag,
    hasOwnMissing: rule.flag,
    measure: rule.shaped({ field: rule.text, statistic: rule.oneOf(...STATISTICS) }),
  };
  const rules: rule.Rules<SavedColormap> = {
    fairheat: rule.checkedWhereUsed,
    type: rule.checkedWhereUsed,
    scale: rule.checkedWhereUsed,
    categories: rule.is(
      "a list of different names",
      (value) => rule.isList(value, rule.isText) && new Set(value).size === value.length,
    ),
    colors: rule.listOf(rule.text),
    missing: rule.text,
    zero: optionalColor,
    under: optionalColor,
    over: optionalColor,
    reduce: rule.oneOf(...REDUCTIONS),
    background: rule.text,
    legend: rule.complete(legendRules, ["measure"]),
  };
  const hasCategories = record.categories !== undefined;
  rule.complete(rules, [hasCategories ? "scale" : "categories"], "")("colormap", record);
  if (!hasCategories) return;
  const stray = ["scale", "zero", "under", "over"].find((key) => record[key] != null);
  if (stray) refuse(stray, "a map for categories has none.");
  check(record.reduce !== "mean", "reduce", "one that suits categories", record.reduce);
}
