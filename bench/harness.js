/**
 * One row of a suite's table: fairheat, and what it is measured against.
 *
 * @typedef {object} Case
 * @property {string} name
 * @property {() => unknown} ours May be async, as may `peer.run`.
 * @property {{ name: string, run: () => unknown }} [peer]
 * @property {(ours: any, theirs: any) => unknown} [agree] Given one output of each side, it throws
 *   if they disagree. A string that it returns becomes the row's note.
 * @property {number} [cells] Shows times in nanoseconds per cell, not in milliseconds.
 * @property {number} [faster] The target: at least this many times as fast as the peer.
 * @property {number} [mostRatio] The target: the peer takes at most this many times as long.
 * @property {number} [withinMs] The target: a median of at most this long.
 * @property {boolean} [selfTimed] Each side returns `{ ms, output }`, as timed in a browser, say.
 * @property {number} [rounds] How many times to run each side. Default: as the time allows.
 */

const WARM_UP_MS = 150;
const BUDGET_MS = 1500;
const LEAST_ROUNDS = 5;
const MOST_ROUNDS = 201;

/** Runs the two sides by turns, so that a busy spell of the machine slows both alike. */
export async function measure(/** @type {Case} */ row) {
  const sides = [row.ours, row.peer?.run].filter(Boolean);
  const outputs = [];
  for (const side of sides) outputs.push(await warmUp(side, row.selfTimed));
  const note = await row.agree?.(...outputs);

  const times = sides.map(() => []);
  const deadline = performance.now() + BUDGET_MS;
  const isDone = (round) =>
    round >= (row.rounds ?? (performance.now() > deadline ? LEAST_ROUNDS : MOST_ROUNDS));
  for (let round = 0; !isDone(round); round++) {
    for (const [i, side] of sides.entries()) times[i].push((await time(side, row.selfTimed)).ms);
  }

  const [ours, theirs] = times.map(median);
  const ratio = row.peer && median(times[1].map((ms, round) => ms / times[0][round]));
  const isMet = !(ratio < row.faster) && !(ratio > row.mostRatio) && !(ours > row.withinMs);
  return { ours, theirs, ratio, isMet, note: typeof note === "string" ? note : "" };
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

export const TABLE_HEAD = [
  line(["Work", "fairheat", "Peer", "Its time", "Ratio", "Target", "Note"]),
  line(Array(7).fill("---")),
].join("\n");

/** A measured case as a row of a Markdown table. The ratio is the peer's time over ours. */
export function tableRow({ name, peer, cells, faster, mostRatio, withinMs }, result) {
  const digits = (number) => Number(number.toPrecision(3));
  const show = (ms) => (cells ? `${digits((ms * 1e6) / cells)} ns` : `${digits(ms)} ms`);
  const against = peer
    ? [peer.name, show(result.theirs), `${digits(result.ratio)}x`]
    : ["", "", ""];
  const goals = [
    faster && `${faster}x`,
    mostRatio && `at most ${mostRatio}x`,
    withinMs && `${digits(withinMs)} ms`,
  ].filter(Boolean);
  const target = goals.length ? `${goals.join(", ")}: ${result.isMet ? "met" : "MISSED"}` : "";
  return line([name, show(result.ours), ...against, target, result.note]);
}

function line(cells) {
  const widths = [40, 9, 18, 9, 7, 13, 0];
  return `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
}
