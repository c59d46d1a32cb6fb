import { createService } from "./service.js";

const { HOST: host = "127.0.0.1", PORT: port = 3000 } = process.env;
const address = await createService().listen({ host, port: Number(port) });
console.log(`Listening on ${address}`);
console.log(`Try: curl --data-binary @data.csv '${address}/heatmap.png?scale=log' -o heatmap.png`);
