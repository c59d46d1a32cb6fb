import type { View } from "../../dom/index.ts";
import { isSame } from "../binding.ts";
import { type ControlledProps, CONTROLS } from "./props.ts";

type Part = keyof typeof CONTROLS;

/** Holds a view's zoom, selection, crosshair and colour range to the props that control them. */
export class Controls {
  /** True while a prop is being applied, whose event would only be an echo. */
  isApplying = false;
  /** The props that the view has been given, less those that it has moved away from since. */
  #applied: Partial<Record<Part, unknown>> = {};

  apply(view: View, props: ControlledProps): void {
    for (const part of Object.keys(CONTROLS) as Part[]) {
      const wanted = inValues(props[CONTROLS[part]]);
      const isDue = wanted !== undefined && !isSame(wanted, this.#applied[part]);
      try {
        this.isApplying = true;
        if (isDue && !holds(view.state[part], wanted)) view[part](wanted as never);
      } finally {
        this.isApplying = false;
      }
      this.#applied[part] = wanted;
    }
  }

  /** Notes an event, and says whether it moved something that a prop must put back or confirm. */
  disturb(event: string): boolean {
    const isControlled = this.#applied[event as Part] !== undefined;
    if (isControlled) delete this.#applied[event as Part];
    return isControlled;
  }

  /** New data may hold a region that the old did not. */
  reset(): void {
    this.#applied = {};
  }
}

/** An event gives cells and values. Only the values still mean the same after the data moves. */
function inValues(prop: ControlledProps[keyof ControlledProps]): unknown {
  if (typeof prop !== "object" || prop === null || Array.isArray(prop)) return prop;
  const { x, y } = prop as { x?: unknown; y?: unknown };
  const dropped = [x !== undefined && "column", y !== undefined && "row", "source"];
  return Object.fromEntries(
    Object.entries(prop).filter(([key]) => !dropped.includes(key.replace(/s$/, ""))),
  );
}

/** A pinch moves by parts of a cell, and would stick if its own rounded region were applied. */
function holds(state: View["state"][Part], wanted: unknown): boolean {
  return isSame(inValues(state), wanted);
}
