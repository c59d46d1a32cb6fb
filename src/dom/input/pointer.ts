import type { Point } from "../../figure/marks.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import { clamp } from "../../numeric/clamp.ts";
import { labelAt, labelEvent, type PlacedLabel } from "../inspect/axis-label.ts";
import { barAt } from "../inspect/legend.ts";
import type { Lifetime } from "../lifetime.ts";
import type { ViewParts } from "../parts.ts";
import { ancestry, windowOf } from "../surface/elements.ts";
import { branchAt, canvasPoint, contains, panelAt, plotBox } from "../surface/geometry.ts";
import { brushDrag, distance, type Drag, legendDrag, panDrag, zoomedAt } from "./drag.ts";
import { branchArea } from "./selection.ts";
import { swipeSelects } from "./touch.ts";

/** How many CSS pixels a mouse may move between press and release, and still click. */
const CLICK_SLOP = 4;
/** The same for a finger. */
const TAP_SLOP = 8;
/** After a finger has rested for this many milliseconds, its drag selects and does not scroll. */
const HOLD = 350;
/** In CSS pixels: how near the colour bar a finger must be. */
const FINGER_REACH = 14;
/** How many pixels of the wheel double the magnification. */
const WHEEL_DOUBLING = 120;
/** The most pixels that one wheel event counts for. */
const WHEEL_CAP = 60;

interface Press {
  start: Point;
  down: PointerEvent;
  /** Set once the pointer has moved far enough. Null if the move means nothing to the view. */
  drag?: Drag | null;
}

