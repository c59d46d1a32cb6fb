// Matches in five European leagues, from OpenFootball. npm install vega-datasets
import matches from "../../node_modules/vega-datasets/data/football.json";

export const data = matches.filter(({ date }) => date >= "2014" && date < "2017");
