import type { Viewport } from "../../figure/axis/bands.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import { levelsLabel } from "../../figure/legend/legend-ticks.ts";
import type { Box, Point } from "../../figure/marks.ts";
import { type Cells, leadingCell } from "../../figure/plot/cells.ts";
import type { Painter } from "../painter.ts";
import type { ViewModel } from "../view-model.ts";
import { pointOfCell } from "../state/range.ts";
import type { ViewLayout } from "../surface/canvas-layout.ts";
import {
  bandsAt,
  boxOf,
  branchAt,
  cellsAt,
  contains,
  bandsBox,
  oneCell,
  plotBox,
  windowRect,
} from "../surface/geometry.ts";
import type { Overlay } from "../surface/overlay.ts";
import type { Stage } from "../surface/stage.ts";
import type { TooltipContent, Tooltip } from "../surface/tooltip.ts";
import type { CellEvent } from "../view.ts";
import { labelAt, labelText } from "./axis-label.ts";
import { cellOf, isPainted } from "./cell.ts";
import { barAt, boxAcross, levelsAround, pixelAlong, placeOnBar } from "./legend.ts";
import { cellWords, holeWords } from "./words.ts";

/** What is pointed at: a point on the canvas, or with none the keyboard's cell. */
interface InspectedPlace {
  event: Event;
  point?: Point;
}

/** What to show for the place that is pointed at: boxes on the canvas, and a tooltip. */
interface Highlights {
  cursor?: Box;
  marker?: Box;
  branch?: Box;
  label?: Box;
  /** Whether a click here would do something other than choose a cell. */
  isClickable?: boolean;
  content?: TooltipContent;
}

interface InspectorParts {
  stage: Stage;
  model: ViewModel;
  painter: Painter;
  overlay: Overlay;
  tooltip: Tooltip;
}

/** In CSS pixels: how far the legend's marker juts out of the bar. */
const JUT = 3;

/** Shows and reports what the pointer or the keyboard is on. */
export class Inspector {
  cell: CellEvent | null = null;
  /** Whether the crosshair is this view's own, and not one that a program has set. */
  ownsCursor = false;
  #target?: InspectedPlace;
  readonly #parts: InspectorParts;

  constructor(parts: InspectorParts) {
    this.#parts = parts;
  }

  /** The heatmap that the reader sees, or would if it were painted. */
  get heatmap(): PreparedHeatmap {
    const { painter, model } = this.#parts;
    return (painter.shown ?? model).heatmap;
  }

  get isPointing(): boolean {
    return this.#target?.point !== undefined;
  }