/** Hover, click, brush, pan and zoom, by mouse, pen and touch. */
export function followPointer(parts: ViewParts, lifetime: Lifetime): void {
  const { stage, model, painter, inspector, navigator, tooltip } = parts;
  const { surface, canvas, root } = stage;
  const pointers = new Map<number, Point>();
  let press: Press | undefined;
  /** Where an event is on the canvas. Unless a drag is under way, the panel there becomes the current one. */
  const pointOf = (event: MouseEvent): Point => {
    const point = canvasPoint(canvas, event);
    const panel = painter.shown && !press ? panelAt(painter.shown.figure, point) : undefined;
    if (panel !== undefined && panel < model.state.panels.length) model.state.panel = panel;
    return point;
  };
  const plotUnder = (point: Point): Cells | undefined => {
    const cells = painter.shown?.cells;
    return cells && contains(plotBox(cells), point) ? cells : undefined;
  };
  const clickableLabelAt = (point: Point): PlacedLabel | undefined =>
    painter.shown && model.events.hasListener("labelClick")
      ? labelAt(painter.shown, point)
      : undefined;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => lifetime.listen(surface, name, listener as EventListener, { passive: false });

  const dragFor = ({ start, down }: Press, event: PointerEvent, point: Point): Drag | null => {
    const isTouch = down.pointerType === "touch";
    const isHeld = isTouch && event.timeStamp - down.timeStamp >= HOLD;
    const isSideways = Math.abs(point[0] - start[0]) > Math.abs(point[1] - start[1]);
    if (!plotUnder(start)) {
      const bar =
        model.canNarrow && barAt(painter.shown!, start, isTouch ? FINGER_REACH : undefined);
      const isOurs = bar && (!isTouch || isHeld || (isSideways && !bar.bands.isFlipped));
      return isOurs ? legendDrag(parts, bar, start) : null;
    }
    const { canPan } = model;
    const selects = isTouch
      ? isHeld || (isSideways && swipeSelects(parts))
      : down.shiftKey || !canPan;
    if (selects && model.canBrush()) return brushDrag(parts, start);
    return canPan ? panDrag(parts) : null;
  };

  const click = (event: PointerEvent): void => {
    const point = pointOf(event);
    const branch = model.canZoom() && painter.shown && branchAt(painter.shown, point);
    if (branch) return navigator.show(branchArea(model, branch));
    if (plotUnder(point) && model.canBrush()) model.state.set("brush", undefined, "user");
    inspector.setTarget({ point, event });
    if (inspector.cell) return model.events.emit("click", inspector.cell, "user");
    const label = clickableLabelAt(point);
    if (label)
      model.events.emit(
        "labelClick",
        labelEvent(inspector.heatmap[label.axis], label.index, event, model.state.panelKey()),
        "user",
      );
  };

  on("pointerdown", (event) => {
    if (event.button !== 0 || !painter.shown) return;
    const point = pointOf(event);
    pointers.set(event.pointerId, point);
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    if (!press || pointers.size === 1) return void (press = { start: point, down: event });
    press.drag?.cancel?.();
    press.drag = panDrag(parts);
  });

  on("pointermove", (event) => {
    const [point, last] = [pointOf(event), pointers.get(event.pointerId)];
    if (!press || !last) return inspector.setTarget({ point, event });
    if (press.drag === undefined) {
      const slop = event.pointerType === "touch" ? TAP_SLOP : CLICK_SLOP;
      if (distance(point, press.start) <= slop * painter.shown!.figure.ratio) return;
      press.drag = dragFor(press, event, point);
    }
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, point);
    inspector.setTarget();
    press.drag?.move(last, point, other);
  });

  on("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || !press || pointers.size > 0) return;
    const { drag } = press;
    press = undefined;
    if (drag === undefined) click(event);
    else drag?.end?.();
  });

  on("pointercancel", () => {
    press?.drag?.cancel?.();
    pointers.clear();
    press = undefined;
    // The browser has taken the touch for a scroll, which moves other cells under the last tap.
    if (model.scrolls) inspector.setTarget();
  });
  // A finger leaves as soon as it lifts, and the tooltip of its tap should stay.
  on(
    "pointerleave",
    (event) => event.pointerType !== "touch" && inspector.isPointing && inspector.setTarget(),
  );
  on("dblclick", (event) => {
    const point = pointOf(event);
    if (painter.shown && barAt(painter.shown, point)) model.narrow(undefined, "user");
    else if (model.canZoom() && !clickableLabelAt(point)) navigator.show();
  });

  // Without these, the browser would scroll under two fingers, and open a menu under a resting one.
  on("touchmove", (event) => {
    const isHeld = press && model.canBrush() && event.timeStamp - press.down.timeStamp >= HOLD;
    // A pan is the only drag with no `end`. `touch-action` decides whether it or the page moves.
    const isOurs =
      event.touches.length > 1
        ? model.canZoom()
        : press?.drag === undefined
          ? isHeld
          : press.drag?.end;
    if (isOurs && event.cancelable) event.preventDefault();
  });
  on("contextmenu", (event) => press?.down.pointerType === "touch" && event.preventDefault());

  // A plain wheel belongs to the page, unless the plot has the focus and can still zoom that way.
  on("wheel", (event) => {
    const point = pointOf(event);
    const cells = plotUnder(point);
    const isAsked = event.ctrlKey || event.metaKey;
    if (!cells || !model.canZoom() || event.deltaY === 0 || !(isAsked || surface.matches(":focus")))
      return;
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL_CAP);
    const factor = 2 ** (-clamp(pixels, -WHEEL_CAP, WHEEL_CAP) / WHEEL_DOUBLING);
    if (navigator.move((zoomWindow) => zoomedAt(zoomWindow, cells, point, factor)) || isAsked)
      event.preventDefault();
  });

  // When the page scrolls, the cell moves from under the pointer, and from under the fixed tooltip.
  const onScroll = ({ target }: Event): void => {
    if (target !== root.ownerDocument && !ancestry(root).includes(target as Element)) return;
    if (inspector.isPointing) inspector.setTarget();
    else tooltip.place();
  };
  // A scroll event does not leave its shadow root.
  for (const scope of [windowOf(root), root.getRootNode()])
    lifetime.listen(scope, "scroll", onScroll, { capture: true, passive: true });
}
