import { toPNG } from "fairheat/png";
import figure from "./figure.cjs";

export default { fetch: async () => new Response(await toPNG(figure.grid, figure.options)) };
