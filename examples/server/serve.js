import { createService } from "./service.js";
import { zoomRoutes } from "./zoom.js";

const { HOST: host = "127.0.0.1", PORT: port = 3000, ROWS: rows = 100_000_000 } = process.env;
if (!(Number.isSafeInteger(Number(rows)) && rows > 0)) throw new Error("ROWS must be a count.");

const app = createService().register(zoomRoutes, { rows: Number(rows) });
const address = await app.listen({ host, port: Number(port) });
console.log(`Listening on ${address}`);
console.log(`Open ${address}/ to zoom through ${rows} rows, which take a while to make.`);
console.log(
  `Or try: curl --data-binary @data.csv '${address}/heatmap.png?scale=log' -o heatmap.png`,
);
