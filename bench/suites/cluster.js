import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { agnes } from "ml-hclust";
import { cluster } from "../../dist/index.js";
import { seeded } from "../data.js";

export const title = "Clustering rows of 50 columns, with their leaves put in order";

const WIDTH = 50;
/** One that has scipy. Debian's is in its python3-scipy package. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

// scipy is timed from within, so that starting Python does not count against it. Neither peer
// orders its leaves.
const SCIPY = `
import json, sys, time, numpy
from scipy.cluster.hierarchy import linkage
from scipy.spatial.distance import pdist
rows = numpy.frombuffer(sys.stdin.buffer.read()).reshape(-1, ${WIDTH})
start = time.perf_counter()
tree = linkage(pdist(rows, sys.argv[1]), sys.argv[2])
print(json.dumps({"ms": 1000 * (time.perf_counter() - start), "output": tree[:, 2].tolist()}))`;

export function* cases() {
  const [thousand, half, whole] = [1000, 2500, 5000].map(noise);
  const hasScipy = spawnSync(PYTHON, ["-c", "import scipy"]).status === 0;
  if (!hasScipy) console.error(`${PYTHON} has no scipy, so its rows are left out. Set PYTHON.`);
  for (const [distance, linkage] of hasScipy
    ? [
        ["euclidean", "average"],
        ["correlation", "complete"],
      ]
    : []) {
    yield {
      name: `5,000 rows, ${distance}, ${linkage}`,
      selfTimed: true,
      ours() {
        const start = performance.now();
        const output = heights(whole, { distance, linkage });
        return { ms: performance.now() - start, output };
      },
      peer: {
        name: "scipy",
        run: () =>
          JSON.parse(
            spawnSync(PYTHON, ["-c", SCIPY, distance, linkage], { input: whole.values }).stdout,
          ),
      },
      agree: sameHeights,
      faster: 1,
      rounds: 3,
    };
  }
  const rows = Array.from({ length: thousand.height }, (_, row) => [
    ...thousand.values.subarray(row * WIDTH, (row + 1) * WIDTH),
  ]);
  yield {
    name: "1,000 rows, in the optimal order",
    ours: () => heights(thousand),
    peer: {
      name: "ml-hclust",
      run: () => heightsUnder(agnes(rows, { method: "average" })).sort((a, b) => a - b),
    },
    agree: sameHeights,
    faster: 20,
    rounds: 3,
  };
  yield {
    name: "5,000 rows",
    ours: () => heights(whole),
    peer: { name: "half the rows", run: () => heights(half) },
    // The square is 4, and the cube 8.
    atMost: 5,
    rounds: 3,
  };
}

function noise(height) {
  return { width: WIDTH, height, values: Float64Array.from({ length: WIDTH * height }, seeded()) };
}

function heights(grid, options) {
  return cluster(grid, { columns: false, ...options }).yAxis.tree.map((merge) => merge[2]);
}

function heightsUnder({ height, children }) {
  return children.length > 0 ? [height, ...children.flatMap(heightsUnder)] : [];
}

function sameHeights(ours, theirs) {
  assert.equal(ours.length, theirs.length);
  assert.ok(ours.every((height, i) => Math.abs(height - theirs[i]) < 1e-9));
  return "same heights";
}
