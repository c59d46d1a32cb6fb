import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMMAND, runNode } from "../run-node.js";

export const title = "Starting up";

// It adds more to each start of Node than all the rest takes, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

const shared = {
  peer: { name: "`node -e 0`", run: () => runNode(["-e", "0"]) },
  selfTimed: true,
  rounds: 21,
};

export function* cases() {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-bench-"));
  try {
    const csv = join(folder, "tiny.csv");
    writeFileSync(csv, "day,a,b,c\nMon,1,2,3\nTue,4,5,6\nWed,7,8,9\n");
    yield {
      ...shared,
      name: "the command, a tiny CSV to SVG",
      ours: () => runNode([COMMAND, csv, "--format", "svg"]),
      agree: (svg) => assert.match(String(svg), /^<svg.*>Wed<.*<\/svg>\s*$/s),
      atMost: 2,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const entry of ["fairheat/node", "fairheat/png"]) {
    const program = `import { toPNG } from "${entry}";
      process.stdout.write(await toPNG([[1, 20], [300, 4000]], { title: "Requests" }));`;
    const args = ["--input-type=module", "-e", program];
    // Measuring memory takes time, so it has a run of its own.
    const { megabytes } = runNode(args, { cwd: "..", memory: true });
    yield {
      ...shared,
      name: `a new process to its first titled PNG, \`${entry}\``,
      ours: () => ({ ...runNode(args, { cwd: ".." }), megabytes }),
      agree: (file) => assert.equal(file.toString("latin1", 1, 4), "PNG"),
      atMost: 6,
      withinMB: 75,
    };
  }
  // From the root, where the package can import itself by name.
  const script = 'console.log(typeof (await import("fairheat")).toSVG)';
  yield {
    ...shared,
    name: "importing `fairheat`",
    ours: () => runNode(["--input-type=module", "-e", script], { cwd: ".." }),
    agree: (kind) => assert.equal(String(kind).trim(), "function"),
  };
}
