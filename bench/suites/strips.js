import { IMPORT_PEAK_MEMORY } from "../../scripts/peak-memory.js";
import { runNode } from "../run-node.js";

export const title = "A bare PNG of 16,384² cells, and its memory beyond the grid and the file";

/** Runs in a process of its own, whose peak memory nothing else has raised. */
const script = (options) => `${IMPORT_PEAK_MEMORY}
  import { toPNG } from "../dist/node/index.js";
  import { smoothField } from "./data.js";
  const grid = smoothField(16_384);
  grid.values[0] = -1;
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  const { length } = await toPNG(grid, { bare: true, ...${JSON.stringify(options)} });
  const megabytes = (peakMemory() - before - length) / 1e6;
  console.log(JSON.stringify({ output: length, megabytes, ms: performance.now() - start }));`;
const CASES = {
  "256 colours": {},
  "257 colours": {
    scale: { type: "linear", domain: [0, 9900] },
    palette: "channel-red",
    under: "white",
  },
};

export function* cases() {
  for (const [name, options] of Object.entries(CASES)) {
    yield {
      name: `bare PNG, 16,384² cells, ${name}`,
      ours: () => JSON.parse(runNode(["--input-type=module", "--eval", script(options)]).output),
      agree: (bytes) => `${Math.round(bytes / 1e6)} MB file`,
      selfTimed: true,
      withinMB: 256,
      rounds: 1,
    };
  }
}
