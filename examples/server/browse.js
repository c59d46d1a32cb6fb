// Zooms the page in Chromium, checks what it sends and gets, and saves what it shows.
// Usage: node browse.js FOLDER [ROWS]
import assert from "node:assert/strict";
import { mkdir, writeFile } from "node:fs/promises";
import { launchChromium } from "../../scripts/chromium.js";
import { startServer } from "./start-server.js";

const [folder, rows = 1_000_000] = process.argv.slice(2);
const span = ({ extent }) => Math.abs(extent[1] - extent[0]);

await mkdir(folder, { recursive: true });
const { address, stop } = await startServer(rows);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
  page.setDefaultTimeout(300_000);

  /** The grid that an action leads to, once it is on the screen. */
  async function after(name, action) {
    const [response] = await Promise.all([page.waitForResponse(/requests\.json/), action()]);
    const sent = [...new URL(response.url()).searchParams.values()];
    assert.ok(sent.map(Number).every(Number.isFinite), response.url());
    await page.waitForSelector("[aria-busy=false]");
    await page.screenshot({ path: `${folder}/${name}.png` });
    return response.json();
  }

  const whole = await after("requests-week", () => page.goto(address));
  assert.equal(
    whole.values.reduce((sum, count) => sum + count),
    Number(rows),
  );

  await page.mouse.move(690, 250);
  await page.mouse.down();
  await page.mouse.move(770, 260, { steps: 3 });
  const closer = await after("requests-zoomed", () => page.mouse.up());
  assert.ok(span(closer.xAxis) < span(whole.xAxis) / 5);

  const link = await page.getAttribute("p a", "href");
  assert.deepEqual(
    new URL(link, address).searchParams.getAll("x").map(Number),
    closer.xAxis.extent,
  );
  const picture = await fetch(address + link);
  assert.equal(picture.headers.get("content-type"), "image/png");
  await writeFile(`${folder}/requests-window.png`, Buffer.from(await picture.arrayBuffer()));

  for (const search of ["x=2&x=1", "x=1", "x=0&x=1;DROP", "y=1&y=1e999", "width=9999", "where=1"]) {
    const response = await fetch(`${address}/requests.json?${search}`);
    assert.equal(response.status, 400, `${search}: ${await response.text()}`);
  }
  console.log(`The page zoomed through ${rows} rows. Its pictures are in ${folder}.`);
} finally {
  await browser.close();
  stop();
}
