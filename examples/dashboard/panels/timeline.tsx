import type { Grid, LegendOptions } from "fairheat";
import { Heatmap, type HeatmapProps } from "fairheat/react";
import type { Sample } from "../data/service.ts";
import type { Period } from "../data/use-period.ts";
import { useWords } from "../words.ts";

export interface TimelineProps extends Pick<HeatmapProps, "onView"> {
  period: Period;
}

/** A grid with a column for each sample. A sample that is missing shows as a gap. */
export function overTime({ samples, step }: Period, column: (sample: Sample) => number[]): Grid {
  const columns = samples.map(column);
  return {
    width: columns.length,
    height: columns[0].length,
    values: columns[0].flatMap((_, row) => columns.map((each) => each[row])),
    xAxis: { type: "time", starts: samples.map(({ start }) => start), step },
  };
}

/** A heatmap over time. With one depth on the left and no legend on the right, the plots line up. */
export function Timeline({
  yAxis,
  legend,
  ...rest
}: Omit<HeatmapProps, "legend"> & { legend?: LegendOptions }) {
  return (
    <Heatmap
      {...useWords().heatmap}
      {...rest}
      yAxis={{ ...yAxis, size: 88 }}
      legend={{ ...legend, position: "bottom" }}
      brush="x"
      zoom="x"
    />
  );
}
