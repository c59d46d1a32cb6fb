import { FairheatError } from "../../error/fairheat-error.ts";
import type { Grid } from "../../grid/grid.ts";
import { isPanels } from "../../grid/panels.ts";
import { isSame } from "../../memo/is-same.ts";
import { assemble } from "../assemble/assemble.ts";
import { sentenceOf, type Doubt, type Remedy } from "../doubt.ts";
import type { ReadOptions } from "../options.ts";
import { Reading } from "../reading.ts";
import { cutRow, inBatches, type Row } from "../table.ts";
import { cellRemedies, isInFooter, isLayoutFault } from "./cells.ts";
import { Evidence } from "./evidence.ts";
import { likelyLayouts, type LikelyLayout } from "./layouts.ts";
import { RecordKeys, RECORDS_HINT } from "./records.ts";

/** Trials read about this many cells each, so that a very wide table does not make them slow. */
const TRIAL_CELLS = 10_000;
const LEAST_ROWS = 12;
const MOST_REMEDIES = 2;
const PLACE_TABLE: Remedy = {
  hint: "To place the table, give its cells, its header and its labels",
  settings: { range: undefined, headerRows: undefined, labelColumns: undefined },
};

/** What reading the rows seen gives under some options. */
interface Trial {
  grid?: Grid;
  doubts: Doubt[];
}

/** Finds the options that settle a doubt, by reading again, with each likely one, the rows seen. */
export class Adviser {
  readonly #evidence: Evidence;
  readonly #reading: Reading;
  readonly #rows: Row[];

  constructor(evidence: Evidence, reading: Reading) {
    this.#evidence = evidence;
    this.#reading = reading;
    const count = Math.max(LEAST_ROWS, TRIAL_CELLS / (evidence.sample[0]?.cells.length || 1));
    this.#rows = evidence.rows(Math.floor(count), reading.refusal?.place.line);
  }

