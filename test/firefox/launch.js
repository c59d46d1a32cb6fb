import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { firefox } from "playwright-core";

/** Playwright turns off updates and telemetry. With no DNS either, only 127.0.0.1 is in reach. */
const OFFLINE = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "dom.push.connection.enabled": false,
};

/** A frame that is scrolled out of sight would be painted only once a second. */
const UNTHROTTLED = { "layout.throttled_frame_rate": 60 };

/** Starts the stock Firefox at FIREFOX_PATH, or else on PATH, and drives it over WebDriver BiDi. */
function launchFirefox() {
  const executablePath =
    process.env.FIREFOX_PATH ||
    process.env.PATH.split(delimiter)
      .flatMap((folder) => [join(folder, "firefox-esr"), join(folder, "firefox")])
      .find(existsSync);
  if (!executablePath)
    throw new Error("Install Firefox (Debian: firefox-esr), or set FIREFOX_PATH.");
  const firefoxUserPrefs = { ...OFFLINE, ...UNTHROTTLED };
  return firefox.launch({ channel: "moz-firefox", executablePath, firefoxUserPrefs });
}

// vitest.config.js puts this module in the place of scripts/chromium.js.
export { launchFirefox as launchChromium };
