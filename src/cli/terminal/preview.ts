import type { AxisMap } from "../../figure/axis/axis-map.ts";
import { pixelAt } from "../../figure/axis/bands.ts";
import type { Tick } from "../../figure/axis/ticks.ts";
import { valueTicks } from "../../figure/axis/value-ticks.ts";
import { layOut } from "../../figure/figure.ts";
import { type PreparedHeatmap, prepareFigure } from "../../figure/heatmap.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { Grid } from "../../grid/grid.ts";
import type { Panels } from "../../grid/panels.ts";
import { clamp } from "../../numeric/clamp.ts";
import { cellBlocks } from "../../render/cell-blocks.ts";
import { barePixels } from "../../render/to-pixels.ts";
import { shortenAll } from "../../text/shorten.ts";
import { paintLine } from "./ansi.ts";
import { printable, type Output } from "../streams.ts";

const LONGEST_LABEL = 20;
const WIDEST_CELL = 8;
const LEGEND_WIDTH = 32;
/** Lines kept for the title, the column labels, the legend and the next prompt. */
const SPARE_LINES = 6;
/** The distance from one tick to the next: in characters across, and in half lines down. */
const TICK_PITCH = { xAxis: 14, yAxis: 8 };

/** The heatmap as text for a terminal, fitted to its size and to the colours that it has. */
export function preview(data: Grid | Panels, options: HeatmapOptions, screen: Output): string {
  const depth = screen.getColorDepth?.() ?? 24;
  const shades = { palette: "channel-gray", reverse: false, evenLightness: false } as const;
  const { panels } = prepareFigure(data, { ...options, ...(depth < 8 && shades), bare: true });
  const heading = options.title ? `${printable(options.title)}\n` : "";
  return heading + panels.map((panel) => panelText(panel, screen, depth)).join("\n");
}

function panelText(heatmap: PreparedHeatmap, screen: Output, depth: number): string {
  const { grid } = heatmap;
  const title = grid.title ? [printable(grid.title)] : [];
  if (!heatmap.hasData) return [...title, printable(heatmap.locale.say("noData")), ""].join("\n");

  const paint = (margin: number) => {
    const room = Math.max(8, (screen.columns || 80) - margin - 1);
    const lineRoom = Math.max(8, (screen.rows || 24) - SPARE_LINES);
    const plain = { pixelRatio: 1, cellSize: undefined, square: false, gap: 0, radius: 0 };
    const size = pixelSize(grid, room, lineRoom);
    // A character is too coarse for the gaps between groups.
    const [x, y] = [heatmap.x, heatmap.y].map((direction) => ({ ...direction, groups: [] }));
    return layOut({ ...heatmap, x, y, options: { ...heatmap.options, ...plain, ...size } });
  };
  const rowTicks = ticksOf(paint(0).panels[0].plot!.y, heatmap);
  const figure = paint(rowTicks.reduce((most, { label }) => Math.max(most, label.length + 1), 0));
  const { width, height, data } = barePixels(figure, cellBlocks(figure));
  const pixels = new Uint32Array(data.buffer);
  const row = (y: number): Uint32Array => pixels.subarray(y * width, (y + 1) * width);

  const lineCount = Math.ceil(height / 2);
  const sideTexts: string[] = [];
  for (const { at, label } of rowTicks) {
    sideTexts[Math.min(lineCount - 1, Math.floor(at / 2))] ??= ` ${label}`;
  }
  const lines = Array.from(
    { length: lineCount },
    (_, line) => paintLine(row(2 * line), row(2 * line + 1), depth) + (sideTexts[line] ?? ""),
  );
  const below = spread(ticksOf(figure.panels[0].plot!.x, heatmap), width);
  return [...title, ...lines, ...(below ? [below] : []), "", legend(heatmap, depth), ""].join("\n");
}

/** A character is two pixels high. A grid that has the room gets a whole line for each row. */
function pixelSize({ width, height, xAxis }: Grid, room: number, lineRoom: number) {
  const cellWidth = xAxis?.starts ? 0 : Math.min(WIDEST_CELL, Math.floor(room / width));
  if (height <= lineRoom) return { width: cellWidth * width || room, height: 2 * height };
  const pixelRows = Math.min(height, 2 * lineRoom);
  return { width: Math.min(2, cellWidth) * width || room, height: pixelRows };
}

function ticksOf(map: AxisMap, { locale }: PreparedHeatmap): Tick[] {
  const { axis, bands, labels = [], isLabelled } = map;
  if (!map.isShown || !(isLabelled || axis.ticks || map.positionScale)) return [];
  const stride = Math.ceil(labels.length / bands.size);
  const ticks =
    isLabelled && !axis.ticks
      ? labels.flatMap((label, cell) =>
          cell % stride ? [] : { at: pixelAt(bands, cell + 0.5), label },
        )
      : valueTicks(map, Math.max(2, bands.size / TICK_PITCH[map.name]), locale);
  const short = shortenAll(
    ticks.map(({ label }) => printable(label)),
    (line) => line.length <= LONGEST_LABEL,
  );
  return ticks.map(({ at }, i) => ({ at, label: short[i] })).sort((a, b) => a.at - b.at);
}

/** As many labels as fit on one line, each centred on its place. */
function spread(ticks: Tick[], width: number): string {
  let line = "";
  for (const { at, label } of ticks) {
    const start = clamp(Math.round(at - label.length / 2), 0, width - label.length);
    if (line === "" || start > line.length) line = line.padEnd(start) + label;
  }
  return line;
}

function legend({ colored, format, locale }: PreparedHeatmap, depth: number): string {
  const { coloring } = colored;
  const { scale, names, relativeLabels, note } = coloring.rule;
  const patch = (length: number, levelAt: (i: number) => number): string => {
    const colors = Uint32Array.from({ length }, (_, i) => coloring.colors[levelAt(i)]);
    return paintLine(colors, colors, depth);
  };
  if (names)
    return names.map((name, level) => `${patch(2, () => level)} ${printable(name)}`).join("  ");
  const ramp = patch(LEGEND_WIDTH, (i) =>
    Math.round((i * (scale.levels - 1)) / (LEGEND_WIDTH - 1)),
  );
  const ends = relativeLabels?.(locale);
  const [lo, hi] = ends ? [ends.low, ends.high] : locale.tickLabels(scale.domain, format);
  return `${printable(lo)} ${ramp} ${printable(`${hi} (${note(locale, true)})`)}`;
}
