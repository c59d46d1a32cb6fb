import { isValueStops } from "../color/stops.ts";
import { refuse } from "../error/check.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import { checkLines } from "../grid/limits.ts";
import { range } from "../kernel/range.ts";
import { memoizeWeakly } from "../memo/memoize.ts";
import { fit } from "../scale/fit/fit.ts";
import { survey } from "../scale/fit/survey.ts";
import { scaleName, traitsOf } from "../scale/kinds.ts";
import { specForEach } from "../scale/adapt-spec.ts";
import type { Scale } from "../scale/scale.ts";
import type { ScaleSpec } from "../scale/spec.ts";
import type { Locale } from "../text/locale.ts";
import type { ColorRule } from "./coloring.ts";
import { indexScale } from "./index-scale.ts";
import { rampColors } from "./ramp-colors.ts";

/**
 * What a cell of 0 is read as, if zeros have a colour of their own. Levels are whole, so this is
 * none of them.
 */
const ZERO = 0.25;

const PHRASES = {
  row: { plain: "perRow", named: "scalePerRow", describe: "describePerRow" },
  column: { plain: "perColumn", named: "scalePerColumn", describe: "describePerColumn" },
} as const;

/**
 * The rule that gives each row, or each column, a scale of its own. It reads each cell as its level
 * on that scale. From there on, the grid is one of levels, and a single `indexScale` serves all of
 * it. `overall` is the rule that was fitted to all the cells together.
 */
export function perLine(
  per: keyof typeof PHRASES,
  spec: ScaleSpec,
  overall: ColorRule,
  hasZeroColor: boolean,
): ColorRule {
  const { levels } = overall.scale;
  const scale = indexScale(levels);
  const lineSpec = specForEach(spec, overall.scale);
  const fitLine = (line: Float64Array): Scale => fit(lineSpec, survey([line]));
  const zero = hasZeroColor || overall.isZeroApart ? ZERO : NaN;
  const typical = fitLine(new Float64Array(0));
  const phrases = PHRASES[per];
  const name = (locale: Locale): string => scaleName(locale, typical);
  return {
    scale,
    read: memoizeWeakly((grid: DenseGrid) => {
      const values = levelsOfLines(grid, per, fitLine, overall.isBounded, zero);
      return { grid, values, range: range(values) };
    }),
    readValue: () => refuse("colormap", `with a scale for each ${per}, a value has no one colour.`),
    zero,
    isZeroApart: overall.isZeroApart,
    pivot: overall.pivot && { center: (levels - 1) / 2, weightBelow: 1 },
    reduce: overall.reduce,
    isBounded: overall.isBounded,
    levelColors(options, setting) {
      if (isValueStops(options.palette)) {
        refuse("palette", `stops at values need one scale for all cells. Leave out "per".`);
      }
      return rampColors(scale, overall.pivot !== undefined, options, setting);
    },
    lineOf: (column, row) => (per === "row" ? row : column),
    relativeLabels: ({ say }) => ({
      low: say("low"),
      high: say("high"),
      under: say("under"),
      over: say("over"),
    }),
    note: (locale, always) =>
      traitsOf(typical).isSelfEvident && !overall.isAuto && !always
        ? locale.say(phrases.plain)
        : locale.say(phrases.named, { scale: name(locale) }),
    describe: (locale, size) => locale.say(phrases.describe, { ...size, scale: name(locale) }),
  };
}

/**
 * Each cell's level on the scale of its row or column. A cell below that scale's domain gets -1,
 * and one above it gets one more than the last level, so that they count as under and over.
 */
function levelsOfLines(
  { width, height, values }: DenseGrid,
  per: keyof typeof PHRASES,
  fitLine: (line: Float64Array) => Scale,
  isBounded: boolean,
  zero: number,
): Float32Array {
  const [lines, length, lineStep, cellStep] =
    per === "row" ? [height, width, width, 1] : [width, height, 1, width];
  checkLines(per, length && lines, "a scale");
  const result = new Float32Array(width * height);
  const line = new Float64Array(length);
  const into = new Uint8Array(length);
  const marksZeros = !Number.isNaN(zero);
  for (let index = 0; index < lines && length > 0; index++) {
    const start = index * lineStep;
    for (let i = 0; i < length; i++) line[i] = values[start + i * cellStep];
    const scale = fitLine(line);
    const lo = isBounded ? scale.domain[0] : -Infinity;
    const hi = isBounded ? scale.domain[1] : Infinity;
    scale.map(line, { into, missing: 0 });
    for (let i = 0; i < length; i++) {
      const value = line[i];
      const level = value < lo ? -1 : value > hi ? scale.levels : into[i];
      const isZero = marksZeros && value === 0;
      result[start + i * cellStep] = Number.isNaN(value) ? NaN : isZero ? zero : level;
    }
  }
  return result;
}
