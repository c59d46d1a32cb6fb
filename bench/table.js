// Measured cases as a Markdown table.

export const TABLE_HEAD = [
  line(["Work", "fairheat", "Beside", "Its time", "Ratio", "Target", "Note"]),
  line(Array(7).fill("---")),
].join("\n");

export function cellsOf(row, result) {
  const { name, peer, cells } = row;
  const duration = (ms) => {
    if (cells) return `${digits((ms * 1e6) / cells)} ns`;
    return ms < 1000 ? `${digits(ms)} ms` : `${digits(ms / 1000)} s`;
  };
  const memory = result.megabytes === undefined ? "" : `, ${Math.round(result.megabytes)} MB`;
  const beside = peer ? [peer.name, duration(result.theirs), ratio(row, result)] : ["", "", ""];
  return [name, duration(result.ours) + memory, ...beside, target(row, result), result.note];
}

/** The same way round as the target, or else whichever way gives more than 1. */
function ratio({ faster, atMost }, { speedUp }) {
  const isFaster = faster || (!atMost && speedUp > 1);
  return isFaster ? `${digits(speedUp)}× as fast` : `${digits(1 / speedUp)}× as long`;
}

function target({ faster, atMost, withinMs, withinMB }, { isMet }) {
  const goals = [
    faster && `≥ ${faster}×`,
    atMost && `≤ ${atMost}×`,
    withinMs && `≤ ${digits(withinMs)} ms`,
    withinMB && `≤ ${withinMB} MB`,
  ].filter(Boolean);
  return goals.join(", ") + (isMet ? "" : ": missed");
}

function digits(number) {
  return Number(number.toPrecision(3));
}

export function line(cells) {
  const widths = [40, 9, 18, 9, 14, 15, 0];
  return `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
}
