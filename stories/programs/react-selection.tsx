import type { Region } from "fairheat/dom";
import { Heatmap, type HeatmapProps } from "fairheat/react";
import { useState } from "react";
import { createRoot } from "react-dom/client";

// Made-up load on 12 servers, each quarter of an hour.
const grid = Array.from({ length: 12 }, (_, server) =>
  Array.from({ length: 96 }, (_, i) => 45 - 30 * Math.cos(i / 15) + 15 * Math.sin(server + i / 4)),
);

function Load(props: HeatmapProps) {
  const [selection, setSelection] = useState<Pick<Region, "x"> | null>({ x: [9, 12] });
  return (
    <>
      <Heatmap
        {...props}
        grid={grid}
        style={{ height: 280 }}
        xAxis={{ title: "Hour", extent: [0, 24] }}
        yAxis={{ title: "Server" }}
        brush="x"
        selection={selection}
        onBrush={setSelection}
      />
      <p>
        <button onClick={() => setSelection({ x: [0, 6] })}>Night</button>{" "}
        <button onClick={() => setSelection(null)}>Clear</button>{" "}
        {selection?.x ? `Hours ${selection.x.join(" to ")}` : "Drag to select some hours."}
      </p>
    </>
  );
}

export function show(element: HTMLElement, props: HeatmapProps) {
  const root = createRoot(element);
  root.render(<Load {...props} />);
  return root;
}
