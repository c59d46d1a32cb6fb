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

/** Starts the browser at CHROME_PATH, else one on PATH, else the one that an npm package carries. */
export async function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  const executablePath =
    process.env.CHROME_PATH ||
    onPath.find(existsSync) ||
    (await (await import("@sparticuz/chromium")).default.executablePath());
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--force-color-profile=srgb"],
  });
}
