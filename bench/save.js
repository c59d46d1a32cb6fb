import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";

const MANUAL = new URL("../docs/performance.md", import.meta.url);

/** Rewrites the manual's row for the same work beside the same peer, if it has one. */
export async function saveRow(cells) {
  const lines = readFileSync(MANUAL, "utf8")
    .split("\n")
    .map((line) => {
      const old = line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim());
      const isSame = old[0] === cells[0] && old[2] === cells[2];
      return isSame ? `| ${cells.slice(0, old.length).join(" | ")} |` : line;
    });
  const style = { ...(await resolveConfig(MANUAL)), parser: "markdown" };
  writeFileSync(MANUAL, await format(lines.join("\n"), style));
}
