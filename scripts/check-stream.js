// Appends 100,000 columns to a live view in Chromium, checks that its memory stays level, and reports
// its time per append, which a busy machine makes unfit to fail on. Then a window that never fills.
import { buildSync } from "esbuild";
import { launchChromium } from "./chromium.js";

const [ROUNDS, APPENDS, ROWS] = [10, 10_000, 50];
/** How much more the last rounds may hold than the first. */
const MOST_MEMORY = 1.1;

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await page.setContent('<div id="box" style="width:800px;height:300px"></div>');
  const stdin = {
    contents: 'import { mount } from "./src/dom/index.ts"; window.mount = mount',
    resolveDir: ".",
  };
  await page.evaluate(buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text);

  for (const [name, window, perFrame] of [
    ["A rolling window, painted every 250 appends", 600, 250],
    ["A rolling window in a tab with no frames", 600, Infinity],
    ["A window that never fills, with no frames", 1e6, Infinity],
  ]) {
    await page.evaluate(start, ROWS);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const time = await page.evaluate(appendMany, [APPENDS, ROWS, window, perFrame]);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
      rounds.push({ time: (1000 * time) / APPENDS, memory: (usedSize + backingStorageSize) / 1e6 });
    }
    console.log(name);
    report(
      "µs an append",
      rounds.map(({ time }) => time),
    );
    if (window < APPENDS)
      report(
        "MB",
        rounds.map(({ memory }) => memory),
        MOST_MEMORY,
      );
  }
} finally {
  await browser.close();
}

/** The least of three rounds stands for them, since a busy machine only ever adds. */
function report(unit, figures, most = Infinity) {
  const [early, late] = [figures.slice(1, 4), figures.slice(-3)].map((part) => Math.min(...part));
  const isLevel = late <= early * most;
  console.log(
    `  ${early.toFixed(1)} ${unit} early, ${late.toFixed(1)} late${isLevel ? "" : ": NOT LEVEL"}`,
  );
  if (!isLevel) process.exitCode = 1;
}

function start(height) {
  globalThis.view?.destroy();
  globalThis.now = 1000;
  const grid = {
    width: 1,
    height,
    values: new Float64Array(height),
    xAxis: { type: "time", starts: [0], step: 1000 },
  };
  const tracks = [{ side: "top", type: "bars", title: "Errors", values: [0] }];
  globalThis.view = mount(box, grid, { scale: { type: "log", domain: [0, 1e4] }, tracks });
}

async function appendMany([count, height, window, perFrame]) {
  const column = new Float64Array(height);
  let spent = 0;
  for (let done = 0; done < count;) {
    const [began, end] = [performance.now(), Math.min(count, done + perFrame)];
    for (; done < end; done++) {
      const at = (globalThis.now += done % 100 === 0 ? 5000 : 1000);
      view.append(column.fill(done), { at, window, tracks: { Errors: done % 7 } });
    }
    if (perFrame < count) void view.state;
    spent += performance.now() - began;
    if (perFrame < count) await new Promise(requestAnimationFrame);
  }
  return spent;
}
