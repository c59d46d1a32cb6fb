import type { ResolvedAxis } from "../../figure/axis/resolved-axis.ts";
import { clamp } from "../../numeric/clamp.ts";
import {
  type AxisName,
  labelEvent,
  labelOf,
  labelText,
  placeLabel,
} from "../inspect/axis-label.ts";
import type { Lifetime } from "../lifetime.ts";
import type { ViewParts } from "../parts.ts";
import { add, placeOver } from "../surface/elements.ts";
import { type Move, moveFocus, moveOfKey } from "./focus.ts";

/** The pointer goes through to the canvas, which knows all the labels. */
const BUTTON =
  "all:initial;position:absolute;pointer-events:none;border-radius:3px;outline:revert;forced-color-adjust:none";

/** The way to the labels from the cells, for each side that an axis can be on. */
const OUTWARDS: Record<ResolvedAxis["side"], Move> = {
  top: [0, -1],
  bottom: [0, 1],
  left: [-1, 0],
  right: [1, 0],
};

/**
 * Lets the keyboard and screen readers choose labels, while a program listens for `labelClick`.
 * Each axis has one button, which the arrow keys move from label to label. So an axis is one tab
 * stop, however many labels it has.
 */
export class LabelButtons {
  readonly #parts: ViewParts;
  readonly #buttons = new Map<AxisName, HTMLButtonElement>();

  constructor(parts: ViewParts, lifetime: Lifetime) {
    this.#parts = parts;
    for (const axis of ["y", "x"] as const) {
      const button = add(parts.stage.surface, "button", BUTTON, "label");
      button.type = "button";
      button.remove();
      this.#buttons.set(axis, button);
      lifetime.onEnd(() => button.remove());
      lifetime.listen(
        button,
        "keydown",
        (event) => this.#onKey(axis, event) && event.preventDefault(),
      );
      lifetime.listen(button, "focus", () => this.#moveTo(axis, this.#index(axis)!));
      lifetime.listen(button, "blur", () => parts.tooltip.show());
      lifetime.listen(button, "click", (event) => {
        const detail = labelEvent(
          this.#axis(axis),
          this.#index(axis)!,
          event,
          parts.model.state.panelKey(),
        );
        parts.model.events.emit("labelClick", detail, "user");
      });
    }
  }

  /** Puts each button on its label, or removes it if there is none to choose. */
  refresh(): void {
    const { stage, model, painter, tooltip } = this.#parts;
    for (const [axis, button] of this.#buttons) {
      const index = model.events.hasListener("labelClick") ? this.#index(axis) : undefined;
      const { shown } = painter;
      const placed = shown && index !== undefined ? placeLabel(shown, axis, index) : undefined;
      // Under jsdom there is no layout, and a button then needs no place.
      if (index === undefined || (shown && !placed)) {
        if (button.matches(":focus")) stage.surface.focus({ preventScroll: true });
        button.remove();
        continue;
      }
      const name = labelText(this.#axis(axis), index);
      const { say } = model.heatmap.locale;
      button.setAttribute("aria-label", say(axis === "x" ? "column" : "row", { name }));
      button.setAttribute("aria-description", say("labelHelp"));
      if (!button.parentNode) stage.surface.append(button);
      if (!placed) continue;
      placeOver(button, placed.box, shown!.figure.ratio);
      const isCut = placed.shown !== "all" && model.options.tooltip !== false;
      if (button.matches(":focus")) tooltip.show(isCut ? [name] : [], button);
    }
  }

  /** Gives the focus to the labels that lie in the direction of a move, and says whether any do. */
  enter(move: Move): boolean {
    const [, button] =
      [...this.#buttons].find(
        ([axis]) => String(OUTWARDS[this.#axis(axis).side]) === String(move),
      ) ?? [];
    button?.focus({ preventScroll: true });
    return button?.matches(":focus") ?? false;
  }

  /** Acts on a key, and says whether it did. */
  #onKey(axis: AxisName, event: KeyboardEvent): boolean {
    const { model, stage } = this.#parts;
    const move = event.altKey ? undefined : moveOfKey(event, this.#parts);
    if (!move) return false;
    const resolved = this.#axis(axis);
    const [outX, outY] = OUTWARDS[resolved.side];
    if (move[0] === -outX && move[1] === -outY) {
      stage.surface.focus({ preventScroll: true });
      return true;
    }
    // Home and End go to the first and the last label of either axis.
    const isToEnd = !Number.isFinite(move[0]);
    const step = axis === "x" || isToEnd ? move[0] : move[1];
    const from = this.#index(axis)!;
    const way = axis === "y" && model.options.origin === "bottom" ? -1 : 1;
    const wanted = clamp(from + step * way, 0, resolved.count - 1);
    const to = nearestLabelled(resolved, wanted, Math.sign(step * way), [0, resolved.count]);
    if (to === undefined || to === from) return isToEnd;
    this.#moveTo(axis, to);
    this.#parts.overlay.announce([labelText(resolved, to)]);
    return true;
  }

  #moveTo(axis: AxisName, index: number): void {
    const [column, row] = (["x", "y"] as const).map((each) =>
      each === axis ? index : this.#focused(each),
    );
    moveFocus(this.#parts, [column, row]);
    this.refresh();
    this.#buttons.get(axis)!.scrollIntoView?.({ block: "nearest", inline: "nearest" });
  }

  /** The row or column in view that is nearest to the keyboard's focus. */
  #focused(axis: AxisName): number {
    const { state } = this.#parts.model;
    const key = axis === "x" ? "columns" : "rows";
    const [start, end] = state.viewport[key];
    return clamp(state.region("focus")[key][0], start, end - 1);
  }

  /** The row or column that a button is on. */
  #index(axis: AxisName): number | undefined {
    const resolved = this.#axis(axis);
    if (!resolved.isShown || !(resolved.keys || resolved.axis.ticks)) return undefined;
    const inView = this.#parts.model.state.viewport[axis === "x" ? "columns" : "rows"];
    return nearestLabelled(resolved, this.#focused(axis), 1, inView);
  }

  #axis(axis: AxisName): ResolvedAxis {
    return this.#parts.model.state.viewAxes.directions[axis === "x" ? 0 : 1];
  }
}

/** The first cell of a span with a label, going from `from` in the direction `way`, or else back. */
function nearestLabelled(
  resolved: ResolvedAxis,
  from: number,
  way: number,
  [start, end]: readonly [number, number],
): number | undefined {
  for (const step of way < 0 ? [-1, 1] : [1, -1]) {
    for (let cell = from; cell >= start && cell < end; cell += step) {
      if (labelOf(resolved, cell)) return cell;
    }
  }
  return undefined;
}
