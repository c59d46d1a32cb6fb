import { spawn } from "node:child_process";
import { once } from "node:events";

const DEADLINE_MS = 600_000;

/** Starts the example on a free port of loopback, for a check. */
export async function startServer(rows) {
  const server = spawn(process.execPath, ["serve.js"], {
    cwd: import.meta.dirname,
    env: { ...process.env, HOST: "127.0.0.1", PORT: "0", ROWS: rows },
    stdio: ["ignore", "pipe", "inherit"],
    timeout: DEADLINE_MS,
  });
  const [address] = /http:\S+/.exec((await once(server.stdout, "data"))[0]);
  return { address, stop: () => server.kill() };
}
