import type { Viewport } from "../figure/axis/bands.ts";
import type { Cells } from "../figure/plot/cells.ts";
import { canvasPoint, cellsAt, contains, plotBox, union } from "./geometry.ts";
import type { Inspector } from "./inspector.ts";
import { isZoomed, type Lens, lensOn, magnified, type Pair, panned, viewportOf } from "./lens.ts";
import type { Scene } from "./scene.ts";
import type { Stage } from "./stage.ts";

/** CSS pixels that a press may wander and still be a click. */
const CLICK_SLOP = 4;
/** Wheel pixels that double the magnification, and the most that one event counts for. */
const [WHEEL_DOUBLING, WHEEL_CAP] = [120, 60];

interface Press {
  start: Pair;
  /** Where a brush began, if the drag is a brush and not a pan. */
  anchor?: Viewport;
  isDrag: boolean;
}

/** Hover, click, brush, pan and zoom, by mouse, pen and touch. */
export function followPointer(
  { surface, canvas }: Stage,
  scene: Scene,
  inspector: Inspector,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, Pair>();
  let press: Press | undefined;
  const canZoom = (): boolean => scene.options.zoom !== false;
  const pointOf = (event: MouseEvent): Pair => canvasPoint(canvas, [event.clientX, event.clientY]);
  const plotUnder = (point: Pair): Cells | undefined => {
    const cells = scene.shown?.figure.cells;
    return cells && contains(plotBox(cells), point) ? cells : undefined;
  };
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => surface.addEventListener(name, listener, { signal, passive: false });

  on("pointerdown", (event) => {
    const point = pointOf(event);
    const cells = plotUnder(point);
    if (event.button !== 0 || (!cells && pointers.size === 0)) return inspector.aim({ point });
    pointers.set(event.pointerId, point);
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    const pans =
      event.pointerType === "touch" || (isZoomed(scene.lens) && canZoom() && !event.shiftKey);
    press = {
      start: point,
      isDrag: pointers.size > 1,
      anchor: pans || !cells ? undefined : cellsAt(cells, point),
    };
  });

  on("pointermove", (event) => {
    const [point, last] = [pointOf(event), pointers.get(event.pointerId)];
    const figure = scene.shown?.figure;
    if (!press || !last || !figure?.cells) return inspector.aim({ point });
    press.isDrag ||= distance(point, press.start) > CLICK_SLOP * figure.ratio;
    if (!press.isDrag) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, point);
    inspector.aim();
    if (press.anchor) inspector.setBrush(union(press.anchor, cellsAt(figure.cells, point)), false);
    else if (canZoom()) scene.look(dragged(scene.lens, figure.cells, last, point, other));
  });

  on("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || !press || pointers.size > 0) return;
    const { isDrag, anchor } = press;
    press = undefined;
    if (isDrag) return anchor && inspector.setBrush(inspector.brush, true);
    inspector.setBrush(undefined, true);
    inspector.aim({ point: pointOf(event) });
    if (inspector.cell) scene.events.emit("click", inspector.cell);
  });

  on("pointercancel", () => {
    pointers.clear();
    press = undefined;
  });
  // A finger leaves as soon as it lifts, and the tooltip of its tap should stay.
  on("pointerleave", (event) => event.pointerType !== "touch" && inspector.aim());
  on("dblclick", () => canZoom() && scene.look(lensOn(scene.grid.width, scene.grid.height)));
  // Without this, the browser takes two fingers for a scroll and cancels them.
  on(
    "touchmove",
    (event) => event.touches.length > 1 && canZoom() && event.cancelable && event.preventDefault(),
  );

  // A plain wheel belongs to the page, unless the plot has the focus and can still zoom that way.
  on("wheel", (event) => {
    const point = pointOf(event);
    const cells = plotUnder(point);
    const isAsked = event.ctrlKey || event.metaKey;
    if (!cells || !canZoom() || event.deltaY === 0 || !(isAsked || surface.matches(":focus")))
      return;
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL_CAP);
    const factor = 2 ** (-Math.max(-WHEEL_CAP, Math.min(pixels, WHEEL_CAP)) / WHEEL_DOUBLING);
    if (scene.look(zoomedAt(scene.lens, cells, point, factor)) || isAsked) event.preventDefault();
  });

  // The tooltip is fixed to the window, and would be left behind.
  addEventListener("scroll", () => inspector.cell && inspector.refresh(), {
    signal,
    capture: true,
    passive: true,
  });
}

/** Leaves to the page each direction in which a finger could not pan the plot. */
export function shareTouches({ surface }: Stage, { lens, grid, options }: Scene): void {
  const { columns, rows } = viewportOf(lens);
  const free = (
    atStart: boolean,
    atEnd: boolean,
    both: string,
    back: string,
    on: string,
  ): string => (atStart && atEnd ? both : atStart ? back : atEnd ? on : "");
  const [back, on] = options.origin === "bottom" ? ["pan-down", "pan-up"] : ["pan-up", "pan-down"];
  const across = free(
    columns[0] === 0,
    columns[1] === grid.width,
    "pan-x",
    "pan-left",
    "pan-right",
  );
  const down = free(rows[0] === 0, rows[1] === grid.height, "pan-y", back, on);
  // A browser that lacks the one-way values ignores the second line.
  surface.style.touchAction = down === "pan-y" ? down : "none";
  surface.style.touchAction =
    options.zoom === false ? "auto" : `${across} ${down}`.trim() || "none";
  surface.style.cursor = isZoomed(lens) && options.zoom !== false ? "grab" : "";
}

export function zoomedAt(lens: Lens, cells: Cells, point: Pair, factor: number): Lens {
  const { x, y, width, height } = plotBox(cells);
  const down = (point[1] - y) / height;
  return magnified(
    lens,
    factor,
    [(point[0] - x) / width, cells.rows.isFlipped ? 1 - down : down],
    [width, height],
  );
}

/** One finger pans. With another held down, it zooms about that one. */
function dragged(lens: Lens, cells: Cells, from: Pair, to: Pair, other: Pair | undefined): Lens {
  if (other) return zoomedAt(lens, cells, other, distance(to, other) / distance(from, other) || 1);
  const down = ((from[1] - to[1]) / cells.rows.size) * (cells.rows.isFlipped ? -1 : 1);
  return panned(lens, [(from[0] - to[0]) / cells.columns.size, down]);
}

function distance(a: Pair, b: Pair): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
