import type { Span, Viewport } from "../figure/axis/bands.ts";
import { type Direction, directions, extentOf } from "../figure/axis/direction.ts";
import type { Heatmap } from "../figure/heatmap.ts";
import { customFormat, exact, tickLabels } from "../text/number-format.ts";
import { timeLabel } from "../time/names.ts";
import { zoneOffset } from "../time/zone.ts";
import type { Cell, Region } from "./view.ts";

export function cellOf({ grid, fitted }: Heatmap, column: number, row: number): Cell {
  const index = row * grid.width + column;
  const isMissing = Number.isNaN(grid.values[index]);
  const value = grid.wide?.[index] ?? grid.values[index];
  return {
    row,
    column,
    value: isMissing ? null : value,
    level: isMissing ? null : fitted.scale(fitted.per ? fitted.values[index] : value),
    rowLabel: grid.rowLabels?.[row],
    columnLabel: grid.columnLabels?.[column],
  };
}

export function regionOf(heatmap: Heatmap, { columns, rows }: Viewport): Region {
  const [across, down] = directions(heatmap).map(extentOf);
  const x = across && { x: [across.value(columns[0]), across.value(columns[1])] as const };
  const y = down && { y: [down.value(rows[0]), down.value(rows[1])] as const };
  return { columns, rows, ...x, ...y };
}

/** A cell in words: its value, its row and its column. */
export function cellText(heatmap: Heatmap, { row, column, value }: Cell): string[] {
  const { format, legend, grid } = heatmap;
  const amount =
    value === null
      ? "No data"
      : format
        ? format(Number(value))
        : exact(grid.values instanceof Float32Array ? shortest(Number(value)) : value);
  const title = value !== null && legend?.title ? `${legend.title}: ` : "";
  return [
    title + amount,
    ...placeText(heatmap, { columns: [column, column + 1], rows: [row, row + 1] }),
  ];
}

/** The rows and the columns of a region, in words. */
export function placeText(heatmap: Heatmap, { columns, rows }: Viewport): string[] {
  const [across, down] = directions(heatmap);
  return [spanText(down, rows, "Row"), spanText(across, columns, "Column")];
}

function spanText(direction: Direction, [start, end]: Span, noun: string): string {
  const { axis, labels, name } = direction;
  const extent = extentOf(direction);
  const title = axis.title ? `${axis.title}: ` : "";
  if (labels || !extent) {
    const cells = [...new Set([start, end - 1])];
    const names = cells.map((cell) => labels?.[cell] ?? exact(cell)).join(" to ");
    return (title || (labels ? "" : `${noun} `)) + names;
  }
  const edges = [extent.value(start), extent.value(end)].sort((a, b) => a - b);
  const offset = axis.type === "time" ? zoneOffset(name, axis.timeZone) : undefined;
  const format =
    customFormat(name, axis.format) ??
    (offset && ((time: number) => timeLabel(Math.round(time) + offset(time))));
  return title + (format ? edges.map((edge) => format(edge)) : tickLabels(edges)).join(" to ");
}

/** The decimal that a 32-bit float was made from: 0.1, and not 0.10000000149011612. */
function shortest(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}