  /** The message for a doubt that ended the read. */
  async explain(doubt: Doubt): Promise<string> {
    // If the rows seen do not hold the fault, any option would seem to mend it.
    const isSeen = (await this.#try({})).grid === undefined;
    const remedies = isSeen ? await this.#remediesFor(doubt) : [];
    if (doubt.topic === "records" && !remedies.some(({ settings }) => settings.x ?? settings.date))
      remedies.unshift({
        hint: RECORDS_HINT,
        settings: { x: undefined, y: undefined },
      });
    return this.#message(doubt, remedies);
  }

  /** Reports the omissions, and of the other doubts only the most serious one. */
  async warn(): Promise<void> {
    const reading = this.#reading;
    const { grid } = await this.#try({});
    const tell = (doubt: Doubt, remedies: Remedy[]): string =>
      reading.locate(doubt.place, this.#message(doubt, remedies));
    for (const doubt of reading.doubts.filter(({ topic }) => topic === "omission"))
      reading.omissions.push(tell(doubt, await this.#remediesFor(doubt, grid)));
    for (const doubt of reading.doubts.filter(({ topic }) => topic !== "omission")) {
      const remedies = await this.#remediesFor(doubt, grid);
      if (remedies.length > 0) return void reading.warnings.unshift(tell(doubt, remedies));
    }
    // An odd layout is worth telling even if nothing was found that mends it, unless the user chose it.
    const odd = reading.doubts.find(({ topic, remedies }) => topic === "layout" && !remedies);
    if (odd && !reading.range) reading.warnings.unshift(tell(odd, [PLACE_TABLE]));
  }

  #message({ cause }: Doubt, remedies: Remedy[]): string {
    return [cause, ...remedies.map((each) => sentenceOf(each, this.#reading.wording))].join(" ");
  }

  /** The remedies that work. `present` is the grid that the rows give now, if they give one. */
  async #remediesFor(doubt: Doubt, present?: Grid): Promise<Remedy[]> {
    const { topic, place, remedies = [] } = doubt;
    const context = [this.#evidence, this.#rows, this.#reading] as const;
    const working = (some: Remedy[], most = MOST_REMEDIES) =>
      this.#working(some, doubt, most, present);
    const layouts = () => this.#layouts({ ...doubt, topic: "layout" }, present);
    const own = await working(remedies);
    if (topic === "records") {
      const asRecords = await working(new RecordKeys(...context).remedies(), 1);
      return [...(asRecords.length > 0 || present ? asRecords : await layouts()), ...own];
    }
    if (topic === "layout")
      return own.length > 0 && own.length === remedies.length
        ? own
        : [...(await layouts()), ...own];
    if (topic !== "cell" || own.length > 0) return own;
    const isLayout = isLayoutFault(place, this.#evidence, this.#rows);
    const moved = isLayout || isInFooter(place, this.#rows) ? await layouts() : [];
    if (isLayout && moved.length > 0) return moved;
    const keys = new RecordKeys(...context);
    const cells = await working(cellRemedies(place, ...context), MOST_REMEDIES - moved.length);
    return [...moved, ...cells, ...(keys.isWordy ? await working(keys.remedies(), 1) : [])];
  }

  async #working(
    remedies: Remedy[],
    doubt: Doubt,
    most: number,
    present?: Grid,
  ): Promise<Remedy[]> {
    const working: Remedy[] = [];
    for (const remedy of remedies) {
      const grid = working.length < most && (await this.#settle(remedy.settings, doubt));
      if (grid && !isSameTable(grid, present) && remedy.accepts?.(grid) !== false)
        working.push(remedy);
    }
    return working;
  }

  /** For each place where a table seems to lie, the fewest options that read it. */
  async #layouts(doubt: Doubt, present?: Grid): Promise<Remedy[]> {
    if (this.#evidence.table.schema) return [];
    const found: (LikelyLayout & Remedy)[] = [];
    for (const layout of likelyLayouts(this.#evidence, this.#rows, this.#reading)) {
      if (present?.columnLabels && layout.headerRows === 0) continue;
      if (found.length === MOST_REMEDIES || found.some(({ bottom }) => layout.top <= bottom))
        continue;
      const target = await this.#settle(layout.spellings.at(-1)!, doubt);
      if (!target || isSameTable(target, present) || target.values.length < 2) continue;
      for (const settings of layout.spellings) {
        if (!isSameTable(target, await this.#settle(settings, doubt))) continue;
        found.push({ ...layout, settings });
        break;
      }
    }
    return found;
  }

  /** The grid that some options give, if it is clean: not empty, and free of this doubt and worse ones. */
  async #settle(settings: ReadOptions, { topic, cause }: Doubt): Promise<Grid | undefined> {
    const { grid, doubts } = await this.#try(settings);
    const remains = (doubt: Doubt): boolean =>
      doubt.cause === cause || (topic === "layout" && doubt.topic === "layout" && !doubt.remedies);
    const hasValues =
      grid && Array.prototype.some.call(grid.values, (value) => !Number.isNaN(value));
    return hasValues && !doubts.some(remains) ? grid : undefined;
  }

  async #try(settings: ReadOptions): Promise<Trial> {
    const { name, options, wording } = this.#reading;
    const na = [...(options.na ?? []), ...(settings.na ?? [])];
    const drop = options.drop && settings.drop && { drop: [options.drop, settings.drop].flat() };
    const reading = new Reading(
      name,
      { ...options, ...settings, ...drop, na, table: undefined },
      wording,
    );
    const rows = this.#cut(settings, reading);
    const comment = (settings.skip ?? settings.range) ? undefined : this.#evidence.table.comment;
    const table = {
      ...this.#evidence.table,
      comment,
      rows: () => inBatches(rows.length, (at) => rows[at]),
    };
    try {
      const data = await assemble(table, reading, new Evidence(table));
      return { grid: isPanels(data) ? data.panels[0] : data, doubts: reading.doubts };
    } catch (error) {
      if (!(error instanceof FairheatError)) throw error;
      // A question such as which mark is decimal has nothing to do with the advice on trial.
      const [answer] = reading.refusal?.topic === "choice" ? reading.refusal.remedies! : [];
      return answer ? this.#try({ ...settings, ...answer.settings }) : { doubts: [] };
    }
  }

  /** The rows that a format would give under `skip` or `range`. */
  #cut({ skip = 0, range: text }: ReadOptions, { range }: Reading): Row[] {
    if (text === undefined || !range) return this.#rows.filter(({ line }) => line > skip);
    const rows = this.#evidence.numbered(this.#rows);
    return rows
      .filter(({ line }) => line >= range.top && line <= range.bottom)
      .map((row) => cutRow(row, range));
  }
}

function isSameTable(a: Grid, b: Grid | undefined): boolean {
  const partsOf = ({ width, values, rowLabels, columnLabels, xAxis }: Grid): unknown[] => [
    width,
    values,
    rowLabels,
    columnLabels,
    xAxis?.groups,
  ];
  return b !== undefined && isSame(partsOf(a), partsOf(b));
}
