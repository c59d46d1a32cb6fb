import { execFileSync } from "node:child_process";

export const title = "A bare PNG of 16,384 x 16,384 cells";

const MOST_MEGABYTES = 256;
/** Runs in a process of its own, whose peak memory nothing else has raised. */
const script = (options) => `
  import { toPNG } from "../../dist/node/index.js";
  import { smoothField } from "../data.js";
  const grid = smoothField(16_384);
  grid.values[0] = -1;
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  const { length } = await toPNG(grid, { bare: true, ...${JSON.stringify(options)} });
  const extra = process.resourceUsage().maxRSS * 1024 - before - length;
  console.log(JSON.stringify({ length, extra, ms: performance.now() - start }));`;
const CASES = {
  "a smooth field": {},
  "noise, which deflate cannot shrink": { scale: "modulo" },
  "truecolour, for a 257th colour": {
    scale: { type: "linear", domain: [0, 9900] },
    palette: "channel-red",
    under: "white",
  },
};

export function report() {
  console.log("| PNG | Time | File | Memory beyond the grid and the file |\n|---|--:|--:|--:|");
  return Object.keys(CASES).filter((name) => {
    const args = ["--input-type=module", "--eval", script(CASES[name])];
    const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname });
    const { length, extra, ms } = JSON.parse(output);
    const [file, more] = [length, extra].map((bytes) => Math.round(bytes / 1e6));
    console.log(`| ${name} | ${(ms / 1000).toFixed(1)} s | ${file} MB | ${more} MB |`);
    return more >= MOST_MEGABYTES;
  });
}
