import type { Viewport } from "../../figure/axis/bands.ts";
import type { Emitter } from "../emitter.ts";
import type { ChangeSource, Cursor, Region } from "../view.ts";
import { AREA_NAMES, type AreaName, PanelState, type ViewAxes } from "./panel-state.ts";
import type { Area } from "./range.ts";

/**
 * A view's zoom, selection and crosshair. They are held in data values, and follow the data. Each is
 * set on one panel, its origin, and copied to the others. A plain grid is one panel.
 */
export class State {
  panels: PanelState[] = [];
  /** The panel that the pointer or the keyboard was last on. The getters below answer for it. */
  panel = 0;
  /** Whether the data was given as panels. Events then say which one they are about. */
  hasPanels = false;
  /** Whether a pointer is drawing the selection. Its event comes when the drag ends. */
  isBrushing = false;
  /** Called after each change, before any listener. */
  onChange?: (name: AreaName, source: ChangeSource) => void;
  readonly #events: Emitter;
  readonly #origins = new Map<AreaName, number>();

  constructor(events: Emitter) {
    this.#events = events;
  }

  get viewAxes(): ViewAxes {
    return this.panels[this.panel].viewAxes;
  }

  get areas(): PanelState["areas"] {
    return this.panels[this.panel]?.areas ?? {};
  }

  /** The cells in view. */
  get viewport(): Viewport {
    return this.panels[this.panel].viewport;
  }

  get isZoomed(): boolean {
    return this.panels.some(({ areas }) => areas.zoom !== undefined);
  }

  /** Whether a direction shows only a window of a source's values. */
  isWindow(direction: number): boolean {
    return this.panels[this.panel].isWindow(direction);
  }

  /** An area's cells and the values at their edges. One that is not set is everything. */
  region(name: AreaName): Region {
    return this.panels[this.panel].region(name);
  }

  /** The panel on which an area was set. */
  originOf(name: AreaName): PanelState {
    return this.panels[this.#origins.get(name) ?? 0];
  }

  /** The key that an event about a panel has. For a plain grid there is none. */
  panelKey(panel = this.panel): { panel?: number } {
    return this.hasPanels ? { panel } : {};
  }

  /** Changes an area, or with none clears it, and says whether that changed anything. */
  set(
    name: AreaName,
    wanted: Area | undefined,
    source: ChangeSource,
    { isQuiet = false, panel = this.panel } = {},
  ): boolean {
    // A zoom is the same whichever panel it was set on. The other areas are about that panel.
    const summary = (): string =>
      JSON.stringify(
        name === "zoom" ? this.panels.map((each) => each.detail(name)) : this.detail(name),
      );
    const before = summary();
    const lastAreas = this.panels.map(({ areas }) => areas[name]);
    const lastOrigin = this.#origins.get(name) ?? 0;
    this.panels[panel].set(name, wanted);
    this.#origins.set(name, panel);
    this.#share(name);
    if (summary() === before) {
      // An event that is passed back names every cell of a direction that was left whole. Keeping
      // the old area lets that direction go on growing with the data.
      this.panels.forEach(({ areas }, i) => (areas[name] = lastAreas[i]));
      this.#origins.set(name, lastOrigin);
      return false;
    }
    this.onChange?.(name, source);
    if (!isQuiet) this.report(name, source);
    return true;
  }

  /** Clears an area, with no event. */
  clear(name: AreaName): void {
    for (const panel of this.panels) panel.set(name, undefined);
  }

  /** Moves the areas onto new panels' axes, and reports those whose meaning changed. */
  moveTo(axes: readonly ViewAxes[], dropped: number, scrolls: boolean): void {
    const old = this.panels;
    // If an area's panel is gone, the first panel's copy of it goes on.
    for (const [name, origin] of this.#origins)
      if (origin >= axes.length) this.#origins.delete(name);
    if (this.panel >= axes.length) this.panel = 0;
    this.panels = axes.map((viewAxes, i) => old[i] ?? new PanelState(viewAxes));
    const changes = this.panels.map((panel, i) => panel.moveTo(axes[i], dropped, scrolls));
    for (const name of AREA_NAMES) this.#share(name);
    for (const name of AREA_NAMES) {
      if (changes[this.#origins.get(name) ?? 0].includes(name)) this.report(name, "data");
    }
  }

  /** Emits an area's event, if it has one. */
  report(name: AreaName, source: ChangeSource): void {
    if (name === "zoom") {
      const region = {
        ...this.originOf(name).region(name),
        ...this.panelKey(this.#origins.get(name) ?? 0),
      };
      this.#events.emit(name, { ...region, source }, source);
    } else if (name === "brush" || name === "cursor") {
      const detail = this.detail(name);
      this.#events.emit(name, detail && { ...detail, source }, source);
    }
  }

  /** An area as its event gives it, on the panel where it was set. Null if it is not set. */
  detail(name: "cursor"): Cursor | null;
  detail(name: "zoom" | "brush"): Region | null;
  detail(name: AreaName): Region | Cursor | null;
  detail(name: AreaName): Region | Cursor | null {
    const detail = this.originOf(name).detail(name);
    return detail && { ...detail, ...this.panelKey(this.#origins.get(name) ?? 0) };
  }

  #share(name: AreaName): void {
    const origin = this.originOf(name);
    for (const panel of this.panels) if (panel !== origin) panel.copy(name, origin);
  }
}
