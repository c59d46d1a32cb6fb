import { toPDF } from "fairheat/node";

export const GET = async () => new Response(await toPDF([[1, 20, 300]], { title: "Requests" }));
