import type { ViewParts } from "../parts.ts";
import { extentOf } from "../state/range.ts";
import type { State } from "../state/state.ts";
import { ancestry, styleOf, windowOf } from "../surface/elements.ts";

/** Whether a sideways swipe selects: when it has nothing to pan, and nothing to scroll. */
export function swipeSelects({ stage, model }: ViewParts): boolean {
  if (!model.canBrush("x") || model.canPan || model.scrolls) return false;
  // Looking for an ancestor that scrolls forces a layout, so it is done only on a touch screen.
  if (!windowOf(stage.root).navigator.maxTouchPoints) return true;
  return !ancestry(stage.root).some(
    (each) =>
      each.scrollWidth > each.clientWidth + 1 &&
      (each === each.ownerDocument.scrollingElement || /auto|scroll/.test(styleOf(each).overflowX)),
  );
}

/** Sets `touch-action`, so that the browser scrolls in each direction in which a finger would neither pan nor select. */
export function shareTouches(parts: ViewParts): void {
  const { state, options, canPan } = parts.model;
  const { style } = parts.stage.surface;
  const free = (i: number, both: string, back: string, on: string): string => {
    const [atStart, atEnd] = canPan ? reachesEnds(state, i) : [true, true];
    return atStart && atEnd ? both : atStart ? back : atEnd ? on : "";
  };
  const [back, on] = options.origin === "bottom" ? ["pan-down", "pan-up"] : ["pan-up", "pan-down"];
  const across = swipeSelects(parts) ? "" : free(0, "pan-x", "pan-left", "pan-right");
  const down = free(1, "pan-y", back, on);
  // A browser that lacks values such as "pan-up" ignores the second assignment, and keeps the first.
  style.touchAction = down === "pan-y" ? down : "none";
  style.touchAction =
    `${across} ${down} ${parts.model.canZoom() ? "" : "pinch-zoom"}`.trim() || "none";
  style.cursor = canPan ? "grab" : "";
}

/** Whether the first and the last cell of a direction are in view. */
function reachesEnds(state: State, i: number): boolean[] {
  const range = state.areas.zoom?.[i];
  if (!range) return [true, true];
  if (!state.isWindow(i))
    return [range.cells![0] === 0, range.cells![1] === state.viewAxes.directions[i].count];
  return extentOf(state.viewAxes.whole![i])!.map((end) => range.values?.includes(end) ?? true);
}
