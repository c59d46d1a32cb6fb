import type { View } from "../../dom/index.ts";
import { partsOf } from "../../dom/mount.ts";
import { isRecord } from "../../error/check.ts";
import { isSame } from "../../memo/is-same.ts";
import { CONTROLS, type HeatmapProps } from "./props.ts";

type StateKey = keyof typeof CONTROLS;
const STATE_KEYS = Object.keys(CONTROLS) as StateKey[];

/** Holds a view's zoom, selection, crosshair and colour range to the props that control them. */
export class ControlledState {
  /** The value that each prop last gave the view. It is removed when the view moves away from it. */
  readonly #applied = new Map<string, unknown>();
  /** The events that are being caused by `apply`, which must not reach the handlers. */
  #muted: readonly string[] = [];

  /** Has `update` give the view its data, and then applies the props. */
  apply(props: HeatmapProps, hasNewData: boolean, update: () => View | undefined): void {
    const wanted = (part: StateKey): unknown => inValues(props[CONTROLS[part]]);
    const controlled = STATE_KEYS.filter((part) => wanted(part) !== undefined);
    const changed = controlled.filter((part) => !isSame(wanted(part), this.#applied.get(part)));
    try {
      // New data may clip the old zoom or selection. If a prop is about to replace that value, the
      // event must not reach the handler, which would store the old value over the new one.
      this.#muted = changed;
      const view = update();
      this.#muted = STATE_KEYS;
      this.#applied.clear();
      if (!view) return;
      // New data may hold a region that the old did not.
      for (const part of hasNewData ? controlled : changed) {
        if (part === "brush" && partsOf.get(view)?.model.state.isBrushing) continue;
        // A pinch moves by fractions of a cell. Setting the rounded region that it has just
        // reported would undo that movement.
        if (!isSame(inValues(view.state[part]), wanted(part))) view[part](wanted(part) as never);
      }
      for (const part of controlled) this.#applied.set(part, wanted(part));
    } finally {
      this.#muted = [];
    }
  }

  /** Whether an event was caused by the props themselves, so that their owner already knows. */
  isEcho(event: string): boolean {
    return this.#muted.includes(event);
  }

  /** Notes an event. Returns true if it changed a controlled value, which needs a new render. */
  noteChange(event: string): boolean {
    return this.#applied.delete(event);
  }
}

/** Drops a region's cell numbers where it has data values, which stay right when the data moves. */
function inValues(prop: unknown): unknown {
  if (!isRecord(prop)) return prop;
  const dropped = [
    "source",
    ...(prop.x === undefined ? [] : ["column", "columns"]),
    ...(prop.y === undefined ? [] : ["row", "rows"]),
  ];
  return Object.fromEntries(Object.entries(prop).filter(([key]) => !dropped.includes(key)));
}
