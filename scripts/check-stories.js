// Loads every story of the built Storybook in Chromium, and fails on an error or a blank picture.
// Usage: node scripts/check-stories.js [folder for screenshots]
import { readFileSync } from "node:fs";
import { preview } from "vite";
import { launchChromium } from "./chromium.js";

const screenshots = process.argv[2];
const stories = Object.keys(
  JSON.parse(readFileSync("storybook-static/index.json", "utf8")).entries,
);
const server = await preview({
  configFile: false,
  build: { outDir: "storybook-static" },
  preview: { host: "127.0.0.1", port: 0 },
});
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
const faults = [];
let story;
page.on("pageerror", (error) => faults.push(`${story}: ${error.message}`));
page.on(
  "console",
  (message) => message.type() === "error" && faults.push(`${story}: ${message.text()}`),
);

/** In the page: whether there is a heatmap, and each has more than a few colours on its canvas. */
function isPainted() {
  const maps = [...document.querySelectorAll("fair-heatmap")];
  return (
    maps.length > 0 &&
    maps.every((map) => {
      const canvas = map.querySelector("canvas");
      const data =
        canvas?.width &&
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
      return data && new Set(new Uint32Array(data.buffer)).size > 4;
    })
  );
}

try {
  for (story of stories) {
    await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=${story}`);
    await page
      .waitForFunction(isPainted, null, { polling: 200 })
      .catch(() => faults.push(`${story}: nothing is painted`));
    await page.evaluate(() =>
      document.fonts.ready.then(() => new Promise((done) => setTimeout(done, 150))),
    );
    if (screenshots)
      await page.locator("#storybook-root").screenshot({ path: `${screenshots}/${story}.png` });
    if (story !== "showcase--playground") continue;
    await page.setInputFiles("input[type=file]", "test/fixtures/inputs/clean.csv");
    await page.getByRole("img", { name: "3 rows by 3 columns" }).nth(11).waitFor();
  }
} finally {
  await browser.close();
  await server.close();
}
console.log(faults.join("\n") || `All ${stories.length} stories load with no error.`);
process.exitCode = faults.length > 0 || stories.length === 0 ? 1 : 0;
