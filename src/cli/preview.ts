import { prepare, type Heatmap } from "../figure/heatmap.ts";
import { layOut } from "../figure/figure.ts";
import { brief } from "../text/number-format.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Axis } from "../grid/axis.ts";
import type { Grid } from "../grid/grid.ts";
import { timeLabel } from "../time/names.ts";
import { barePixels } from "../render/to-pixels.ts";
import { paintLine } from "./ansi.ts";
import { printable, type Output } from "./streams.ts";

const LONGEST_LABEL = 20;
const WIDEST_CELL = 8;
const LEGEND_WIDTH = 32;
/** Lines kept for the title, the column labels, the legend and the next prompt. */
const SPARE_LINES = 6;

interface Label {
  /** From 0 at the first edge of the axis to 1 at the last. */
  at: number;
  text: string;
}

/** The heatmap as text for a terminal, fitted to its size and to the colours that it has. */
export function preview(grid: Grid, options: HeatmapOptions, screen: Output): string {
  const depth = screen.getColorDepth?.() ?? 24;
  const shades = { palette: "channel-gray", reverse: false, evenLightness: false } as const;
  const heatmap = prepare(grid, { ...options, ...(depth < 8 && shades), bare: true });
  const title = options.title ? [printable(options.title)] : [];
  if (!heatmap.hasData) return [...title, "No data", ""].join("\n");

  const rowLabels = labelsOf(heatmap.yAxis, grid.rowLabels, grid.height);
  const margin = rowLabels.reduce((most, { text }) => Math.max(most, text.length + 1), 0);
  const room = Math.max(8, (screen.columns || 80) - margin - 1);
  const lineRoom = Math.max(8, (screen.rows || 24) - SPARE_LINES);
  const { width, height } = pixelSize(grid, room, lineRoom);
  const size = { width, height, pixelRatio: 1, cellSize: undefined, square: false, gap: 0 };
  const { data } = barePixels(
    layOut({ ...heatmap, options: { ...heatmap.options, ...size, radius: 0 } }),
  );
  const pixels = new Uint32Array(data.buffer);
  const row = (y: number): Uint32Array => pixels.subarray(y * width, (y + 1) * width);

  const lineCount = Math.ceil(height / 2);
  const sideTexts: string[] = [];
  for (const { at, text } of rowLabels) {
    const down = options.origin === "bottom" ? 1 - at : at;
    sideTexts[Math.min(lineCount - 1, Math.floor(down * lineCount))] ??= ` ${text}`;
  }
  const lines = Array.from(
    { length: lineCount },
    (_, line) => paintLine(row(2 * line), row(2 * line + 1), depth) + (sideTexts[line] ?? ""),
  );
  const below = spread(labelsOf(heatmap.xAxis, grid.columnLabels, grid.width), width);
  return [...title, ...lines, ...(below ? [below] : []), "", legend(heatmap, depth), ""].join("\n");
}

/** A character is two pixels high. A grid that has the room gets a whole line for each row. */
function pixelSize({ width, height }: Grid, room: number, lineRoom: number) {
  const cellWidth = Math.min(WIDEST_CELL, Math.floor(room / width));
  if (height <= lineRoom) return { width: cellWidth * width || room, height: 2 * height };
  const pixelRows = Math.min(height, 2 * lineRoom);
  return { width: Math.min(2, cellWidth) * width || room, height: pixelRows };
}

function labelsOf(axis: Axis | undefined, labels: readonly string[] = [], count: number): Label[] {
  if (axis === undefined) return [];
  const label = (at: number, text: string): Label => ({
    at,
    text: printable(text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text),
  });
  if (axis.ticks) return axis.ticks.map((tick) => label(tick.at / count, tick.label));
  const say = (end: number | Date): string =>
    axis.type === "time" ? timeLabel(+end) : brief(+end, 4);
  return (
    axis.extent?.map((end, at) => label(at, say(end))) ??
    labels.map((text, index) => label((index + 0.5) / count, text))
  );
}

/** As many labels as fit on one line, each centred on its place. */
function spread(labels: Label[], width: number): string {
  let line = "";
  for (const { at, text } of labels) {
    const centred = Math.round(at * width - text.length / 2);
    const start = Math.max(0, Math.min(centred, width - text.length));
    if (line === "" || start > line.length) line = line.padEnd(start) + text;
  }
  return line;
}

function legend({ fitted, coloring, format }: Heatmap, depth: number): string {
  const { levels, domain } = fitted.scale;
  const ramp = Uint32Array.from(
    { length: LEGEND_WIDTH },
    (_, i) => coloring.colors[Math.round((i * (levels - 1)) / (LEGEND_WIDTH - 1))],
  );
  const say = format ?? ((value: number): string => brief(value, 6));
  const [lo, hi] = fitted.per ? ["low", `high in each ${fitted.per}`] : domain.map((v) => say(v));
  return `${lo} ${paintLine(ramp, ramp, depth)} ${hi} (${fitted.type})`;
}
