import type { GridInput } from "../grid/grid.ts";
import type { MountOptions, View } from "../dom/view.ts";

/** What a framework wants a view to show. */
export interface Wanted {
  grid: GridInput;
  options: MountOptions;
}

/** Passes on only what changed, so that columns appended to the view outlive a re-render. */
export function reconcile(view: View, before: Wanted, after: Wanted): void {
  const keys = Object.keys({ ...before.options, ...after.options }) as (keyof MountOptions)[];
  const changed = keys.filter((key) => !isSame(before.options[key], after.options[key]));
  if (after.grid === before.grid && changed.length === 0) return;
  const options = Object.fromEntries(changed.map((key) => [key, after.options[key]]));
  view.update(after.grid === before.grid ? undefined : after.grid, options);
}

/** Options written inline are new objects in every render, with the same content. */
function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  return Object.keys({ ...a, ...b }).every((key) =>
    isSame(Reflect.get(a, key), Reflect.get(b, key)),
  );
}
