import type { Span } from "../../figure/axis/bands.ts";
import type { Point } from "../../figure/marks.ts";
import { isPainted } from "../inspect/cell.ts";
import { rangeOfLevels } from "../inspect/legend.ts";
import { colorRangeWords, holeWords, placeWords } from "../inspect/words.ts";
import type { Lifetime } from "../lifetime.ts";
import type { ViewParts } from "../parts.ts";
import { magnified, panned } from "../state/zoom-window.ts";
import { oneCell } from "../surface/geometry.ts";
import { enterNextPanel, type Move, moveFocus, moveOfKey } from "./focus.ts";
import type { LabelButtons } from "./label-buttons.ts";
import { branchArea, extendSelection, startSelection } from "./selection.ts";
import { nearestPainted, stepped } from "./step.ts";

/** How much each key magnifies. */
const ZOOMS: Record<string, number> = { "+": 2, "=": 2, "-": 0.5 };
/** The part of the colour bar that each key keeps. */
const NARROWINGS: Record<string, Span> = { "[": [0.25, 1], "]": [0, 0.75] };
/** The share of a source's window that it moves by when the focus goes past its edge. */
const WINDOW_STEP = 0.25;

/** Lets the keyboard do all that the pointer can, and has a screen reader say each result. */
export function followKeyboard(
  parts: ViewParts,
  labelButtons: LabelButtons,
  lifetime: Lifetime,
): void {
  const { stage, model, painter, inspector, navigator, overlay } = parts;
  const { state } = model;
  const say = (phrase: "selected" | "showing"): string => inspector.heatmap.locale.say(phrase);
  let isSelecting = false;

  /** Puts the focus on a cell, and reads it out after `news`. */
  const moveTo = (event: Event, cell: Point, news: string[] = []): void => {
    moveFocus(parts, cell);
    inspector.setTarget({ event });
    // The view may be larger than the window, or than a box of the page's that scrolls it.
    overlay.parts.cursor.scrollIntoView?.({
      block: "nearest",
      inline: "nearest",
      behavior: "instant",
    });
    if (inspector.cell) overlay.announce([...news, ...inspector.describe(inspector.cell)]);
  };

  /** Where the pointer is, or else the focus, or the nearest cell in view. */
  const current = (): Point => {
    const { columns, rows } = state.region("focus");
    const { column = columns[0], row = rows[0] } = inspector.cell ?? {};
    return nearestPainted(model.heatmap, [column, row], state.viewport);
  };

  /** Moves the focus, and says whether the key is used up. If not, the browser scrolls the page. */
  const move = (event: KeyboardEvent, [across, down]: Move): boolean => {
    const { heatmap } = model;
    const isFar = event.ctrlKey || event.metaKey;
    const rows =
      (isFar && !Number.isFinite(across) ? across : down) *
      (model.options.origin === "bottom" ? -1 : 1);
    const by: Point = [across * (isFar ? 10 : 1), rows * (isFar ? 10 : 1)];
    const from = current();
    const to = stepped(heatmap, from, by);
    const selects = event.shiftKey && model.canBrush();
    const isAtEnd = to[0] === from[0] && to[1] === from[1];
    const entry = isAtEnd && !selects ? enterNextPanel(parts, from, [across, down]) : undefined;
    if (entry) {
      isSelecting = false;
      moveTo(event, entry);
      return true;
    }
    if (selects && !isSelecting) startSelection(model, oneCell(from));
    isSelecting = selects;

    const i = by[0] ? 0 : 1;
    const passesHole = Math.abs(to[i] - from[i]) === 1;
    const news = passesHole
      ? holeWords(state.viewAxes.directions[i], Math.max(to[i], from[i]), heatmap.locale)
      : [];
    moveTo(event, to, news);
    if (isAtEnd && !selects && labelButtons.enter([across, down])) return true;
    if (selects) {
      if (extendSelection(model, oneCell(to))) state.report("brush", "user");
      overlay.announce([say("selected"), ...placeWords(heatmap, state.region("brush"))]);
    } else if (to[i] === from[i] && state.isWindow(i) && model.canZoom()) {
      changeView(event, () =>
        navigator.move((zoomWindow) =>
          panned(zoomWindow, [Math.sign(by[0]) * WINDOW_STEP, Math.sign(by[1]) * WINDOW_STEP]),
        ),
      );
    }
    return !(model.scrolls && isAtEnd && Number.isFinite(across));
  };

  /** Changes what is in view, keeps the focus on its data, and reads out both. */
  const changeView = (event: Event, change: () => void): void => {
    moveTo(event, current());
    change();
    painter.flush(true);
    moveTo(event, current(), [say("showing"), ...placeWords(model.heatmap, state.viewport)]);
  };

  const zoom = (factor: number): void => {
    const [at, { columns, rows }, cells] = [current(), state.viewport, painter.shown?.cells];
    const share = ([start, end]: Span, cell: number): number =>
      (cell + 0.5 - start) / (end - start);
    const size: Point = [cells?.columns.size ?? 1, cells?.rows.size ?? 1];
    navigator.move((zoomWindow) =>
      magnified(zoomWindow, factor, [share(columns, at[0]), share(rows, at[1])], size),
    );
  };

  /** In each direction with a tree, goes down one branch towards the focus. */
  const descend = (): void => {
    const [at, viewport] = [current(), state.viewport];
    const targets = painter.shown?.targets.filter((target) => target.kind === "region") ?? [];
    const [columns, rows] = (["columns", "rows"] as const).map((key, i) =>
      targets
        .map(({ region }) => region[key])
        .findLast(
          (span) =>
            span &&
            span[0] <= at[i] &&
            at[i] < span[1] &&
            span[1] - span[0] < viewport[key][1] - viewport[key][0],
        ),
    );
    navigator.show(branchArea(model, { columns, rows }));
  };

  const narrow = (shares: Span): void => {
    const { heatmap } = inspector;
    const { levels } = heatmap.colored.coloring.rule.scale;
    const range = rangeOfLevels(heatmap, [
      Math.ceil(shares[0] * levels),
      Math.floor(shares[1] * levels),
    ]);
    if (!range) return;
    model.narrow(range, "user");
    overlay.announce([colorRangeWords(heatmap, range)]);
  };

  const reset = (event: Event): void => {
    model.narrow(undefined, "user");
    changeView(event, () => model.canZoom() && navigator.show());
  };

  const leave = (): void => {
    isSelecting = false;
    painter.highlight();
    inspector.setTarget();
  };

  /** Acts on a key, and says whether it did. */
  const handle = (event: KeyboardEvent): boolean => {
    const { key } = event;
    const step = moveOfKey(event, parts);
    const canZoom = model.canZoom();
    const canClear = state.areas.brush && model.canBrush();
    // Many keyboards need Alt or AltGr for a bracket.
    const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
    if (key in NARROWINGS && !isCommand && model.canNarrow) narrow(NARROWINGS[key]);
    else if (event.altKey) return false;
    else if (step) return move(event, step);
    else if (isCommand) return false;
    else if (key in ZOOMS && canZoom) changeView(event, () => zoom(ZOOMS[key]));
    else if (key === "t" && canZoom && state.viewAxes.directions.some(({ axis }) => axis.tree))
      changeView(event, descend);
    else if (key === "0" && (canZoom || model.colorRange)) reset(event);
    else if (key === "Enter" || key === " ") {
      moveTo(event, current());
      if (inspector.cell) model.events.emit("click", inspector.cell, "user");
    } else if (key === "h") {
      moveTo(event, current());
      const level = inspector.cell?.level;
      if (level != null) painter.highlight([level, level + 1]);
    } else if (key === "Escape" && (inspector.cell || canClear)) {
      if (canClear) state.set("brush", undefined, "user");
      leave();
    } else return false;
    return true;
  };

  const hasCells = (): boolean => {
    painter.attempt(() => painter.flush(true));
    // The keyboard needs a cell to start from, which an empty panel lacks.
    const { panels } = model.picture.prepared;
    if (panels[state.panel].grid.values.length === 0)
      state.panel = Math.max(
        0,
        panels.findIndex(({ grid }) => grid.values.length > 0),
      );
    return isPainted(model.heatmap, current());
  };
  const { surface } = stage;
  lifetime.listen(
    surface,
    "keydown",
    (event) => event.target === surface && hasCells() && handle(event) && event.preventDefault(),
  );
  lifetime.listen(
    surface,
    "focus",
    (event) => surface.matches(":focus-visible") && hasCells() && moveTo(event, current()),
  );
  lifetime.listen(surface, "blur", leave);
}
