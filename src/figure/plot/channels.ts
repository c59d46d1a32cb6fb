import { refuse } from "../../error/check.ts";
import { show, showUnquoted } from "../../error/show.ts";
import { suggest } from "../../error/suggest.ts";
import { extraNames, extraOf } from "../../grid/cells.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { clamp } from "../../numeric/clamp.ts";
import { survey } from "../../scale/fit/survey.ts";
import type { Domain } from "../../scale/scale.ts";
import type { Encoding, HeatmapOptions } from "../options.ts";

/** The least opacity, so that a cell with a value never vanishes. */
export const LEAST_OPACITY = 0.1;
/**
 * If the greatest magnitude is over this many times the median, opacity is full from the upper
 * quartile up.
 */
const SKEWED = 4;
/** With fewer cells than this, quartiles say little. */
const FEWEST_FOR_QUARTILES = 50;

/**
 * How a number that each cell has sets its mark's size or opacity. It is fitted to all the panels
 * together.
 */
export interface Channel {
  /** The name of the extra, or undefined for the cells' own values. */
  extra?: string;
  /** The magnitudes that get the smallest or faintest mark, and the full one. */
  domain: Domain;
  /** Whether some magnitudes lie above the domain. */
  isOpen: boolean;
  /** Whether some of the numbers are negative. */
  isSigned: boolean;
  /** Whether all of them are whole. */
  isWhole: boolean;
}

/** What a cell's mark shows besides its colour. */
export interface Channels {
  size?: Channel;
  opacity?: Channel;
  shape: "square" | "circle";
}

export function fitChannels(grids: readonly DenseGrid[], options: HeatmapOptions): Channels {
  const { sizeBy, opacityBy, shape = "square" } = options;
  return {
    size: sizeBy === undefined ? undefined : fitChannel("sizeBy", sizeBy, grids),
    opacity: opacityBy === undefined ? undefined : fitChannel("opacityBy", opacityBy, grids),
    shape,
  };
}

/** A channel's numbers in one grid. Undefined in a panel that lacks the extra. */
export function numbersOf(
  { extra }: Pick<Channel, "extra">,
  grid: DenseGrid,
): NumberArray | undefined {
  return extra === undefined ? grid.values : extraOf(grid, extra);
}

/** How far through a channel's domain a number's magnitude is, from 0 to 1. A missing one gives 0. */
export function shareOf({ domain: [lo, hi] }: Channel, number: number): number {
  return clamp((Math.abs(number) - lo) / (hi - lo) || 0, 0, 1);
}

function fitChannel(
  option: "sizeBy" | "opacityBy",
  given: string | Encoding,
  grids: readonly DenseGrid[],
): Channel {
  const { extra: name, domain } =
    typeof given === "string" ? { extra: given, domain: undefined } : given;
  const names = [...new Set(grids.flatMap(extraNames))];
  const extra = name === "value" && !names.includes(name) ? undefined : name;
  const hasCells = grids.some(({ values }) => values.length > 0);
  if (extra !== undefined && !names.includes(extra) && hasCells) {
    const advice = suggest(extra, [...names.map(showUnquoted), "value"]);
    refuse(option, `the grid has no extra ${show(extra)}. ${advice}`);
  }
  if (extra === undefined && grids.some(({ categories }) => categories)) {
    refuse(option, "categories have no magnitude. Name one of the grid's extras.");
  }

  const painted = grids.map((grid) => paintedNumbers(grid, numbersOf({ extra }, grid)));
  const isSigned = painted.some((numbers) => numbers.some((number) => number < 0));
  const magnitudes = survey(painted.map((numbers) => numbers.map(Math.abs)));
  const greatest = magnitudes.extent()?.[1] || 1;
  const top =
    option === "opacityBy" && !domain ? fullOpacityAt(magnitudes.sketch(), greatest) : greatest;
  const fitted = domain ?? ([0, top] as const);
  const isWhole = painted.every((numbers) => numbers.every(Number.isInteger));
  return { extra, domain: fitted, isOpen: greatest > fitted[1], isSigned, isWhole };
}

/** The finite numbers of the cells that have a value. */
function paintedNumbers({ values }: DenseGrid, numbers?: NumberArray): Float64Array {
  return new Float64Array(numbers ?? []).filter(
    (number, index) => Number.isFinite(number) && !Number.isNaN(values[index]),
  );
}

/**
 * The magnitude that gets full opacity. It is less than the greatest if a few are huge, since those
 * would make all the other cells faint, even ones with plenty of records behind them.
 */
function fullOpacityAt(ascending: Float64Array, greatest: number): number {
  const at = (share: number): number => ascending[Math.floor(share * ascending.length)];
  const isSkewed = ascending.length >= FEWEST_FOR_QUARTILES && greatest > SKEWED * at(0.5);
  return (isSkewed && at(0.75)) || greatest;
}
