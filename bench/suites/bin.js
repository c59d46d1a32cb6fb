import assert from "node:assert/strict";
import { bin } from "../../dist/index.js";
import { seeded } from "../data.js";

export const title = "Binning 10 million points into 1000 x 800 cells";

const [POINTS, WIDTH, HEIGHT] = [10_000_000, 1000, 800];

/** What a person would write: no exact edges, and nothing checked but the range. */
function plainLoop({ x, y }) {
  const counts = new Uint32Array(WIDTH * HEIGHT);
  for (let i = 0; i < x.length; i++) {
    const column = Math.floor(x[i] * WIDTH);
    const row = HEIGHT - 1 - Math.floor(y[i] * HEIGHT);
    if (column >= 0 && column < WIDTH && row >= 0 && row < HEIGHT) counts[row * WIDTH + column]++;
  }
  return counts;
}

function agree({ values }, counts) {
  assert.deepEqual(Uint32Array.from(values), counts);
}

export function* cases() {
  const random = seeded();
  // With both corners among the points, their range is the domain.
  const column = () => Float64Array.from({ length: POINTS }, (_, i) => (i < 2 ? i : random()));
  const points = { x: column(), y: column() };
  const ranged = { x: { field: "x", bins: WIDTH }, y: { field: "y", bins: HEIGHT } };
  const fixed = { x: { ...ranged.x, domain: [0, 1] }, y: { ...ranged.y, domain: [0, 1] } };
  const run = () => {
    const counts = plainLoop(points);
    // The loop has no room for the upper corner, which bin puts in the last cell.
    counts[WIDTH - 1]++;
    return counts;
  };
  const peer = { name: "a plain loop", run };
  yield { name: "bin, domains given", ours: () => bin(points, fixed), peer, agree, atMost: 3 };
  yield { name: "bin, domains found", ours: () => bin(points, ranged), peer, agree, atMost: 3 };

  const tenth = { x: points.x.subarray(0, POINTS / 10), y: points.y.subarray(0, POINTS / 10) };
  yield {
    name: "bin, growth",
    ours: () => bin(points, fixed),
    peer: { name: "a tenth of the points", run: () => bin(tenth, fixed) },
    atMost: 12,
  };
}
