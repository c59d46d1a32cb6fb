import { toPNG } from "fairheat/node";
import figure from "../../figure.cjs";

export const GET = async () => new Response(await toPNG(figure.grid, figure.options));
