// Precipitation in 2016, from NOAA's Climate Forecast System. npm install vega-datasets
import rain from "../../node_modules/vega-datasets/data/annual-precip.json";

export const data = {
  width: 360,
  height: 168,
  values: rain.values,
  xAxis: { extent: [-180, 180] as const },
  yAxis: { extent: [87, -81] as const },
  measure: { field: "mm a year" },
};
