import { cellOf, placeText } from "./cell.ts";
import { oneCell, union } from "./geometry.ts";
import type { Inspector } from "./inspector.ts";
import { including, lensOn, magnified, type Pair, viewportOf } from "./lens.ts";
import type { Overlay } from "./overlay.ts";
import type { Scene } from "./scene.ts";
import type { Stage } from "./stage.ts";

/** Columns and rows to move by, as seen on the screen. */
const MOVES: Record<string, Pair> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  PageUp: [0, -10],
  PageDown: [0, 10],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};
const ZOOMS: Record<string, number> = { "+": 2, "=": 2, "-": 0.5 };

/** Everything that the pointer can do, from the keyboard, and spoken. */
export function followKeyboard(
  { surface }: Stage,
  scene: Scene,
  inspector: Inspector,
  overlay: Overlay,
  signal: AbortSignal,
): void {
  let focus: Pair = [0, 0];
  let anchor: Pair | undefined;

  /** Puts the focus on a cell, or the nearest one, and reads it out after `news`. */
  const moveTo = ([column, row]: Pair, news: string[] = []): void => {
    const within = (at: number, count: number): number => Math.max(0, Math.min(at, count - 1));
    focus = [within(column, scene.grid.width), within(row, scene.grid.height)];
    scene.look(including(scene.lens, focus));
    scene.highlight();
    inspector.aim({ cell: focus });
    if (inspector.cell)
      overlay.announce([...news, ...inspector.describe(inspector.cell)].join(", "));
  };

  /** Where the pointer last was, or else the focus, brought into view. */
  const current = (): Pair => {
    if (inspector.cell) return [inspector.cell.column, inspector.cell.row];
    const { columns, rows } = viewportOf(scene.lens);
    return [
      Math.max(columns[0], Math.min(focus[0], columns[1] - 1)),
      Math.max(rows[0], Math.min(focus[1], rows[1] - 1)),
    ];
  };

  const move = ([across, down]: Pair, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void => {
    const from = current();
    const isFar = ctrlKey || metaKey;
    const rows =
      (isFar && !Number.isFinite(across) ? across : down) *
      (scene.options.origin === "bottom" ? -1 : 1);
    anchor = shiftKey ? (anchor ?? from) : undefined;
    moveTo([from[0] + across * (isFar ? 10 : 1), from[1] + rows * (isFar ? 10 : 1)]);
    if (!anchor) return;
    const region = union(oneCell(anchor), oneCell(focus));
    inspector.setBrush(region, true);
    overlay.announce(["Selected", ...placeText(scene.heatmap, region)].join(", "));
  };

  const zoom = (factor: number | undefined, size: Pair): void => {
    const [at, { lens, grid }] = [current(), scene];
    const share = (i: number): number => (at[i] + 0.5 - lens[i].start) / lens[i].count;
    scene.look(
      factor
        ? magnified(lens, factor, [share(0), share(1)], size)
        : lensOn(grid.width, grid.height),
    );
    moveTo(at, ["Showing", ...placeText(scene.heatmap, viewportOf(scene.lens))]);
  };

  /** Acts on a key, and says whether it was ours. */
  const handle = (event: KeyboardEvent): boolean => {
    const { key } = event;
    const cells = scene.shown?.figure.cells;
    if (!cells || event.altKey) return false;
    if (key in MOVES) move(MOVES[key], event);
    else if (event.ctrlKey || event.metaKey) return false;
    else if ((key in ZOOMS || key === "0") && scene.options.zoom !== false)
      zoom(ZOOMS[key], [cells.columns.size, cells.rows.size]);
    else if (key === "Enter" || key === " ")
      scene.events.emit("click", cellOf(scene.heatmap, ...current()));
    else if (key === "h") {
      moveTo(current());
      const level = inspector.cell?.level;
      if (level != null) scene.highlight([level, level + 1]);
    } else if (key === "Escape" && (inspector.cell || inspector.brush)) {
      anchor = undefined;
      inspector.setBrush(undefined, true);
      leave();
    } else return false;
    return true;
  };

  const leave = (): void => {
    scene.highlight();
    inspector.aim();
  };

  const onKey = (event: KeyboardEvent): void => {
    scene.flush();
    if (handle(event)) event.preventDefault();
  };
  surface.addEventListener("keydown", onKey, { signal });
  surface.addEventListener(
    "focus",
    () => surface.matches(":focus-visible") && scene.shown?.figure.cells && moveTo(current()),
    { signal },
  );
  surface.addEventListener("blur", leave, { signal });
}
