import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const HOST = "127.0.0.1";

/** A server ends by itself after this long, even if the tests are killed. */
const LIFE_SECONDS = 600;
const START_MS = 60_000;

const idOfNobody = (flag) => Number(execFileSync("id", [flag, "nobody"]));

/** Who runs the servers. PostgreSQL refuses to run as root. */
export const USER = process.getuid() === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : {};

/** A new folder that the servers' user may write to. */
export function serverFolder() {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-engine-"));
  if (USER.uid) chownSync(folder, USER.uid, USER.gid);
  return folder;
}

/** Ports that are free now, all different. */
export async function freePorts(count) {
  const holders = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(holders.map((holder) => once(holder, "listening")));
  const ports = holders.map((holder) => holder.address().port);
  await Promise.all(holders.map((holder) => once(holder.close(), "close")));
  return ports;
}

/** Starts a server, and tries `connect` until it succeeds. `stop` also removes the folder. */
export async function startServer(command, folder, connect) {
  const options = { ...USER, cwd: folder, stdio: ["ignore", "ignore", "pipe"] };
  const child = spawn("timeout", ["--kill-after=20", LIFE_SECONDS, ...command], options);
  const exit = once(child, "exit");
  let log = "";
  child.stderr.on("data", (text) => (log = (log + text).slice(-4000)));
  async function stop() {
    child.kill();
    await exit;
    rmSync(folder, { recursive: true, force: true });
  }
  for (const deadline = Date.now() + START_MS; ; await sleep(100)) {
    try {
      return { connection: await connect(), stop };
    } catch (cause) {
      if (child.exitCode === null && Date.now() < deadline) continue;
      await stop();
      throw new Error(`${command[0]} did not start. Is its Debian package installed?\n${log}`, {
        cause,
      });
    }
  }
}
