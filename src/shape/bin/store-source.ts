import { checkKeys, checkName } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import type { Source, SourceWindow } from "../../grid/source.ts";
import { checkCells, emptyGrid } from "../records/cell-limit.ts";
import { axisOption, checkField, type Field } from "../records/field.ts";
import { AGGREGATES, chooseAggregate, type AggregateOption } from "../records/tally.ts";
import { FINITE, type PositionRange } from "./batch.ts";
import { BIN_TYPES, AxisBinner, type BinAxis } from "./bin-axis.ts";
import { binnedGrid, type BinnedSide, type BinnedFields } from "./binned-grid.ts";
import { checkBins } from "./binned-cells.ts";
import type { Spread } from "./spread.ts";

const SOURCE_TYPES = [...BIN_TYPES, "text"] as const;

/**
 * An axis of a source, as in `bin`. Its `domain` serves when a window gives no range, and its
 * `bins` or `step` takes the place of the window's size.
 */
export interface SourceAxis<Row> extends Omit<BinAxis<Row>, "type"> {
  /** As in `bin`, or "text" (the default for words), which gives each label a row or a column. */
  type?: (typeof SOURCE_TYPES)[number];
}

/** What a source bins. */
export interface SourceOptions<Row> extends AggregateOption {
  /** The position across. */
  x: Field<Row> | SourceAxis<Row>;
  /** The position upwards. */
  y: Field<Row> | SourceAxis<Row>;
  /** The field to aggregate. Without it, points are counted. */
  value?: Field<Row>;
}

/** A source's options, checked and in their long form. */
export interface SourcePlan<Row> {
  owner: string;
  axes: SourceAxis<Row>[];
  named: BinnedFields;
}

/** Where a source's points are kept. Each list has an entry for x, and one for y. */
export interface PointStore {
  /** The type of each axis. For plain numbers it may be undefined. */
  types: SourceAxis<never>["type"][];
  /** Every label of a text axis, in order. */
  labels(side: number): Promise<readonly string[]>;
  /** Where the points within these bounds lie. */
  spreads(bounds: PositionRange[]): Promise<Spread[]>;
  /** The cells, and their sides, which may have gained labels. */
  cells(sides: BinnedSide[]): Promise<{ sides: BinnedSide[]; values: Float64Array }>;
}

/** The rules for the options that every source has. */
export const SOURCE_RULES: rule.Rules<SourceOptions<never>> = {
  x: rule.checkedWhereUsed,
  y: rule.checkedWhereUsed,
  value: checkField,
  aggregate: rule.oneOf(...AGGREGATES),
};

export const SIDES = ["x", "y"] as const;

export function planOf<Row>(owner: string, options: SourceOptions<Row>): SourcePlan<Row> {
  const axes = SIDES.map((side) => {
    const name = `${owner}: ${side}`;
    const axis = axisOption<Row, SourceAxis<Row>>(name, options[side]);
    const { type } = axis;
    if (type !== undefined) checkName(`${name}.type`, type, SOURCE_TYPES);
    if (type === "text") checkKeys(`${name}, which is text`, axis, ["field", "type"]);
    else return { ...axis, type: new AxisBinner(owner, side, { ...axis, type }).type };
    return axis;
  });
  const [x, y] = axes.map(({ field }) => field);
  const aggregate = chooseAggregate(`${owner}: `, options);
  return { owner, axes, named: { x, y, value: options.value, aggregate } };
}

/** Whether an axis's options leave it free to be text, if that is what its field holds. */
export function mayBeText({ type, bins, step, domain }: SourceAxis<never>): boolean {
  return type === "text" || (type ?? bins ?? step ?? domain) === undefined;
}

/** A source that lays bins over each window as `bin` would, and asks a store for their cells. */
export function storeSource<Row>(
  plan: SourcePlan<Row>,
  open: (signal?: AbortSignal) => PointStore | Promise<PointStore>,
): Source {
  return async (window) => {
    checkWindow(plan.owner, window);
    window.signal?.throwIfAborted();
    return answer(plan, await open(window.signal), window);
  };
}

async function answer<Row>(
  plan: SourcePlan<Row>,
  store: PointStore,
  window: SourceWindow,
): Promise<Grid> {
  const binners = plan.axes.map((axis, i) => {
    const type = store.types[i];
    if (type === "text") return undefined;
    const domain = window[SIDES[i]] ?? axis.domain;
    const bins = axis.step ? undefined : (axis.bins ?? [window.width, window.height][i]);
    return new AxisBinner(plan.owner, SIDES[i], { ...axis, type, domain, bins });
  });
  const isOpen = binners.some((binner) => binner && !binner.hasDomain);
  const spreads = isOpen
    ? await store.spreads(binners.map((binner) => binner?.bounds ?? FINITE))
    : [];
  if (spreads[0]?.count === 0) return emptyGrid();

  const asked: BinnedSide[] = [];
  for (const [i, binner] of binners.entries()) {
    asked.push(binner ? binner.layOut(spreads[i]) : labelled(await store.labels(i)));
  }
  checkBins(asked[0], asked[1], MAX_CELLS);
  const { sides, values } = await store.cells(asked);
  return values.length === 0 ? emptyGrid() : binnedGrid(plan.named, sides[0], sides[1], values);
}

export function labelled(labels: readonly string[]): BinnedSide {
  return { count: labels.length, labels };
}

function checkWindow(owner: string, window: SourceWindow): void {
  const range = rule.is("two finite numbers, the lower first", isRange);
  const { checkedWhereUsed: later } = rule;
  const rules: rule.Rules<SourceWindow> = {
    x: range,
    y: range,
    width: later,
    height: later,
    signal: later,
  };
  rule.shaped(rules, `${owner}: the window's `)(`${owner}: window`, window);
  for (const key of ["width", "height"] as const)
    rule.wholeAboveZero(`${owner}: the window's ${key}`, window[key]);
  checkCells(window.width, window.height, MAX_CELLS, "Ask for a smaller window.");
}

function isRange(range: unknown): boolean {
  if (!Array.isArray(range) || range.length !== 2) return false;
  const [lo, hi] = range.map((end) =>
    typeof end === "number" || end instanceof Date ? +end : NaN,
  );
  return lo < hi && Number.isFinite(hi - lo);
}
