import type { View } from "../../dom/index.ts";
import { partsOf } from "../../dom/mount.ts";
import { isRecord } from "../../error/check.ts";
import { isSame } from "../binding.ts";
import { type ControlledProps, CONTROLS } from "./props.ts";

type Part = keyof typeof CONTROLS;
const PARTS = Object.keys(CONTROLS) as Part[];

/** Holds a view's zoom, selection, crosshair and colour range to the props that control them. */
export class Controls {
  /** The props that the view has been given, less those that it has moved away from since. */
  readonly #applied = new Map<string, unknown>();
  #muted: readonly string[] = [];

  /** Has `update` give the view its data, and then applies the props. */
  apply(props: ControlledProps, hasNewData: boolean, update: () => View | undefined): void {
    const wanted = (part: Part): unknown => inValues(props[CONTROLS[part]]);
    const controlled = PARTS.filter((part) => wanted(part) !== undefined);
    const changed = controlled.filter((part) => !isSame(wanted(part), this.#applied.get(part)));
    try {
      // What new data does to a value that is being replaced would overwrite its replacement.
      this.#muted = changed;
      const view = update();
      this.#muted = PARTS;
      this.#applied.clear();
      if (!view) return;
      // New data may hold a region that the old did not.
      for (const part of hasNewData ? controlled : changed) {
        if (part === "brush" && partsOf.get(view)?.model.state.isBrushing) continue;
        // A pinch moves by parts of a cell, and would stick if its own rounded region came back.
        if (!isSame(inValues(view.state[part]), wanted(part))) view[part](wanted(part) as never);
      }
      for (const part of controlled) this.#applied.set(part, wanted(part));
    } finally {
      this.#muted = [];
    }
  }

  /** Whether an event comes of the props themselves, and so is no news to their owner. */
  isEcho(event: string): boolean {
    return this.#muted.includes(event);
  }

  /** Notes an event, and says whether it moved something that a prop must put back or confirm. */
  disturb(event: string): boolean {
    return this.#applied.delete(event);
  }
}

/** An event gives cells and values. Only the values still mean the same after the data moves. */
function inValues(prop: unknown): unknown {
  if (!isRecord(prop)) return prop;
  const dropped = [
    "source",
    ...(prop.x === undefined ? [] : ["column", "columns"]),
    ...(prop.y === undefined ? [] : ["row", "rows"]),
  ];
  return Object.fromEntries(Object.entries(prop).filter(([key]) => !dropped.includes(key)));
}
