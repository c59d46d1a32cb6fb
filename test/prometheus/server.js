import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Runs `use` with the address of a Prometheus that holds a backfill and scrapes nothing. */
export async function withPrometheus(openMetrics, use) {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-prometheus-"));
  const [backfill, config, data] = ["backfill", "config", "data"].map((name) => join(folder, name));
  writeFileSync(backfill, openMetrics);
  writeFileSync(config, "scrape_configs: []\n");
  execFileSync("promtool", ["tsdb", "create-blocks-from", "openmetrics", "-q", backfill, data]);
  const address = `127.0.0.1:${await freePort()}`;
  const flags = [
    `--config.file=${config}`,
    `--storage.tsdb.path=${data}`,
    `--web.listen-address=${address}`,
    "--web.enable-remote-write-receiver",
    "--enable-feature=native-histograms",
    "--log.level=error",
  ];
  const server = spawn("prometheus", flags, { stdio: "inherit", timeout: 120_000 });
  const closed = once(server, "close");
  try {
    await ready(`http://${address}`);
    return await use(`http://${address}`);
  } finally {
    server.kill();
    await closed;
    rmSync(folder, { recursive: true });
  }
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function ready(url) {
  for (let tries = 0; tries < 300; tries++) {
    const response = await fetch(`${url}/-/ready`).catch(() => undefined);
    if (response?.ok) return;
    await sleep(100);
  }
  throw new Error("Prometheus did not start.");
}
