import { toPNG } from "fairheat/png";
import figure from "../../figure.cjs";

export const runtime = "edge";
export const GET = async () => new Response(await toPNG(figure.grid, figure.options));
