/**
 * One row of a suite's table: fairheat, and what it is measured against.
 *
 * @typedef {object} Case
 * @property {string} name
 * @property {() => unknown} ours May be async, as may `peer.run`.
 * @property {{ name: string, run: () => unknown }} [peer]
 * @property {(ours: any, theirs: any) => unknown} [agree] Given one output of each side, it throws
 *   if they are wrong, which fails the run. A string that it returns becomes the row's note.
 * @property {number} [cells] Shows times in nanoseconds per cell, not in milliseconds.
 * @property {number} [faster] The target: at least this many times as fast as the peer.
 * @property {number} [atMost] The target: at most this many times as long as the peer.
 * @property {number} [withinMs] The target: a median of at most this long.
 * @property {number} [withinMB] The target: at most this much memory, as `megabytes` reports it.
 * @property {boolean} [selfTimed] Each side returns `{ ms, output, megabytes? }`, as measured in a
 *   browser, say, or by `runNode`.
 * @property {number} [rounds] How many times to run each side. Default: as the time allows.
 */

const WARM_UP_MS = 150;
const BUDGET_MS = 800;
const LEAST_ROUNDS = 3;
const MOST_ROUNDS = 201;

/** Runs the two sides by turns, so that a busy spell of the machine slows both alike. */
export async function measure(/** @type {Case} */ row) {
  const sides = [row.ours, row.peer?.run].filter(Boolean);
  const outputs = [];
  for (const side of sides) outputs.push(await warmUp(side, row.selfTimed));
  const note = await row.agree?.(...outputs);

  const times = sides.map(() => []);
  let megabytes;
  const deadline = performance.now() + BUDGET_MS;
  const isDone = (round) =>
    round >= (row.rounds ?? (performance.now() > deadline ? LEAST_ROUNDS : MOST_ROUNDS));
  for (let round = 0; !isDone(round); round++) {
    // If one side always went first, it could always be the one to pay for collecting garbage.
    const turns = round % 2 ? [...sides.entries()].reverse() : sides.entries();
    for (const [i, side] of turns) {
      const run = await time(side, row.selfTimed);
      times[i].push(run.ms);
      if (i === 0 && row.withinMB) megabytes = Math.max(megabytes ?? 0, run.megabytes);
    }
  }

  const [ours, theirs] = times.map(median);
  const speedUp = row.peer && median(times[1].map((ms, round) => ms / times[0][round]));
  const isMet = [
    [row.faster, speedUp >= row.faster],
    [row.atMost, 1 / speedUp <= row.atMost],
    [row.withinMs, ours <= row.withinMs],
    [row.withinMB, megabytes <= row.withinMB],
  ].every(([target, holds]) => target === undefined || holds);
  return { ours, theirs, speedUp, megabytes, isMet, note: typeof note === "string" ? note : "" };
}

async function time(side, isSelfTimed) {
  const start = performance.now();
  const output = await side();
  return isSelfTimed ? output : { ms: performance.now() - start, output };
}

async function warmUp(side, isSelfTimed) {
  const deadline = performance.now() + WARM_UP_MS;
  for (;;) {
    const { output } = await time(side, isSelfTimed);
    if (performance.now() > deadline) return output;
  }
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}
