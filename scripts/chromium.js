import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The headless shell comes first, since it opens pages faster than the whole browser. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** The browser at CHROME_PATH, else one on PATH, else the one that an npm package unpacks. */
export async function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  return (
    process.env.CHROME_PATH ||
    onPath.find(existsSync) ||
    (await import("@sparticuz/chromium")).default.executablePath()
  );
}

export async function launchChromium() {
  return chromium.launch({
    executablePath: await findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--force-color-profile=srgb"],
  });
}
