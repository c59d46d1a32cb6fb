import { check, checkKeys, checkName } from "../../error/check.ts";
import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import type { Source, SourceWindow } from "../../grid/source.ts";
import { checkCells } from "../records/cell-limit.ts";
import { axisOption, type Field } from "../records/field.ts";
import { chooseAggregate, type AggregateOption } from "../records/tally.ts";
import { FINITE, type Bounds } from "./batch.ts";
import { BIN_TYPES, Ruler, type BinAxis } from "./bin-axis.ts";
import { binnedGrid, emptyGrid, type Side, type Subject } from "./binned-grid.ts";
import { checkBins } from "./histogram.ts";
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
export interface Plan<Row> {
  owner: string;
  axes: SourceAxis<Row>[];
  subject: Subject;
}

/** Where a source's points are kept. Each list has an entry for x, and one for y. */
export interface Store {
  /** What each axis holds. It may leave plain numbers untyped. */
  types: SourceAxis<never>["type"][];
  /** Every label of a text axis, in order. */
  labels(side: number): Promise<readonly string[]>;
  /** Where the points within these bounds lie. */
  spreads(bounds: Bounds[]): Promise<Spread[]>;
  /** The cells, and their sides, which may have gained labels. */
  cells(sides: Side[]): Promise<{ sides: Side[]; values: Float64Array }>;
}

export const SIDES = ["x", "y"] as const;

export function planOf<Row>(owner: string, options: SourceOptions<Row>): Plan<Row> {
  const axes = SIDES.map((side) => {
    const name = `${owner}: ${side}`;
    const axis = axisOption<Row, SourceAxis<Row>>(name, options[side]);
    const { type } = axis;
    if (type !== undefined) checkName(`${name}.type`, type, SOURCE_TYPES);
    if (type === "text") checkKeys(`${name}, which is text`, axis, ["field", "type"]);
    else return { ...axis, type: new Ruler(owner, side, { ...axis, type }).type };
    return axis;
  });
  const [x, y] = axes.map(({ field }) => field);
  const aggregate = chooseAggregate(owner, options);
  return { owner, axes, subject: { x, y, value: options.value, aggregate } };
}

/** Whether an axis' options leave it free to be text, if that is what its field holds. */
export function mayBeText({ type, bins, step, domain }: SourceAxis<never>): boolean {
  return type === "text" || (type ?? bins ?? step ?? domain) === undefined;
}

/** A source that lays bins over each window as `bin` would, and has a store fill them. */
export function storeSource<Row>(
  plan: Plan<Row>,
  open: (signal?: AbortSignal) => Store | Promise<Store>,
): Source {
  return async (window) => {
    checkWindow(plan.owner, window);
    window.signal?.throwIfAborted();
    return answer(plan, await open(window.signal), window);
  };
}

async function answer<Row>(plan: Plan<Row>, store: Store, window: SourceWindow): Promise<Grid> {
  const rulers = plan.axes.map((axis, i) => {
    const type = store.types[i];
    if (type === "text") return undefined;
    const domain = window[SIDES[i]] ?? axis.domain;
    const bins = axis.step ? undefined : (axis.bins ?? [window.width, window.height][i]);
    return new Ruler(plan.owner, SIDES[i], { ...axis, type, domain, bins });
  });
  const isOpen = rulers.some((ruler) => ruler && !ruler.hasDomain);
  const spreads = isOpen ? await store.spreads(rulers.map((ruler) => ruler?.bounds ?? FINITE)) : [];
  if (spreads[0]?.count === 0) return emptyGrid();

  const asked: Side[] = [];
  for (const [i, ruler] of rulers.entries()) {
    asked.push(ruler ? ruler.layOut(spreads[i]) : labelled(await store.labels(i)));
  }
  checkBins(asked[0], asked[1], MAX_CELLS);
  const { sides, values } = await store.cells(asked);
  return values.length === 0 ? emptyGrid() : binnedGrid(plan.subject, sides[0], sides[1], values);
}

export function labelled(labels: readonly string[]): Side {
  return { count: labels.length, labels };
}

function checkWindow(owner: string, window: SourceWindow): void {
  checkKeys(`${owner}: window`, window, ["x", "y", "width", "height", "signal"]);
  for (const key of ["width", "height"] as const) {
    const isSize = Number.isInteger(window[key]) && window[key] > 0;
    check(isSize, `${owner}: the window's ${key}`, "a whole number above 0", window[key]);
  }
  checkCells(window.width, window.height, MAX_CELLS, "Ask for a smaller window.");
  for (const side of SIDES) {
    const wanted = "two finite numbers, the lower first";
    const range = window[side];
    check(range === undefined || isRange(range), `${owner}: the window's ${side}`, wanted, range);
  }
}

function isRange(range: unknown): boolean {
  if (!Array.isArray(range) || range.length !== 2) return false;
  const [lo, hi] = range.map((end) =>
    typeof end === "number" || end instanceof Date ? +end : NaN,
  );
  return lo < hi && Number.isFinite(hi - lo);
}
