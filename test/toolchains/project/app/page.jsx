import { Heatmap } from "fairheat/react";

export default function Page() {
  return <Heatmap id="heatmap" grid={[[1, 20, 300]]} height={240} />;
}
