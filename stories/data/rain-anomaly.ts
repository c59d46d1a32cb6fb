// Precipitation in 2016, from NOAA's Climate Forecast System. npm install vega-datasets
import rain from "../../node_modules/vega-datasets/data/annual-precip.json";

// How much wetter or drier each place is than the mean of its latitude.
const rows = Array.from({ length: 168 }, (_, row) => {
  const line = rain.values.slice(row * 360, (row + 1) * 360);
  const mean = line.reduce((sum, value) => sum + value) / 360;
  return line.map((value) => Math.round(value - mean));
});

export const data = {
  width: 360,
  height: 168,
  values: rows.flat(),
  xAxis: { extent: [-180, 180] as const },
  yAxis: { extent: [87, -81] as const },
  measure: { field: "mm over the mean" },
};
