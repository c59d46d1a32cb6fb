import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Size } from "../../figure/marks.ts";
import type { Grid } from "../../grid/grid.ts";
import type { Source } from "../../grid/source.ts";
import { type Area, ascending, extentOf } from "../state/range.ts";
import { Loader, type WindowRequest } from "./loader.ts";
import { coverage, type ValueWindow } from "./stretch.ts";

interface RemoteHost {
  /** The zoom, and the number of cells that suit the view. */
  wanted(): { zoom: Area | undefined; size: Size };
  /** Takes an answer as the view's grid, or throws. */
  show(grid: Grid): PreparedHeatmap;
  /** An answer has been taken. */
  answered(): void;
  failed(error: Error): void;
  /** The loader's status has changed. */
  changed(): void;
}

/** If the last answer covers less of the window than this, the coarse picture of all the data is shown. */
const LEAST_COVERAGE = 0.2;

/** Keeps a view in step with a source. The first request is for everything, to learn its range. */
export class Remote {
  /** The latest picture of everything. */
  whole?: PreparedHeatmap;
  readonly loader: Loader;
  readonly #host: RemoteHost;
  #asked?: string;
  #answered?: string;

  constructor(source: Source, host: RemoteHost) {
    this.#host = host;
    const answered = (grid: Grid, { x, y }: WindowRequest): void => {
      const heatmap = host.show(grid);
      if (!x && !y) this.whole = heatmap;
      this.#answered = String([x, y]);
      host.answered();
      this.follow(true);
    };
    this.loader = new Loader(source, { ...host, answered });
  }

  /** Asks for what is in view, unless that was the last request. */
  follow(isUrgent = false): void {
    const [x, y] = this.#window().map((range) => range && ([...range] as [number, number]));
    const request = { ...(x && { x }), ...(y && { y }), ...this.#host.wanted().size };
    if (JSON.stringify(request) === this.#asked) return;
    this.#asked = JSON.stringify(request);
    this.loader.ask(request, isUrgent);
  }

  reload(): void {
    this.#asked = undefined;
    this.follow(true);
  }

  /** The picture to show until the window's own answer comes, and the window to stretch it to. */
  standIn(latest: PreparedHeatmap): { base: PreparedHeatmap; window?: ValueWindow } | undefined {
    const { whole } = this;
    const window = this.#window();
    if (!whole || String(window) === this.#answered) return undefined;
    if (!window[0] && !window[1]) return { base: whole };
    if (coverage(latest, window) >= LEAST_COVERAGE) return { base: latest, window };
    return coverage(whole, window) > 0 ? { base: whole, window } : undefined;
  }

  /** Both ranges are given, or neither. Given only one, a source would refit the other to the points in view. */
  #window(): ValueWindow {
    const { zoom } = this.#host.wanted();
    const directions = this.whole ? [this.whole.x, this.whole.y] : [];
    if (!directions.some(({ positionScale }, i) => positionScale && zoom?.[i]?.values)) {
      return [undefined, undefined];
    }
    const [x, y] = directions.map((resolved, i) => {
      const all = extentOf(resolved);
      return all && (zoom?.[i]?.values ?? ascending(all));
    });
    return [x, y];
  }
}
