// Three million rows stay in the database. Only one count for each hour reaches fairheat.
import { DuckDBInstance } from "@duckdb/node-api";
import { dataPath } from "../data.js";
import { save } from "../save.js";

const FIRST_DAY = "2001-01-01";
const database = await (await DuckDBInstance.create()).connect();
const result = await database.runAndReadAll(
  `SELECT date_diff('day', $2::DATE, date)::INTEGER AS day,
          hour(date)::INTEGER AS hour,
          count(*) FILTER (delay > 60)::INTEGER AS late,
          count(*)::INTEGER AS flights
   FROM read_parquet($1)
   WHERE date < $2::DATE + INTERVAL 6 MONTH
   GROUP BY ALL`,
  [dataPath("flights-3m.parquet"), FIRST_DAY],
);
const bins = result.getRowObjects();

const [width, height] = [Math.max(...bins.map(({ day }) => day)) + 1, 24];
const values = new Int32Array(width * height);
for (const { day, hour, late } of bins) values[hour * width + day] = late;
const total = bins.reduce((sum, { flights }) => sum + flights, 0);

const start = Date.parse(FIRST_DAY);
await save(
  "late-flights",
  { width, height, values },
  {
    scale: "sqrt",
    palette: "magma",
    title: "Delays build up through the day",
    subtitle: `${total.toLocaleString("en-US")} US flights, binned by DuckDB`,
    xAxis: { type: "time", extent: [start, start + width * 86_400_000] },
    yAxis: { title: "Hour of departure", extent: [0, 24] },
    legend: { title: "Flights over an hour late" },
    cellSize: [4, 12],
  },
);
