import type { FairHeatmap } from "fairheat/element";
import { Heatmap } from "fairheat/react";
import { createRef } from "react";

export const element = (
  <fair-heatmap
    ref={createRef<FairHeatmap>()}
    key="a"
    className="wide"
    style={{ height: 300 }}
    grid={[[1, 2]]}
    options={{ title: "Requests" }}
    scale="log"
    onfairheat-click={(event) => event.detail.row.toFixed()}
  />
);
export const component = <Heatmap ref={createRef<HTMLDivElement>()} grid={[[1, 2]]} />;

// @ts-expect-error If the attributes had no types, this would pass.
export const wrong = <fair-heatmap scale="logg" />;