  /** Points at a place, or with none at nothing. */
  setTarget(target?: InspectedPlace): void {
    if (!target && !this.#target) return;
    if (this.isPointing) this.#parts.painter.highlight();
    if (!target) this.#parts.tooltip.show();
    this.#target = target;
    this.refresh();
  }

  /** A cell for a screen reader: the caller's tooltip if that is text, and otherwise ours. */
  describe(cell: CellEvent): readonly string[] {
    const content = this.#content(cell);
    return "nodeType" in content || content.length === 0 ? cellWords(this.heatmap, cell) : content;
  }

  /** Finds the cell again, moves the outlines and the tooltip to it, and emits what has changed. */
  refresh(): void {
    const { stage, model, painter, overlay, tooltip } = this.#parts;
    const { shown } = painter;
    const last = this.cell;
    const cell = (this.cell = this.#cellAtTarget());
    if (shown) {
      const point = this.#target?.point;
      const found = cell ? this.#onCell(shown, cell) : point ? this.#besideCells(shown, point) : {};
      for (const part of ["cursor", "marker", "branch", "label"] as const)
        overlay.place(part, found[part], shown.figure.ratio);
      stage.canvas.style.cursor = found.isClickable ? "pointer" : "";
      // A label that cannot be clicked gets no highlight, but its tooltip still needs the element's box.
      overlay.parts.label.style.visibility = found.isClickable ? "" : "hidden";
      const content = model.options.tooltip === false ? undefined : found.content;
      const about = found.cursor ? "cursor" : found.label ? "label" : "marker";
      // With no target, the tooltip may belong to a drag or to a label's button.
      if (this.#target) tooltip.show(content, overlay.parts[about]);
    }

    const identity = (each: CellEvent | null): string =>
      String([each?.panel, each?.row, each?.column, each?.value, each?.x, each?.columnLabel]);
    const isNew = identity(cell) !== identity(last);
    if (isNew) model.events.emit("hover", cell, "user");
    if (this.ownsCursor || (isNew && cell)) {
      const { x, y } = this.heatmap;
      this.ownsCursor = cell !== null;
      model.state.set(
        "cursor",
        cell ? [pointOfCell(x, cell.column), pointOfCell(y, cell.row)] : undefined,
        "user",
      );
    }
  }

  #cellAtTarget(): CellEvent | null {
    const { stage, model, painter } = this.#parts;
    const target = this.#target;
    const { heatmap } = this;
    const cells = painter.shown?.cells;
    if (!target) return null;
    const { columns, rows } = model.state.region("focus");
    const isFocused = model.state.areas.focus && columns[0] < columns[1] && rows[0] < rows[1];
    const at = target.point
      ? cells && cellAt(heatmap, cells, target.point)
      : isFocused
        ? ([columns[0], rows[0]] as const)
        : undefined;
    if (!at || !isPainted(heatmap, at)) return null;
    const box = (cells && boxOf(cells, oneCell(at))) ?? {
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
    return cellOf(heatmap, at, windowRect(stage.canvas, box), target.event, model.state.panelKey());
  }

  #onCell(shown: ViewLayout, cell: CellEvent): Highlights {
    const { cells } = shown;
    const { ratio } = shown.figure;
    const cursor = cells && boxOf(cells, oneCell([cell.column, cell.row]));
    const place = placeOnBar(shown, cell);
    const marker = place && boxAcross(place.bar, [place.pixel, place.pixel], JUT * ratio);
    if (this.isPointing) this.#parts.painter.highlight();
    return { cursor, marker, content: cursor && this.#content(cell) };
  }

  /** The legend, a hole, a label, or a tree's branch. */
  #besideCells(shown: ViewLayout, point: Point): Highlights {
    const { heatmap, figure, cells } = shown;
    const { ratio } = figure;
    const { painter, model } = this.#parts;
    const bar = barAt(shown, point);
    const pixel = bar && pixelAlong(bar, point);
    const levels = bar && levelsAround(shown, bar, pixel!);
    painter.highlight(levels);
    if (bar) {
      // A category's key already says all that there is to say.
      const colorBar = heatmap.legend!.sections[0].bar;
      if (!colorBar) return {};
      const marker = boxAcross(bar, [pixel!, pixel!], JUT * ratio);
      return { marker, content: [levelsLabel(colorBar, levels!)].filter(Boolean) };
    }
    if (!cells) return {};
    if (contains(plotBox(cells), point)) {
      const { columns, rows } = cellsAt(cells, point);
      const [resolved, [start, end]] =
        columns[0] === columns[1] ? [heatmap.x, columns] : [heatmap.y, rows];
      const content = start === end ? holeWords(resolved, start, heatmap.locale) : [];
      return content.length > 0 ? { cursor: bandsBox(cells, point), content } : {};
    }
    const label = labelAt(shown, point);
    if (label) {
      const isClickable = model.events.hasListener("labelClick");
      const content =
        label.shown === "cut" || (label.shown === "none" && isClickable)
          ? [labelText(heatmap[label.axis], label.index)]
          : [];
      return { label: label.box, isClickable, content };
    }
    const region = model.canZoom() ? branchAt(shown, point) : undefined;
    const branch = region && boxOf(cells, { ...model.state.viewport, ...region } as Viewport);
    return { branch, isClickable: branch !== undefined };
  }

  #content(cell: CellEvent): TooltipContent {
    const { model, painter } = this.#parts;
    const { tooltip } = model.options;
    if (typeof tooltip !== "function") return cellWords(this.heatmap, cell);
    const given = painter.attempt(() => tooltip(cell));
    if (given == null) return [];
    return typeof given === "object" && "nodeType" in given ? given : String(given).split("\n");
  }
}

/** The cell at a point. Where cells share a pixel, it is the one that gave the pixel its colour. */
function cellAt(heatmap: PreparedHeatmap, cells: Cells, point: Point): Point | undefined {
  if (!contains(plotBox(cells), point)) return undefined;
  if (Object.values(cellsAt(cells, point)).some(([start, end]) => start === end)) return undefined;
  const index = leadingCell(heatmap, cells.columns, cells.rows, ...bandsAt(cells, point));
  return [index % heatmap.grid.width, Math.floor(index / heatmap.grid.width)];
}
