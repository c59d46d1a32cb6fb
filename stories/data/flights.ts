// 20,000 US flights in 2001, from the Bureau of Transportation Statistics. npm install vega-datasets
import flights from "../../node_modules/vega-datasets/data/flights-20k.json";

export const data = flights;
