// A page that zooms through a source, and the routes behind it. Only numbers come from outside.
import { readFile } from "node:fs/promises";
import { toPNG } from "fairheat/node";
import { requestSource } from "./requests.js";

const MAX_SIDE = 2048;

const range = { type: "array", items: { type: "number" }, minItems: 2, maxItems: 2 };
const side = (usual) => ({ type: "integer", minimum: 1, maximum: MAX_SIDE, default: usual });
/** As in `?x=1741000000000&x=1741003600000&width=200`. */
const windowOf = (width, height) => ({
  querystring: {
    type: "object",
    properties: { x: range, y: range, width: side(width), height: side(height) },
    propertyNames: { enum: ["x", "y", "width", "height"] },
  },
});

/** A Fastify plugin. */
export async function zoomRoutes(app, { rows }) {
  const source = requestSource(rows);
  const look = {
    title: `${rows.toLocaleString("en-US")} requests`,
    scale: "sqrt",
    palette: "magma",
    reverse: true,
    cellSize: 3,
    xAxis: { title: "Time (UTC)" },
    yAxis: { title: "Duration (ms)" },
  };

  const page = await readFile(new URL("zoom.html", import.meta.url));
  const library = await readFile(new URL(import.meta.resolve("fairheat/browser")));
  app.get("/", (_, reply) => reply.type("text/html; charset=utf-8").send(page));
  app.get("/fairheat.js", (_, reply) => reply.type("text/javascript").send(library));
  app.get("/look.json", () => look);

  // `width` and `height` count cells here.
  app.get("/requests.json", { schema: windowOf(200, 120) }, async (request, reply) => {
    const grid = await source({ ...request.query, signal: whenClosed(reply) });
    return { ...grid, values: [...grid.values] };
  });

  // `width` and `height` count pixels here.
  app.get("/requests.png", { schema: windowOf(1000, 600) }, async (request, reply) => {
    const { x, y, width, height } = request.query;
    const signal = whenClosed(reply);
    const axes = { xAxis: { ...look.xAxis, extent: x }, yAxis: { ...look.yAxis, extent: y } };
    const options = { ...look, ...axes, width, height };
    const png = await toPNG((window) => source({ ...window, signal }), options);
    return reply.type("image/png").send(png);
  });
}

/** The page cancels a request when the user zooms again. The database should then stop the query. */
function whenClosed(reply) {
  const controller = new AbortController();
  reply.raw.once("close", () => controller.abort());
  return controller.signal;
}
