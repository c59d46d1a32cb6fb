import type { Meta, StoryObj } from "@storybook/html-vite";
import { paletteNames } from "../src/color/named-palettes.ts";
import { fitScale, type GridInput, type PaletteName, pivot, type ScaleSpec } from "../src/index.ts";
import { flights, HOUR_BY_WEEKDAY, rain, seeded, spikyCounts } from "./data.ts";
import { box, choice, heatmap, slider } from "./parts.ts";
import { readDropped } from "./read-dropped.ts";

export default {
  title: "Showcase",
  argTypes: { palette: choice(...paletteNames()) },
} satisfies Meta;

const SCALES = [
  "auto",
  "linear",
  "sqrt",
  "log",
  "quantile",
  "midpoint",
  "split",
  "symlog",
  "reverseLog",
  "diverging",
  "modulo",
  "threshold",
] as const;

function scalePanel(
  grid: GridInput,
  type: (typeof SCALES)[number],
  palette: PaletteName,
): HTMLElement {
  const edges = (): number[] => [...new Set(fitScale(grid, { type: "quantile", levels: 5 }).edges)];
  const scale = (type === "threshold" ? { type, edges: edges() } : { type }) as ScaleSpec;
  const map = heatmap(grid, { scale, palette, title: type, xAxis: false, yAxis: false }, 210);
  const panel = box("", map);
  map.addEventListener("fairheat-error", (event) => {
    event.preventDefault();
    panel.replaceChildren(box("note", event.detail.message));
  });
  return panel;
}

export const Playground: StoryObj<{ palette: PaletteName }> = {
  args: { palette: "viridis" },
  render({ palette }) {
    const [panels, note] = [
      box("panels"),
      box("note", "Precipitation in 2016, under every scale."),
    ];
    const show = (grid: GridInput): void =>
      panels.replaceChildren(...SCALES.map((type) => scalePanel(grid, type, palette)));
    const open = async (file: File | undefined): Promise<void> => {
      if (!file) return;
      try {
        show(await readDropped(file));
        note.textContent = `${file.name}, under every scale.`;
      } catch (error) {
        note.textContent = `${file.name}: ${(error as Error).message}`;
      }
    };
    const input = Object.assign(document.createElement("input"), { type: "file" });
    input.addEventListener("change", () => open(input.files?.[0]));
    const label = Object.assign(document.createElement("label"), { className: "drop" });
    label.append("Drop a CSV matrix or a JSON grid anywhere here, or choose one.", input);
    const page = box("", label, note, panels);
    page.addEventListener("dragover", (event) => event.preventDefault());
    page.addEventListener("drop", (event) => {
      event.preventDefault();
      void open(event.dataTransfer?.files[0]);
    });
    show(rain);
    return page;
  },
};

export const Palettes: StoryObj<{ levels: number; reverse: boolean }> = {
  args: { levels: 256, reverse: false },
  argTypes: { levels: slider(2, 256) },
  render({ levels, reverse }) {
    const strip = (palette: PaletteName, count: number): HTMLElement =>
      heatmap(
        [Array.from({ length: count }, (_, level) => level)],
        { bare: true, palette, reverse, scale: { levels: count }, zoom: false },
        24,
      );
    const isScheme = (name: string): boolean => /\d$|accent|paired/.test(name);
    const panels = box(
      "panels",
      ...paletteNames().map((name) =>
        box("note", name, strip(name, isScheme(name) ? Math.min(levels, 8) : levels)),
      ),
    );
    panels.style.setProperty("--least", "240px");
    return panels;
  },
};

export const LiveLatency: StoryObj<{ palette: PaletteName }> = {
  args: { palette: "inferno" },
  render({ palette }) {
    const [width, height, tick] = [240, 60, 100];
    const random = seeded(2);
    let time = 0;
    /** A histogram of made-up requests: most are quick, and a slow mode comes and goes. */
    const column = (): (number | null)[] => {
      const counts = Array<number | null>(height).fill(null);
      const slowShare = Math.max(0.01, Math.sin(++time / 25) ** 5 / 2);
      for (let i = 0; i < 2000; i++) {
        const bell = random() + random() + random() + random() - 2;
        const row = Math.round(
          (random() < slowShare ? 16 : 40 + 3 * Math.sin(time / 11)) + 7 * bell,
        );
        counts[row] = (counts[row] ?? 0) + 1;
      }
      return counts;
    };
    const history = Array.from({ length: width }, column);
    const map = heatmap(
      Array.from({ length: height }, (_, row) => history.map((counts) => counts[row])),
      {
        palette,
        scale: { type: "log", domain: [1, 300] },
        title: "Request latency",
        subtitle: "Made-up data, ten new columns a second",
        xAxis: { type: "time", extent: [Date.now() - width * tick, Date.now()] },
        yAxis: { title: "Latency, ms", type: "log", extent: [10_000, 1] },
        legend: { title: "Requests" },
      },
      420,
    );
    const timer = setInterval(
      () => (map.isConnected ? map.view?.append(column()) : clearInterval(timer)),
      tick,
    );
    return map;
  },
};

export const SixteenMillionCells: StoryObj<{ palette: PaletteName }> = {
  name: "4096² Cells",
  args: { palette: "inferno" },
  render: ({ palette }) =>
    heatmap(
      spikyCounts(4096, 4096, 300),
      {
        palette,
        scale: "split",
        square: true,
        title: "16,777,216 made-up counts",
        subtitle: "Ctrl and the wheel, a pinch or + zooms, down to single cells. Drag to pan.",
      },
      660,
    ),
};

export const LinkedPanels: StoryObj<{ palette: PaletteName }> = {
  args: { palette: "ylgnbu" },
  render({ palette }) {
    const airports = ["DFW", "ORD", "ATL", "LAX"];
    const grids = airports.map((code) =>
      pivot(flights, { ...HOUR_BY_WEEKDAY, value: ({ origin }) => Number(origin === code) }),
    );
    const shared = { scale: fitScale(grids), palette };
    const maps = grids.map((grid, i) =>
      heatmap(grid, { ...shared, title: airports[i], legend: false, cellLabels: false }, 220),
    );
    const hint = "Brush or zoom one panel, and all follow.";
    const readout = box("note", hint);
    for (const map of maps) {
      map.addEventListener("fairheat-zoom", ({ detail }) =>
        maps.forEach((other) => other !== map && other.view?.zoom(detail)),
      );
      map.addEventListener("fairheat-brush", ({ detail }) => detail && map.view?.zoom(detail));
      map.addEventListener("fairheat-hover", ({ detail: cell }) => {
        const counts =
          cell &&
          grids.map(
            ({ values, width }, i) =>
              `${airports[i]} ${values[cell.row * width + cell.column] || 0}`,
          );
        readout.textContent =
          cell && counts
            ? `${cell.rowLabel} at ${cell.columnLabel}:00: ${counts.join(", ")}`
            : hint;
      });
    }
    const legend = heatmap(grids[0], {
      ...shared,
      legend: { alone: true, title: "Departures in a sample of 20,000 US flights" },
    });
    const panels = box("panels", ...maps);
    panels.style.setProperty("--least", "max(360px, 40%)");
    return box("", readout, panels, legend);
  },
};
