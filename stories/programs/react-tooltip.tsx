import type { CellEvent } from "fairheat/dom";
import { Heatmap, type HeatmapProps } from "fairheat/react";
import { createRoot } from "react-dom/client";

// Made-up shares of a disk that are in use.
const grid = {
  width: 5,
  height: 3,
  values: [0.31, 0.38, 0.52, 0.7, 0.93, 0.12, 0.14, 0.15, 0.2, 0.22, 0.6, 0.66, 0.41, 0.48, 0.57],
  rowLabels: ["db-1", "db-2", "logs"],
  columnLabels: ["Mon", "Tue", "Wed", "Thu", "Fri"],
};

function Disk({ rowLabel, columnLabel, value, color }: CellEvent) {
  return (
    <label style={{ display: "grid", gap: 4 }}>
      <b>
        {rowLabel} on {columnLabel}
      </b>
      <progress value={Number(value)} style={{ accentColor: color }} />
    </label>
  );
}

export function show(element: HTMLElement, props: HeatmapProps) {
  const root = createRoot(element);
  root.render(
    <Heatmap
      {...props}
      grid={grid}
      height={240}
      format=".0%"
      tooltip={(cell) => <Disk {...cell} />}
    />,
  );
  return root;
}
