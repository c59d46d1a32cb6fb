// POST a grid, as CSV, JSON or any other form that readGrid knows, and get its heatmap back.
import { createHash } from "node:crypto";
import { FairheatError, toSVG } from "fairheat";
import { readGrid, toPNG } from "fairheat/node";
import Fastify from "fastify";

const [MAX_BODY_BYTES, MAX_CELLS, MAX_SIDE] = [8 * 2 ** 20, 4_000_000, 2048];
const STATUSES = { option: 400, data: 422, limit: 413, setup: 500 };
const FORMATS = { png: ["image/png", toPNG], svg: ["image/svg+xml", toSVG] };

const text = { type: "string", maxLength: 200 };
const side = (usual) => ({ type: "integer", minimum: 1, maximum: MAX_SIDE, default: usual });
// Only these options come from outside. Others, such as `fonts`, would let a caller name our files.
const QUERY = {
  width: side(800),
  height: side(500),
  pixelRatio: { type: "number", minimum: 1, maximum: 2 },
  bare: { type: "boolean" },
  reverse: { type: "boolean" },
  ...Object.fromEntries(
    ["scale", "palette", "theme", "title", "x", "y", "value"].map((name) => [name, text]),
  ),
};

export function createService() {
  const app = Fastify({ bodyLimit: MAX_BODY_BYTES, requestTimeout: 30_000 });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body));

  for (const [extension, [type, render]] of Object.entries(FORMATS)) {
    const schema = { querystring: { type: "object", properties: QUERY } };
    app.post(`/heatmap.${extension}`, { schema }, async (request, reply) => {
      const unknown = Object.keys(request.query).find((name) => !Object.hasOwn(QUERY, name));
      if (unknown !== undefined) {
        throw new FairheatError(
          "option",
          `Unknown parameter "${unknown}". Use: ${Object.keys(QUERY).join(", ")}.`,
        );
      }
      const { x, y, value, ...options } = request.query;
      const grid = await readGrid(request.body ?? Buffer.alloc(0), {
        x,
        y,
        value,
        maxCells: MAX_CELLS,
        name: "body",
      });
      const picture = await render(grid, options);
      // The same input gives the same bytes, so every replica agrees on the tag.
      const etag = `"${createHash("sha256").update(picture).digest("base64url")}"`;
      reply.header("etag", etag);
      if (request.headers["if-none-match"] === etag) return reply.code(304).send();
      return reply.type(type).send(picture);
    });
  }

  app.get("/health", () => ({ rss: process.memoryUsage.rss() }));

  app.setErrorHandler((error, _, reply) => {
    const status =
      error instanceof FairheatError ? STATUSES[error.code] : (error.statusCode ?? 500);
    // A query that was interrupted because its caller left is not an error of the server.
    if (status >= 500 && !reply.raw.destroyed) console.error(error);
    reply.code(status).send({ error: status < 500 ? error.message : "Internal error." });
  });
  return app;
}
