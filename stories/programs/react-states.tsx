import { Heatmap, type HeatmapProps } from "fairheat/react";
import { createRoot } from "react-dom/client";

const good = [
  [1, 2, 3],
  [4, 5, 6],
];
const ragged = [
  [1, 2, 3],
  [4, 5],
];

export function show(element: HTMLElement, props: HeatmapProps) {
  const root = createRoot(element);
  root.render(
    <div style={{ display: "flex", flexWrap: "wrap", gap: 16, padding: 16 }}>
      {[undefined, ragged, good].map((grid, i) => (
        <Heatmap {...props} key={i} grid={grid} style={{ flex: "1 1 220px", height: 200 }} />
      ))}
    </div>,
  );
  return root;
}
