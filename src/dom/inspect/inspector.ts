import type { Viewport } from "../../figure/axis/bands.ts";
import type { Figure } from "../../figure/figure.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import { levelsLabel } from "../../figure/legend/legend-ticks.ts";
import type { Box, Point } from "../../figure/marks.ts";
import { leadingCell } from "../../figure/plot/cells.ts";
import type { Painter } from "../painter.ts";
import type { ViewModel } from "../view-model.ts";
import { pointOfCell } from "../state/range.ts";
import type { Layout } from "../surface/layout-cache.ts";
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
import type { Content, Tooltip } from "../surface/tooltip.ts";
import type { CellEvent } from "../view.ts";
import { cellOf, isPainted } from "./cell.ts";
import { barAt, boxAcross, levelsAround, pixelAlong, placeOnBar } from "./legend.ts";
import { cellWords, holeWords } from "./words.ts";

/** What is pointed at: a point on the canvas, or with none the keyboard's cell. */
interface Target {
  event: Event;
  point?: Point;
}

/** What there is to show of a target: boxes on the canvas, and a tooltip. */
interface Finding {
  cursor?: Box;
  marker?: Box;
  branch?: Box;
  content?: Content;
}

interface Parts {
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
  #target?: Target;
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The heatmap that the reader sees, or would if it were painted. */
  get heatmap(): PreparedHeatmap {
    const { painter, model } = this.#parts;
    return (painter.shown ?? model.picture).heatmap;
  }

  get isPointing(): boolean {
    return this.#target?.point !== undefined;
  }

  setTarget(target?: Target): void {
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

  refresh(): void {
    const { stage, model, painter, overlay, tooltip } = this.#parts;
    const { shown } = painter;
    const last = this.cell;
    const cell = (this.cell = this.#cellAtTarget());
    if (shown) {
      const point = this.#target?.point;
      const found = cell ? this.#onCell(shown, cell) : point ? this.#besideCells(shown, point) : {};
      for (const part of ["cursor", "marker", "branch"] as const)
        overlay.place(part, found[part], shown.figure.ratio);
      stage.canvas.style.cursor = found.branch ? "pointer" : "";
      const content = model.options.tooltip === false ? undefined : found.content;
      // With no target, the tooltip may be a drag's.
      if (this.#target)
        tooltip.show(content, found.cursor ? overlay.parts.cursor : overlay.parts.marker);
    }

    const identity = (each: CellEvent | null): string =>
      String([each?.row, each?.column, each?.value, each?.x, each?.columnLabel]);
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
    const [target, { heatmap }, figure] = [this.#target, this, painter.shown?.figure];
    if (!target) return null;
    const { columns, rows } = model.state.region("focus");
    const isFocused = model.state.areas.focus && columns[0] < columns[1] && rows[0] < rows[1];
    const at = target.point
      ? figure && cellAt(heatmap, figure, target.point)
      : isFocused
        ? ([columns[0], rows[0]] as const)
        : undefined;
    if (!at || !isPainted(heatmap, at)) return null;
    const box = (figure?.cells && boxOf(figure.cells, oneCell(at))) ?? {
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
    return cellOf(heatmap, at, windowRect(stage.canvas, box), target.event);
  }

  #onCell(shown: Layout, cell: CellEvent): Finding {
    const { cells, ratio } = shown.figure;
    const cursor = cells && boxOf(cells, oneCell([cell.column, cell.row]));
    const place = placeOnBar(shown, cell);
    const marker = place && boxAcross(place.bar, [place.pixel, place.pixel], JUT * ratio);
    if (this.isPointing) this.#parts.painter.highlight();
    return { cursor, marker, content: cursor && this.#content(cell) };
  }

  /** A hole, the legend, or a tree's branch. */
  #besideCells(shown: Layout, point: Point): Finding {
    const { heatmap, figure } = shown;
    const { cells, ratio } = figure;
    const { painter, model } = this.#parts;
    const bar = barAt(figure, point);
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
    const branch = model.canZoom() ? branchAt(figure, point) : undefined;
    return { branch: branch && boxOf(cells, { ...model.state.viewport, ...branch } as Viewport) };
  }

  #content(cell: CellEvent): Content {
    const { model, painter } = this.#parts;
    const { tooltip } = model.options;
    if (typeof tooltip !== "function") return cellWords(this.heatmap, cell);
    const given = painter.attempt(() => tooltip(cell));
    if (given == null) return [];
    return typeof given === "object" && "nodeType" in given ? given : String(given).split("\n");
  }
}

/** Where cells share a pixel, the one that gave it its colour. */
function cellAt(heatmap: PreparedHeatmap, { cells }: Figure, point: Point): Point | undefined {
  if (!cells || !contains(plotBox(cells), point)) return undefined;
  if (Object.values(cellsAt(cells, point)).some(([start, end]) => start === end)) return undefined;
  const index = leadingCell(heatmap, cells.columns, cells.rows, ...bandsAt(cells, point));
  return [index % heatmap.grid.width, Math.floor(index / heatmap.grid.width)];
}
